import type { TextEdit } from '../../grader/advice/advice.ts';
import type { EditsByPath } from '../../grader/types/editor/answers.ts';
import type { Model, Models } from './models.ts';
import { monaco } from './monaco.ts';
import { rangeIn } from './ranges.ts';

/** Makes edits as one step for Ctrl+Z, which also puts the caret back. */
export function editInOneStep(model: Model, edits: TextEdit[]): void {
  const editor = monaco.editor.getEditors().find((one) => one.getModel() === model);
  model.pushStackElement();
  model.pushEditOperations(
    editor?.getSelections() ?? null,
    edits.map((edit) => ({ range: rangeIn(model, edit), text: edit.text })),
    () => null,
  );
  model.pushStackElement();
}

/**
 * Edits several files, and returns their models. Undoing or redoing the step in one of them does so in the
 * others too, except in any that has been edited since.
 */
export function editTogether(models: Models, edits: EditsByPath): Model[] {
  const steps = Object.entries(edits).flatMap(([path, inFile]) => {
    const model = models.at(path);
    if (!model) return [];
    const before = model.getAlternativeVersionId();
    editInOneStep(model, inFile);
    return [{ model, before, after: model.getAlternativeVersionId() }];
  });

  const isAt = (model: Model, version: number): boolean =>
    !model.isDisposed() && model.getAlternativeVersionId() === version;
  for (const { model, before, after } of steps) {
    model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      for (const other of steps) {
        if (isUndoing && isAt(model, before) && isAt(other.model, other.after)) void other.model.undo();
        if (isRedoing && isAt(model, after) && isAt(other.model, other.before)) void other.model.redo();
      }
    });
  }
  return steps.map(({ model }) => model);
}
