import type { CodeFix } from '../../../grader/types/editor/answers.ts';
import { fixesAt } from '../fixable.ts';
import { type Model, Models } from '../models.ts';
import { configure } from '../monaco-services.ts';
import { monaco } from '../monaco.ts';
import { rangeIn } from '../ranges.ts';
import { drawSquiggles } from '../squiggles.ts';
import { askAt } from './ask.ts';

const KIND = 'quickfix';

// There is only this kind, and a heading is not allowed in a list box.
configure('editor.codeActionWidget.showHeaders', false);

let last: { model: Model; range: monaco.Range; isUnchanged: () => boolean; fixes: CodeFix[] } | undefined;

async function typeScriptsFixes(
  model: Model,
  range: monaco.Range,
  token: monaco.CancellationToken,
): Promise<CodeFix[]> {
  if (last?.model === model && last.range.equalsRange(range) && last.isUnchanged()) return last.fixes;
  const isUnchanged = Models.of(model)?.watch();
  if (!isUnchanged || model.getLanguageId() !== 'typescript') return [];
  const length = model.getValueLengthInRange(range);
  const fixes = await askAt(
    model,
    range.getStartPosition(),
    token,
    (api, cursor) => api.fixes(cursor, length),
    { exportIndex: true },
  );
  if (fixes) last = { model, range, isUnchanged, fixes };
  return fixes ?? [];
}

/** Opens the list of fixes. Monaco gives up on one that takes over half a second, so they are found first. */
export async function showFixes(editor: monaco.editor.ICodeEditor): Promise<void> {
  const [model, range] = [editor.getModel(), editor.getSelection()];
  const models = Models.of(model);
  if (!model || !models || !range) return;
  const asking = new monaco.CancellationTokenSource();
  const moving = editor.onDidChangeCursorSelection(() => asking.cancel());
  await drawSquiggles(models, model).catch(() => undefined);
  await typeScriptsFixes(model, range, asking.token);
  moving.dispose();
  if (!asking.token.isCancellationRequested && editor.hasTextFocus())
    editor.trigger('keyboard', 'editor.action.quickFix', undefined);
}

monaco.languages.registerCodeActionProvider(
  ['typescript', 'json'],
  {
    async provideCodeActions(model, range, { trigger }, token) {
      const models = Models.of(model);
      if (!models?.isOwn(model)) return undefined;
      const isUnchanged = models.watch();

      // The light bulb asks at every move of the caret, which is worth the worker's time only beside an error.
      const worthAsking = trigger === monaco.languages.CodeActionTriggerType.Invoke || hasError(model, range);
      const typeScripts = worthAsking ? await typeScriptsFixes(model, range, token) : [];
      if (!isUnchanged()) return undefined;
      const actions = [...fixesAt(model, range), ...typeScripts].map((fix) => actionFor(fix, models));
      return { actions, dispose: () => undefined };
    },
  },
  { providedCodeActionKinds: [KIND] },
);

function hasError(model: Model, { startLineNumber, endLineNumber }: monaco.Range): boolean {
  return monaco.editor
    .getModelMarkers({ resource: model.uri })
    .filter(({ severity }) => severity === monaco.MarkerSeverity.Error)
    .some((marker) => marker.startLineNumber <= endLineNumber && marker.endLineNumber >= startLineNumber);
}

function actionFor({ title, edits, isPreferred }: CodeFix, models: Models): monaco.languages.CodeAction {
  const textEdits = Object.entries(edits).flatMap(([path, inFile]) => {
    const model = models.at(path);
    if (!model) return [];
    return inFile.map((edit) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: { range: rangeIn(model, edit), text: edit.text },
    }));
  });
  return { title, kind: KIND, isPreferred, edit: { edits: textEdits } };
}
