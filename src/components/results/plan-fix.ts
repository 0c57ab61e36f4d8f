import { applyEdits, type Fix, type TextEdit } from '../../grader/advice/advice.ts';

export type Plan =
  | { state: 'ready'; text: string; applied: Fix[] }
  | { state: 'applied' }
  /** The file is not as the fix expects. */
  | { state: 'stale' };

/**
 * What a fix would do to a file that is now `text`. `earlier` lists the fixes that were applied to it, in order.
 * They are the only changes allowed for, so that each of a report's fixes can be applied in turn, and undone.
 */
export function planFix(fix: Fix, earlier: Fix[], text: string | undefined): Plan {
  const related = earlier.filter(({ source }) => source === fix.source);
  const editsOf = (fixes: Fix[]): TextEdit[] => fixes.flatMap(({ edits }) => edits);

  for (let count = related.length; count >= 0; count--) {
    const applied = related.slice(0, count);
    const made = editsOf(applied);
    if (applyEdits(fix.source, made) !== text) continue;
    if (applied.some(({ edits }) => JSON.stringify(edits) === JSON.stringify(fix.edits)))
      return { state: 'applied' };
    if (fix.edits.some((edit) => made.some((other) => overlap(edit, other)))) break;
    return {
      state: 'ready',
      text: applyEdits(fix.source, [...made, ...fix.edits]),
      applied: [...applied, fix],
    };
  }
  return { state: 'stale' };
}

function overlap(a: TextEdit, b: TextEdit): boolean {
  return a.start < b.start + b.length && b.start < a.start + a.length;
}
