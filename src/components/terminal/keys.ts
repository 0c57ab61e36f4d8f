/** Keys as a terminal sends them, and what readline calls their jobs. */

/** The Tab key, in the form that tells it from a tab in pasted text. */
export const TAB_KEY = '\x1b[9u';
export const [CTRL_C, CTRL_D, CTRL_L, ESCAPE] = ['\x03', '\x04', '\x0c', '\x1b'];

const ctrl = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);
const alt = (key: string): string => ESCAPE + key;
/** A program can leave the terminal sending the second form. */
const cursorKey = (letter: string): string[] => [`\x1b[${letter}`, `\x1bO${letter}`];
const withCtrlOrAlt = (start: string, end: string): string[] => [
  `\x1b[${start};5${end}`,
  `\x1b[${start};3${end}`,
];

const BINDINGS = {
  'backward-char': [ctrl('b'), ...cursorKey('D')],
  'forward-char': [ctrl('f'), ...cursorKey('C')],
  'backward-word': [alt('b'), ...withCtrlOrAlt('1', 'D')],
  'forward-word': [alt('f'), ...withCtrlOrAlt('1', 'C')],
  'beginning-of-line': [ctrl('a'), ...cursorKey('H'), ...withCtrlOrAlt('1', 'H')],
  'end-of-line': [ctrl('e'), ...cursorKey('F'), ...withCtrlOrAlt('1', 'F')],
  'backward-delete-char': [ctrl('h'), '\x7f'],
  'delete-char': [ctrl('d'), '\x1b[3~'],
  'transpose-chars': [ctrl('t')],
  'transpose-words': [alt('t')],
  'upcase-word': [alt('u')],
  'downcase-word': [alt('l')],
  'capitalize-word': [alt('c')],
  'kill-line': [ctrl('k')],
  'unix-line-discard': [ctrl('u')],
  'unix-word-rubout': [ctrl('w')],
  'kill-word': [alt('d'), ...withCtrlOrAlt('3', '~')],
  'backward-kill-word': [alt('\x7f'), alt('\b')],
  yank: [ctrl('y')],
  'yank-pop': [alt('y')],
  'yank-last-arg': [alt('.'), alt('_')],
  undo: [ctrl('_')],
  'previous-history': [ctrl('p'), ...cursorKey('A')],
  'next-history': [ctrl('n'), ...cursorKey('B')],
  'beginning-of-history': [alt('<')],
  'end-of-history': [alt('>')],
  'reverse-search-history': [ctrl('r')],
  abort: [ctrl('g')],
  complete: [TAB_KEY],
  'accept-line': ['\r', '\n', '\r\n'],
};

export type Action = keyof typeof BINDINGS | 'insert';

const ACTIONS = new Map(
  Object.entries(BINDINGS).flatMap(([action, keys]) => keys.map((key) => [key, action as Action] as const)),
);

export function actionOf(key: string): Action | undefined {
  return /^[\t\P{Cc}]/u.test(key) ? 'insert' : ACTIONS.get(key);
}

/** Splits what a terminal sends into keys. A run of text, as in a paste, is one. */
export function keysIn(data: string): string[] {
  // eslint-disable-next-line no-control-regex -- escape sequences are what this is for
  return data.match(/\x1b(?:\[[0-?]*[ -/]*[@-~]|O?.)|\r\n|[\t\P{Cc}]+|./gsu) ?? [];
}
