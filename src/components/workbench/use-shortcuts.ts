import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Shortcut, shortcutFor } from '../editor/shortcuts.ts';

/**
 * Acts on shortcuts that are pressed in `root`. After a click on its text nothing has the focus, and they are still
 * its own. It listens in the capture phase, so that an editor never sees one as text.
 */
export function useShortcuts(
  root: RefObject<HTMLElement>,
  actions: Partial<Record<Shortcut, () => void>>,
): void {
  const latest = useRef(actions);
  latest.current = actions;

  useLayoutEffect(() => {
    let wasUsedLast = false;
    const isInside = ({ target }: Event): boolean =>
      target instanceof Node && !!root.current?.contains(target);
    function noteUse(event: Event): void {
      wasUsedLast = isInside(event);
    }
    function onKeyDown(event: KeyboardEvent): void {
      const name = shortcutFor(event);
      const action = name && latest.current[name];
      if (!action || !(isInside(event) || (wasUsedLast && event.target === document.body))) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) action();
    }

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('pointerdown', noteUse, options);
    addEventListener('focusin', noteUse, options);
    addEventListener('keydown', onKeyDown, options);
    return () => listening.abort();
  }, []);
}
