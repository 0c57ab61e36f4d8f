import type { Exercise } from '../../course/exercise.ts';
import { applyEdit } from '../../grader/own-tests.ts';
import { renderInline } from '../markup/markdown.ts';
import { type DiffLine, diffOf, folded } from '../results/diff-lines.ts';

/** `/data/<exercise>/mistakes.json` */
export interface MistakesData {
  revision: string;
  /** Whether they are bugs in the given code, and not slips in the reference answer. */
  arePlanted: boolean;
  mistakes: { why: string; breaks?: number; file: string; lines: DiffLine[] }[];
}

const CONTEXT_LINES = 2;

/** Each mistake as a small diff, in the order of the requirements. This runs when the site is built. */
export function mistakesData({ revision, kind, mistakes, solution, given }: Exercise): MistakesData {
  const arePlanted = kind === 'write-tests';
  const right = arePlanted ? given : solution;
  const shown = mistakes.flatMap((mistake) => {
    const { why, breaks, file } = mistake;
    const wrong = applyEdit(right, mistake)?.[file];
    // An edit that leaves nothing on a line removes the line.
    const lines =
      wrong && diffOf(right[file] ?? '', wrong)?.filter(({ sign, text }) => sign !== '+' || text.trim());
    return lines ? [{ why: renderInline(why), breaks, file, lines: excerpt(lines) }] : [];
  });
  return { revision, arePlanted, mistakes: shown.toSorted((a, b) => (a.breaks ?? 0) - (b.breaks ?? 0)) };
}

/** The change and its neighbours, moved as far left as they go. */
function excerpt(whole: DiffLine[]): DiffLine[] {
  const lines = folded(whole, CONTEXT_LINES);
  const matters = ({ sign, text }: DiffLine): boolean => sign !== '…' && text.trim() !== '';
  const kept = lines.slice(lines.findIndex(matters), lines.findLastIndex(matters) + 1);
  const indent = Math.min(...kept.filter(matters).map(({ text }) => text.search(/\S/)));
  return kept.map((line) => (matters(line) ? { ...line, text: line.text.slice(indent) } : line));
}
