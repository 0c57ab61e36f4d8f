import type { Span } from '../../grader/advice/advice.ts';
import type { Model } from './models.ts';
import { monaco } from './monaco.ts';

export function rangeIn(model: Model, { start, length }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
}

/** The same for a text that no model holds, or that its model may have moved on from. */
export function rangesIn(text: string): (span: Span) => monaco.Range {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  function positionAt(offset: number): monaco.IPosition {
    const line = starts.findLastIndex((start) => start <= offset);
    return { lineNumber: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  }
  return ({ start, length }) => monaco.Range.fromPositions(positionAt(start), positionAt(start + length));
}
