/** Moves and changes within one line, as readline makes them. */
import { charactersIn } from './characters.ts';
import type { Action } from './keys.ts';

/** The text on each side of the cursor. */
export interface Line {
  before: string;
  after: string;
}

export const textOf = ({ before, after }: Line): string => before + after;
export const lineAt = (text: string, cursor = text.length): Line => ({
  before: text.slice(0, cursor),
  after: text.slice(cursor),
});

const isWordy = (character: string): boolean => /^[\p{L}\p{N}]/u.test(character);
const isInked = (character: string): boolean => !/^[ \t\n]/.test(character);
const split = (text: string): string[] => charactersIn(text).map((character) => character.text);

/** The length of what comes before the first word, together with that word. */
function throughWord(characters: string[], inWord: (character: string) => boolean): number {
  const start = characters.findIndex(inWord);
  const end = characters.findIndex((character, i) => i > start && !inWord(character));
  return characters.slice(0, start < 0 || end < 0 ? undefined : end).join('').length;
}

/** How far from the cursor something is. To the left is negative. */
type Reach = (line: Line) => number;

const charBack: Reach = ({ before }) => -(split(before).at(-1)?.length ?? 0);
const charOn: Reach = ({ after }) => split(after)[0]?.length ?? 0;
const wordBack: Reach = ({ before }) => -throughWord(split(before).reverse(), isWordy);
const wordOn: Reach = ({ after }) => throughWord(split(after), isWordy);
const blankBack: Reach = ({ before }) => -throughWord(split(before).reverse(), isInked);
const start: Reach = ({ before }) => -before.length;
const end: Reach = ({ after }) => after.length;

const moved = (line: Line, reach: Reach): Line => lineAt(textOf(line), line.before.length + reach(line));

/** Takes out what lies between the cursor and `reach`. `taken` has it on the side where it was. */
export function cut(line: Line, reach: Reach): { line: Line; taken: Line } {
  const [text, cursor] = [textOf(line), line.before.length];
  const other = cursor + reach(line);
  const [from, to] = [Math.min(cursor, other), Math.max(cursor, other)];
  return {
    line: { before: text.slice(0, from), after: text.slice(to) },
    taken: { before: text.slice(from, cursor), after: text.slice(cursor, to) },
  };
}

/** At the end of the line, it is the last two that change places. */
function transposeChars(line: Line): Line {
  if (line.before === '') return line;
  const { before, after } = moved(line, charOn);
  const characters = split(before);
  return { before: [...characters.slice(0, -2), ...characters.slice(-2).reverse()].join(''), after };
}

function transposeWords(line: Line): Line {
  const second = moved(moved(line, wordOn), wordBack);
  const first = moved(second, wordBack);
  const [one, two] = [cut(first, wordOn).taken.after, cut(second, wordOn).taken.after];
  const between = second.before.slice(first.before.length + one.length);
  if (between === '') return line;
  return { before: first.before + two + between + one, after: second.after.slice(two.length) };
}

function changeWord(line: Line, change: (word: string) => string): Line {
  const { line: rest, taken } = cut(line, wordOn);
  return { ...rest, before: rest.before + change(taken.after) };
}

export const EDITS: Partial<Record<Action, (line: Line) => Line>> = {
  'backward-char': (line) => moved(line, charBack),
  'forward-char': (line) => moved(line, charOn),
  'backward-word': (line) => moved(line, wordBack),
  'forward-word': (line) => moved(line, wordOn),
  'beginning-of-line': (line) => moved(line, start),
  'end-of-line': (line) => moved(line, end),
  'backward-delete-char': (line) => cut(line, charBack).line,
  'delete-char': (line) => cut(line, charOn).line,
  'transpose-chars': transposeChars,
  'transpose-words': transposeWords,
  'upcase-word': (line) => changeWord(line, (word) => word.toUpperCase()),
  'downcase-word': (line) => changeWord(line, (word) => word.toLowerCase()),
  'capitalize-word': (line) =>
    changeWord(line, (word) => word.toLowerCase().replace(/[\p{L}\p{N}]/u, (first) => first.toUpperCase())),
};

/** What these take out can be yanked back. */
export const KILLS: Partial<Record<Action, Reach>> = {
  'kill-line': end,
  'unix-line-discard': start,
  'unix-word-rubout': blankBack,
  'kill-word': wordOn,
  'backward-kill-word': wordBack,
};
