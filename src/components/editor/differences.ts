import { diffArrays } from 'diff/lib/diff/array.js';
import type { TextEdit } from '../../grader/advice/advice.ts';

const TOKEN = /[\p{ID_Continue}$]+|[ \t]+|./gsu;
/** Beyond this many tokens changed, the two texts have little in common and comparing them is slow. */
const MOST_CHANGES = 1000;

/** Edits that turn one text into another and leave alone the tokens they share, so that a caret keeps its place. */
export function differences(from: string, to: string): TextEdit[] {
  if (from === to) return [];
  const lines = (text: string): string[] => text.split(/(?<=\n)/);
  const tokens = (text: string): string[] => text.match(TOKEN) ?? [];
  return (
    compare(tokens(from), tokens(to)) ??
    compare(lines(from), lines(to)) ?? [{ start: 0, length: from.length, text: to }]
  );
}

function compare(from: string[], to: string[]): TextEdit[] | undefined {
  const changes = diffArrays(from, to, { maxEditLength: MOST_CHANGES });
  if (!changes) return undefined;
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    const text = value.join('');
    if (added || removed) {
      const last = edits.at(-1);
      const edit =
        last && last.start + last.length === offset ? last : { start: offset, length: 0, text: '' };
      if (edit !== last) edits.push(edit);
      if (added) edit.text += text;
      else edit.length += text.length;
    }
    if (!added) offset += text.length;
  }
  return edits;
}
