import type { Line } from '../../coverage/lines.ts';
import { monaco } from './monaco.ts';
import { coverageFor, onCoverage } from './unrun.ts';

/** Marks what the learner's tests never ran, for as long as results say so. The styles come with those results. */
export function showUnrun(model: monaco.editor.ITextModel): void {
  let ids: string[] = [];
  function draw(): void {
    ids = model.deltaDecorations(ids, coverageFor(model.getLinesContent()).flatMap(decorationsFor));
  }
  draw();
  model.onWillDispose(onCoverage(draw));
}

function decorationsFor({ number, text, state, gaps }: Line): monaco.editor.IModelDeltaDecoration[] {
  const parts: Line['gaps'] = state === 'never' ? [[text.search(/\S/), text.length]] : gaps;
  return parts.map(([from, to]) => ({
    range: new monaco.Range(number, from + 1, number, to + 1),
    options: {
      className: 'unrun-code',
      linesDecorationsClassName: `unrun-${state}`,
      hoverMessage: { value: 'Your tests never ran this.' },
    },
  }));
}
