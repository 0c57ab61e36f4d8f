/** The quick fixes that need no question to TypeScript, because they came with what they fix. */
import type { Fix, Span } from '../../grader/advice/advice.ts';
import type { CodeFix } from '../../grader/types/editor/answers.ts';
import type { Model } from './models.ts';
import type { monaco } from './monaco.ts';
import { rangeIn } from './ranges.ts';

interface Fixable extends Span {
  fix?: Fix;
}

const known = new WeakMap<Model, Record<string, Fixable[]>>();

export function setFixable(model: Model, kind: 'problems' | 'invisibles', items: Fixable[]): void {
  known.set(model, { ...known.get(model), [kind]: items });
}

/** The fixes for what is on the lines of a range, each title once, and for what the range touches first. */
export function fixesAt(model: Model, range: monaco.Range): CodeFix[] {
  const text = model.getValue();
  const found = Object.values(known.get(model) ?? {})
    .flat()
    .flatMap(({ fix, ...span }) => (fix?.source === text ? [{ ...fix, at: rangeIn(model, span) }] : []))
    .filter(
      ({ at }) => at.startLineNumber <= range.endLineNumber && at.endLineNumber >= range.startLineNumber,
    )
    .sort(
      (a, b) => Number(b.at.intersectRanges(range) !== null) - Number(a.at.intersectRanges(range) !== null),
    );
  return found
    .filter(({ title }, i) => found.findIndex((other) => other.title === title) === i)
    .map(({ title, edits }) => ({ title, edits: { [model.uri.path.slice(1)]: edits }, isPreferred: true }));
}
