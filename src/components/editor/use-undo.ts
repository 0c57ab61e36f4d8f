import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { undoKeyFor } from './shortcuts.ts';

type Move = 'undo' | 'redo';

/** What holds one plain editor together with its tabs and buttons. */
const SCOPE = '.disk-files, .workbench-code, .playground';
const ITS_BUTTONS = `:is(${SCOPE}) > :is(.toolbar, .file-bar, .invisibles) button`;

export function undoInputFor({ inputType }: InputEvent): Move | undefined {
  return ({ historyUndo: 'undo', historyRedo: 'redo' } as const)[inputType];
}

/**
 * Sends each way of asking for an undo or a redo to `move`, in place of the browser. The browser keeps one history
 * for the page and aims at whichever field was typed in last, so it is the focus that says which editor is meant.
 */
export function useUndo(area: RefObject<HTMLTextAreaElement>, move: (move: Move) => void): void {
  useLayoutEffect(() => {
    // Format or a tab has the focus after it is pressed.
    function isMeant(): boolean {
      const focused = document.activeElement;
      if (focused === area.current) return true;
      const isOwnButton = focused?.matches(ITS_BUTTONS);
      return Boolean(isOwnButton) && focused?.closest(SCOPE) === area.current?.closest(SCOPE);
    }
    function onKeyDown(event: KeyboardEvent): void {
      const asked = undoKeyFor(event);
      if (!asked || !isMeant()) return;
      event.preventDefault();
      move(asked);
    }
    // A menu or a gesture. Only where `beforeinput` is not sent, or cannot be cancelled, does `input` follow.
    function onInput(event: InputEvent): void {
      const asked = undoInputFor(event);
      if (!asked || (event.type === 'beforeinput' && !event.cancelable)) return;
      const meant = isMeant();
      if (meant || event.target === area.current) event.preventDefault();
      if (meant) move(asked);
    }

    const listening = new AbortController();
    document.addEventListener('keydown', onKeyDown, listening);
    document.addEventListener('beforeinput', onInput, listening);
    document.addEventListener('input', (event) => event instanceof InputEvent && onInput(event), listening);
    return () => listening.abort();
  }, [move]);
}
