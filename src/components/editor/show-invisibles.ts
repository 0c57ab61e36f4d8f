/** Monaco's own highlighter draws a box of no width, and passes over strings, comments and non-English words. */
import { codePointOf, nameOf } from '../../grader/invisible.ts';
import { setFixable } from './fixable.ts';
import { findInvisibles } from './invisibles.ts';
import type { Model } from './models.ts';
import { monaco } from './monaco.ts';
import { rangeIn } from './ranges.ts';

const IS_SPACE = /\p{Zs}/u;
/** Monaco writes these out itself, as [U+202E], so that they do not turn the line round. */
const IS_WRITTEN_OUT = /\p{Bidi_Control}/u;

/** Labels each invisible character in a model for as long as it lives, and offers to take them out. */
export function showInvisibles(model: Model): void {
  let decorations: string[] = [];

  function refresh(): void {
    if (model.isDisposed()) return;
    const source = model.getValue();
    const found = findInvisibles(source).map(({ start, character }) => ({
      start,
      length: character.length,
      text: IS_SPACE.test(character) ? ' ' : '',
      character,
    }));
    if (found.length + decorations.length === 0) return;

    decorations = model.deltaDecorations(
      decorations,
      found.map((one) => ({ range: rangeIn(model, one), options: optionsFor(one.character) })),
    );
    const all = { title: `Take out all ${found.length} invisible characters`, source, edits: found };
    setFixable(model, 'invisibles', [
      ...found.map((one) => {
        const name = nameOf(one.character);
        const title = one.text ? `Replace the ${name} with a space` : `Remove the ${name}`;
        return { ...one, fix: { title, source, edits: [one] } };
      }),
      ...(found.length > 1 ? found.map((one) => ({ ...one, fix: all })) : []),
    ]);
  }

  refresh();
  // Not while Monaco is still telling its views of the change.
  model.onDidChangeContent(() => queueMicrotask(refresh));
}

function optionsFor(character: string): monaco.editor.IModelDecorationOptions {
  const shared = {
    hoverMessage: { value: `Invisible: ${nameOf(character)} (${codePointOf(character)})` },
    stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
  };
  if (IS_WRITTEN_OUT.test(character)) return { ...shared, inlineClassName: 'invisible-character' };
  const before = {
    content: codePointOf(character),
    inlineClassName: 'invisible-character',
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: monaco.editor.InjectedTextCursorStops.Left,
  };
  return { ...shared, before };
}
