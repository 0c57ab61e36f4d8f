import { adviceFor } from './advice.ts';
import { setFixable } from './fixable.ts';
import type { Model, Models } from './models.ts';
import { monaco } from './monaco.ts';
import { rangeIn } from './ranges.ts';

/** Checks the workspace as the `shown` file sees it, and marks what is wrong, unless it has changed meanwhile. */
export async function drawSquiggles(models: Models, shown: Model): Promise<void> {
  const isUnchanged = models.watch();
  const workspace = models.workspaceFor(shown);
  const { errors, warnings } = await adviceFor(models.draft, workspace);
  if (!isUnchanged()) return;

  const all = [
    ...errors.map((error) => ({ ...error, severity: monaco.MarkerSeverity.Error })),
    ...warnings.map((warning) => ({ ...warning, severity: monaco.MarkerSeverity.Warning })),
  ];
  for (const tab of Object.keys(workspace.files)) {
    const model = models.get(tab);
    if (!model || model.isDisposed()) continue;
    const found = all.filter(({ file }) => file === tab);
    setFixable(model, 'problems', found);
    monaco.editor.setModelMarkers(
      model,
      'typescript',
      found.map(({ message, severity, ...span }) => ({
        ...rangeIn(model, span).toJSON(),
        message,
        severity,
      })),
    );
  }
}
