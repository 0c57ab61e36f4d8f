import { STRAY } from './invisibles.ts';
import type { Place } from './text-area.ts';

/** One kind of invisible character on one line. `column` is that of the first. */
export interface Sighting extends Place {
  character: string;
  count: number;
}

/** A line's end is no stray character, however it is written. */
const LINE_END = /(\r\n?|\n)/;

export const isSpace = (character: string): boolean => /\p{Z}/u.test(character);

const linesOf = (text: string): string[] => text.split(LINE_END).filter((_, i) => i % 2 === 0);

export function findInvisible(text: string): Sighting[] {
  return linesOf(text).flatMap((line, i) =>
    [...Map.groupBy(line.matchAll(STRAY), ([character]) => character)].map(([character, matches]) => ({
      character,
      line: i + 1,
      column: (matches[0]?.index ?? 0) + 1,
      count: matches.length,
    })),
  );
}

/** Without the characters of one sighting, or of all. An unusual space becomes an ordinary one, to keep words apart. */
export function withoutInvisible(text: string, only?: Sighting): string {
  const clean = (line: string): string =>
    line.replace(STRAY, (character) => {
      if (only && character !== only.character) return character;
      return isSpace(character) ? ' ' : '';
    });
  return text
    .split(LINE_END)
    .map((part, i) => (i % 2 === 0 && (!only || only.line === i / 2 + 1) ? clean(part) : part))
    .join('');
}
