/** Where Go to Definition leads: to a tab if the file has one, and otherwise into a peek, which Escape closes. */
import { Models } from './models.ts';
import { runCommand } from './monaco-services.ts';
import { monaco } from './monaco.ts';

type Editor = monaco.editor.ICodeEditor;

interface PeekController extends monaco.editor.IEditorContribution {
  closeWidget(): void;
}

/** The editor inside a peek takes its options from the outer one, although it may show a read-only file. */
monaco.editor.onDidCreateEditor((editor) => {
  editor.onDidChangeModel(() => {
    const model = editor.getModel();
    const models = Models.of(model);
    const peek = editor.getContainerDomNode().closest('.zone-widget');
    if (!model || !models || !peek) return;
    editor.updateOptions({
      readOnly: !models.isOwn(model),
      // A library's comments are what there is to read, and their lines are long.
      wordWrap: models.tabOf(model) === undefined ? 'on' : 'off',
      wrappingIndent: 'none',
      ariaLabel: `${model.uri.path.slice(1)}, preview. Press Escape to close.`,
    });
    requestAnimationFrame(() => peek.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
  });
});

export function openPlaces(
  editor: Editor,
  models: Models,
  goTo: (tab: string, position: monaco.IPosition) => void,
): monaco.IDisposable {
  function peekAt(uri: monaco.Uri, position: monaco.IPosition): void {
    const from = editor.getModel();
    if (!from) return;
    editor.getContribution<PeekController>('editor.contrib.referencesController')?.closeWidget();
    const word = monaco.editor.getModel(uri)?.getWordAtPosition(position);
    const range = monaco.Range.fromPositions(position, {
      ...position,
      column: word?.endColumn ?? position.column,
    });
    runCommand('editor.action.peekLocations', from.uri, editor.getPosition(), [{ uri, range }]);
  }

  return monaco.editor.registerEditorOpener({
    openCodeEditor(_source, uri, place) {
      const model = monaco.editor.getModel(uri);
      if (!model || !place || Models.of(model) !== models) return false;
      const position = 'lineNumber' in place ? place : monaco.Range.getStartPosition(place);
      const tab = models.tabOf(model);
      if (tab !== undefined) goTo(tab, position);
      // Once Monaco has given up, and has closed the peek that the request may have come from.
      else setTimeout(() => peekAt(uri, position));
      return tab !== undefined;
    },
  });
}
