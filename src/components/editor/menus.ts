import { mendAria } from './mend-aria.ts';
import type { monaco } from './monaco.ts';

function menuOf({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>('.context-view') : null;
}

/** In the editor's element, a pane that scrolls would cut a menu off and the site's header would cover it. */
function raise(event: Event): void {
  const menu = menuOf(event);
  if (!menu || menu.matches(':popover-open')) return;
  menu.popover = 'manual';
  menu.showPopover();
}

/** In a narrow window the menu opens under the pointer, and letting go of the button would choose an item. */
function ignoreRelease(event: MouseEvent): void {
  if (event.button === 2 && menuOf(event)) event.stopPropagation();
}

/** Monaco's menus expect an editor that fills the window. This fits them to one that is part of a page. */
export function fitMenusToPage(host: HTMLElement): monaco.IDisposable {
  const listening = new AbortController();
  host.addEventListener('focusin', raise, { signal: listening.signal });
  host.addEventListener('focusin', mendAria, { signal: listening.signal });
  host.addEventListener('mouseup', ignoreRelease, { signal: listening.signal, capture: true });
  return { dispose: () => listening.abort() };
}
