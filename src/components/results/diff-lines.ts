import { diffArrays } from 'diff/lib/diff/array.js';

export interface DiffLine {
  /** `…` stands for lines that are left out, and its text says how many. */
  sign: '-' | '+' | ' ' | '…';
  text: string;
}

const MOST_CHANGED_LINES = 2000;

/** Undefined if the two are too different to compare in good time. */
export function diffOf(
  minus: string,
  plus: string,
  isSame = (a: string, b: string): boolean => a === b,
): DiffLine[] | undefined {
  const changes = diffArrays(minus.split('\n'), plus.split('\n'), {
    comparator: isSame,
    maxEditLength: MOST_CHANGED_LINES,
  });
  return changes?.flatMap(({ value, added, removed }) =>
    value.map((text): DiffLine => ({ sign: added ? '+' : removed ? '-' : ' ', text })),
  );
}

/** Leaves out the unchanged lines that are more than `context` lines from a change. */
export function folded(lines: DiffLine[], context: number): DiffLine[] {
  const isNear = (i: number): boolean =>
    lines.slice(Math.max(0, i - context), i + context + 1).some(({ sign }) => sign !== ' ');
  const kept: DiffLine[] = [];
  let far: DiffLine[] = [];
  function fold(): void {
    kept.push(...(far.length > 1 ? [{ sign: '…' as const, text: `${far.length} lines the same` }] : far));
    far = [];
  }
  for (const [i, line] of lines.entries()) {
    if (!isNear(i)) far.push(line);
    else {
      fold();
      kept.push(line);
    }
  }
  fold();
  return kept;
}

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+|[^]/gu) ?? [];

/** A text cut in three, of which the middle is what `other` does not share with it at either end. */
export function aroundChange(text: string, other: string): [before: string, changed: string, after: string] {
  const [own, theirs] = [wordsOf(text), wordsOf(other)];
  const most = Math.min(own.length, theirs.length);
  let start = 0;
  while (start < most && own[start] === theirs[start]) start++;
  let end = 0;
  while (end < most - start && own.at(-1 - end) === theirs.at(-1 - end)) end++;
  const stop = own.length - end;
  return [own.slice(0, start).join(''), own.slice(start, stop).join(''), own.slice(stop).join('')];
}
