import type { Exercise } from '../../course/exercise.ts';
import type { ShownRequirement } from '../../course/outline.ts';
import { renderInline, renderMarkdown } from '../markup/markdown.ts';

/** An exercise's requirements as a page needs them. This runs when the site is built. */
export function showRequirements({ kind, requirements, mistakes }: Exercise): ShownRequirement[] {
  const areOwnTests = kind === 'write-tests';
  return requirements.map(({ number, part, text, detail, checked, tests }) => ({
    number,
    part: part && renderInline(part),
    text: renderInline(text),
    detail: renderMarkdown(detail),
    checked,
    // The names of the reference answer's tests would give it away.
    tests: areOwnTests ? [] : tests,
    bugs: areOwnTests ? mistakes.flatMap(({ breaks }, i) => (breaks === number ? [i] : [])) : [],
  }));
}
