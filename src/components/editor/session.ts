import { DEMO, withoutDemo } from '../../grader/layout.ts';
import type { Files, Location, Workspace } from '../../grader/verdict.ts';
import { getGrader } from '../grading.ts';
import { codeMetrics, onTextSize } from '../settings/preferences.ts';
import { store } from '../store.ts';
import type { Draft } from './draft.ts';
import { owners } from './language.ts';
import { monaco } from './monaco.ts';
import { isGiven, labelOf, pathOf, tabsOf } from './tabs.ts';

const CHECK_AFTER_MS = 350;

/** The measurements here match `.listing` in code.css, so that nothing moves when the editor appears. */
const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  fontFamily: '"JetBrains Mono", monospace',
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  guides: { indentation: false },
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: {
    vertical: 'visible',
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
};

/** A Monaco editor that is kept in step with a draft. */
export class Session {
  readonly #editor: monaco.editor.IStandaloneCodeEditor;
  readonly #draft: Draft;
  readonly #given: Files;
  readonly #models = new Map<string, monaco.editor.ITextModel>();
  readonly #views = new Map<string, monaco.editor.ICodeEditorViewState | null>();
  readonly #subscriptions: (() => void)[];
  #tab = '';
  #syncing = false;
  #checkTimer: number | undefined;

  constructor(element: HTMLElement, draft: Draft, given: Files, onLeave: () => void) {
    this.#draft = draft;
    this.#given = given;
    this.#editor = monaco.editor.create(element, { ...OPTIONS, ...codeMetrics(), model: null });
    this.#editor.addAction({
      id: 'leave',
      label: 'Leave the editor',
      keybindings: [monaco.KeyCode.Escape],
      keybindingContext:
        '!suggestWidgetVisible && !findWidgetVisible && !parameterHintsVisible && !markersNavigationVisible && !editorHasMultipleSelections',
      run: onLeave,
    });
    this.#sync();
    this.#subscriptions = [
      store.subscribe(() => this.#sync()),
      onTextSize(() => this.#editor.updateOptions(codeMetrics())),
    ];
  }

  show(tab: string): void {
    if (tab === this.#tab) return;
    this.#views.set(this.#tab, this.#editor.saveViewState());
    this.#tab = tab;
    this.#editor.setModel(this.#models.get(tab) ?? null);
    this.#editor.restoreViewState(this.#views.get(tab) ?? null);
    this.#editor.updateOptions({
      readOnly: isGiven(tab),
      ariaLabel: `${labelOf(tab)}, code editor. Press Escape to leave.`,
    });
    this.#checkSoon();
  }

  goTo({ file, line, column }: Location): void {
    this.show(file);
    const position = { lineNumber: line, column };
    this.#editor.setPosition(position);
    this.#editor.revealPositionInCenterIfOutsideViewport(position);
    this.#editor.focus();
  }

  dispose(): void {
    clearTimeout(this.#checkTimer);
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#editor.dispose();
    for (const model of this.#models.values()) model.dispose();
  }

  /** A graded file is seen as Submit will see it, so that the two agree and one check serves both. */
  #workspaceFor(tab: string): Workspace {
    const workspace = { files: this.#draft.files, given: this.#given };
    return tab === DEMO ? workspace : withoutDemo(workspace);
  }

  /** Takes in changes that did not come from the keyboard: a reset, a format, another tab. */
  #sync(): void {
    for (const [tab, text] of Object.entries(tabsOf({ files: this.#draft.files, given: this.#given }))) {
      const model = this.#models.get(tab) ?? this.#createModel(tab, text);
      if (model.getValue() === text) continue;
      this.#syncing = true;
      const position = this.#editor.getPosition();
      // As an edit, so that Ctrl+Z can take it back.
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
      if (position && tab === this.#tab) this.#editor.setPosition(position);
      this.#syncing = false;
    }
  }

  #createModel(tab: string, text: string): monaco.editor.ITextModel {
    const model = monaco.editor.createModel(
      text,
      'typescript',
      monaco.Uri.file(`/${this.#draft.id}/${pathOf(tab)}`),
    );
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.onDidChangeContent(() => {
      if (!this.#syncing) this.#draft.edit(tab, model.getValue());
      this.#checkSoon();
    });
    owners.set(model, { workspace: () => this.#workspaceFor(tab), path: pathOf(tab) });
    this.#models.set(tab, model);
    return model;
  }

  #checkSoon(): void {
    clearTimeout(this.#checkTimer);
    const timer = window.setTimeout(() => {
      // Without the checker there are no squiggles, and Submit says why.
      this.#check(() => this.#checkTimer === timer).catch(() => undefined);
    }, CHECK_AFTER_MS);
    this.#checkTimer = timer;
  }

  async #check(isCurrent: () => boolean): Promise<void> {
    const workspace = this.#workspaceFor(this.#tab);
    const problems = await (await getGrader()).types.check(workspace);
    if (!isCurrent()) return;
    for (const [tab, model] of this.#models) {
      if (!Object.hasOwn(workspace.files, tab)) continue;
      const markers = problems
        .filter(({ file }) => file === tab)
        .map(({ start, length, message }) => ({
          ...monaco.Range.fromPositions(
            model.getPositionAt(start),
            model.getPositionAt(start + length),
          ).toJSON(),
          severity: monaco.MarkerSeverity.Error,
          message,
        }));
      monaco.editor.setModelMarkers(model, 'typescript', markers);
    }
  }
}
