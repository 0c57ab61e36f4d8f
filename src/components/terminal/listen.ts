import type { Terminal } from '@xterm/xterm';
import { copyText } from '../copy-text.ts';
import { meaningOf } from './keyboard.ts';
import { ESCAPE, keysIn, TAB_KEY } from './keys.ts';

export interface Typist {
  press: (key: string) => void;
  /** Whether Tab or Escape has a job to do. If not, it moves the focus. */
  wants: (key: string) => boolean;
  leave: () => void;
}

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

/** Passes on what is typed and pasted, until `signal` aborts. Escape and then Tab always leave. */
export function listen(terminal: Terminal, typist: Typist, signal: AbortSignal): void {
  const isMac = /^(Mac|iP)/.test(navigator.platform);
  let lastKey = '';
  let holdsCtrl = false;
  terminal.onData((data) => keysIn(data).forEach(typist.press));

  terminal.attachCustomKeyEventHandler((event) => {
    holdsCtrl = event.ctrlKey;
    if (event.type !== 'keydown') return true;
    const afterEscape = lastKey === 'Escape';
    if (!MODIFIERS.includes(event.key)) lastKey = event.isComposing ? '' : event.key;

    if (event.key === 'Escape' && !event.isComposing && !typist.wants(ESCAPE)) {
      typist.leave();
      return false;
    }
    const meaning = meaningOf(event, { isMac, hasSelection: terminal.hasSelection() });
    if (meaning === 'for-xterm' || meaning === 'for-browser') return meaning === 'for-xterm';
    if (meaning === 'copy') {
      if (terminal.hasSelection()) void copyText(terminal.getSelection());
      // So that a second Ctrl+C interrupts.
      terminal.clearSelection();
    } else if (meaning.send === TAB_KEY && (afterEscape || !typist.wants(TAB_KEY))) return false;
    else terminal.input(meaning.send);
    event.preventDefault();
    return false;
  });

  terminal.textarea?.addEventListener(
    'blur',
    () => {
      holdsCtrl = false;
      lastKey = '';
    },
    { signal },
  );
  // Off a Mac, Ctrl+W closes the tab and no page may stop it. It can only have the browser ask first.
  addEventListener('beforeunload', (event) => holdsCtrl && !isMac && event.preventDefault(), { signal });
}
