/** Where a prompt and its line fall on the screen. */
import { type Character, charactersIn, COMBINING } from './characters.ts';
import type { Line } from './edits.ts';

export interface Place {
  row: number;
  column: number;
}

export interface Layout {
  /** What to write for each row. One that does not end with a newline wraps by itself. */
  rows: string[];
  cursor: Place;
  /** The column after the last character of each row. */
  ends: number[];
}

const TAB_STOP = 8;
const BLANK: Character = { text: ' ', width: 1 };

export const grey = (text: string): string => `\x1b[90m${text}\x1b[39m`;

/** The cells that stand for a character. None of them can upset the screen, or join the one before. */
function cellsOf(character: Character, column: number, columns: number): Character[] {
  const { text } = character;
  if (text === '\t')
    return Array<Character>(Math.min(TAB_STOP - (column % TAB_STOP), columns - column)).fill(BLANK);
  if (text === '\n') return [BLANK];
  if (/\p{Cc}/u.test(text)) return charactersIn('?');
  return COMBINING.test(text) ? [{ text: `\u25cc${text}`, width: 1 }] : [character];
}

/** `from` is the column where it starts. */
export function layOut(prompt: string, { before, after }: Line, from: number, columns: number): Layout {
  const [rows, ends] = [[''], [from]];
  let cursor: Place | undefined;
  const column = (): number => ends.at(-1) ?? 0;

  function put(character: Character, style: (text: string) => string = String): Place {
    let first: Place | undefined;
    for (const { text, width } of cellsOf(character, column() % columns, columns)) {
      if (column() + width > columns) startRow('');
      const row = rows.length - 1;
      first ??= { row, column: column() };
      rows[row] += style(text);
      ends[row] = column() + width;
    }
    if (character.text === '\n') startRow('\n');
    return first ?? { row: rows.length - 1, column: column() };
  }

  function startRow(ending: string): void {
    rows[rows.length - 1] += ending;
    rows.push('');
    ends.push(0);
  }

  for (const character of charactersIn(prompt)) put(character, grey);
  let offset = 0;
  for (const character of charactersIn(before + after)) {
    const place = put(character);
    if (offset >= before.length) cursor ??= place;
    offset += character.text.length;
  }
  return { rows, ends, cursor: cursor ?? { row: rows.length - 1, column: column() } };
}

/** Colours, titles and the like take up no room. */
export function withoutEscapes(output: string): string {
  // eslint-disable-next-line no-control-regex -- escape sequences are what this is for
  return output.replace(/\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\))/g, '');
}

/** The column at which a program's output leaves the cursor. It is `columns` if the row is full. */
export function columnAfter(output: string, from: number, columns: number): number {
  const start = Math.max(output.lastIndexOf('\n'), output.lastIndexOf('\r')) + 1;
  const text = withoutEscapes(output.slice(start)).replace(/[^\t\P{Cc}]/gu, '');
  return layOut('', { before: text, after: '' }, start > 0 ? 0 : from, columns).cursor.column;
}

/** Names in columns, to be read downwards, as bash lists completions. */
export function inColumns(names: string[], columns: number): string {
  const cells = names.map((name) => {
    const text = name.replace(/\p{Cc}/gu, '?');
    return { text, width: charactersIn(text).reduce((sum, { width }) => sum + width, 0) };
  });
  const widest = Math.max(...cells.map(({ width }) => width)) + 2;
  const height = Math.ceil(cells.length / Math.max(1, Math.floor(columns / widest)));
  return Array.from({ length: height }, (_, row) => {
    const across = cells.filter((_, i) => i % height === row);
    return `${across
      .map(({ text, width }) => text + ' '.repeat(widest - width))
      .join('')
      .trimEnd()}\n`;
  }).join('');
}
