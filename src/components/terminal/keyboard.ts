/** What a key press means on any layout, where xterm alone would get it wrong. */
import { ESCAPE, TAB_KEY } from './keys.ts';

export type Press = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey' | 'isComposing' | 'getModifierState'
>;

export type Meaning = 'for-xterm' | 'for-browser' | 'copy' | { send: string };

/** As in a Mac's text fields. */
const WITH_COMMAND: Record<string, string> = { ArrowLeft: '\x01', ArrowRight: '\x05', Backspace: '\x15' };

/** The layout's own letter if it is one of A to Z, as on Dvorak. On a Cyrillic or Greek one, that of the key's place. */
function letterOf({ key, code }: Press): string | undefined {
  const letter = /^\P{ASCII}+$/u.test(key) ? /^Key([A-Z])$/.exec(code)?.[1] : /^[a-z]$/i.exec(key)?.[0];
  return letter?.toLowerCase();
}

export function meaningOf(
  press: Press,
  { isMac, hasSelection }: { isMac: boolean; hasSelection: boolean },
): Meaning {
  const { key, ctrlKey, altKey, shiftKey, metaKey } = press;
  if (press.isComposing) return 'for-xterm';
  // xterm takes this for a dead key, and drops the next key unless it types the character itself.
  if (key === 'AltGraph') return 'for-browser';
  if (key === 'Tab') return ctrlKey || altKey || shiftKey || metaKey ? 'for-browser' : { send: TAB_KEY };
  if (metaKey) return isMac && WITH_COMMAND[key] ? { send: WITH_COMMAND[key] } : 'for-xterm';
  // xterm sends it as Ctrl+H, which erases one character.
  if (key === 'Backspace' && ctrlKey && !altKey) return { send: '\x17' };
  if (key === 'Dead' && (ctrlKey || altKey) && !isMac) return 'for-browser';

  const isCharacter = /^(.|\P{ASCII}+)$/u.test(key);
  if (!isCharacter || !(ctrlKey || altKey)) return 'for-xterm';
  // Windows reports AltGr as Ctrl+Alt, and lets those two stand in for it.
  if (ctrlKey && altKey)
    return press.getModifierState('AltGraph') || !/^[a-z\d]$/i.test(key) ? { send: key } : 'for-browser';

  const letter = letterOf(press);
  if (altKey) {
    // Option types a character, and so do Alt and a number on Windows.
    if (isMac || /^[\d ]$/.test(key)) return 'for-xterm';
    if (/^[.<>_]$/.test(key)) return { send: ESCAPE + key };
    if (!/^([a-zA-Z]|(?!\p{Script=Latin})[\p{L}\p{M}])/u.test(key)) return { send: key };
    if (letter) return { send: ESCAPE + letter };
    return press.code === 'Period' ? { send: `${ESCAPE}.` } : 'for-browser';
  }

  if (!letter) return key === '/' ? { send: '\x1f' } : 'for-xterm';
  if (letter === 'c' && !isMac && (hasSelection || shiftKey)) return 'copy';
  if (letter === 'v' || shiftKey) return 'for-browser';
  return { send: String.fromCharCode(letter.charCodeAt(0) & 0x1f) };
}
