import type { Files, Location } from '../../grader/verdict.ts';
import { codeMetrics, onTextSize } from '../settings/preferences.ts';
import { store } from '../store.ts';
import { addActions } from './actions.ts';
import type { Draft } from './draft.ts';
import { followCaret } from './follow-caret.ts';
import './language/register.ts';
import { fitMenusToPage } from './menus.ts';
import { type Model, Models } from './models.ts';
import { monaco } from './monaco.ts';
import { openPlaces } from './peek.ts';
import { drawSquiggles } from './squiggles.ts';
import { isGiven, labelOf } from './tabs.ts';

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
  // Dimmed, the last line's number would have too little contrast.
  renderFinalNewline: 'on',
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
  quickSuggestions: { other: true, strings: true, comments: false },
  // In a shadow root, the context menu would be out of reach of the theme's colours.
  useShadowDOM: false,
};

/** A Monaco editor that is kept in step with a draft. */
export class Session {
  readonly #editor: monaco.editor.IStandaloneCodeEditor;
  readonly #models: Models;
  readonly #views = new WeakMap<Model, monaco.editor.ICodeEditorViewState | null>();
  readonly #subscriptions: (() => void)[];
  readonly #followCaret: () => void;
  #tab = '';
  #checkTimer: number | undefined;

  /** `onShow` is told when the editor goes to another tab by itself, as it does to show a definition. */
  constructor(
    element: HTMLElement,
    draft: Draft,
    given: Files,
    onLeave: () => void,
    onShow?: (tab: string) => void,
  ) {
    this.#editor = monaco.editor.create(element, { ...OPTIONS, ...codeMetrics(), model: null });
    this.#models = new Models(draft, given, () => this.#checkSoon());
    this.#models.sync();
    this.#followCaret = followCaret(this.#editor, () => this.#models.syncing);

    const disposables = [
      ...addActions(this.#editor, draft, () => this.#tab, onLeave),
      fitMenusToPage(element),
      openPlaces(this.#editor, this.#models, (file, { lineNumber: line, column }) => {
        this.goTo({ file, line, column });
        onShow?.(file);
      }),
    ];
    this.#subscriptions = [
      store.subscribe(() => {
        this.#models.sync();
        // The file on show may have gone, or come back.
        this.show(this.#tab);
      }),
      onTextSize(() => this.#editor.updateOptions(codeMetrics())),
      () => disposables.forEach((disposable) => disposable.dispose()),
    ];
  }

  show(tab: string): void {
    this.#tab = tab;
    const [shown, model = null] = [this.#editor.getModel(), this.#models.get(tab)];
    if (model === shown) return;
    if (shown) this.#views.set(shown, this.#editor.saveViewState());
    this.#editor.setModel(model);
    this.#editor.restoreViewState((model && this.#views.get(model)) ?? null);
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
    this.#editor.revealPositionInCenterIfOutsideViewport(position, monaco.editor.ScrollType.Immediate);
    this.#editor.focus();
    this.#followCaret();
  }

  dispose(): void {
    clearTimeout(this.#checkTimer);
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#editor.dispose();
    this.#models.dispose();
  }

  #checkSoon(): void {
    clearTimeout(this.#checkTimer);
    this.#checkTimer = window.setTimeout(() => {
      const shown = this.#editor.getModel();
      // Without the checker there are no squiggles, and Submit says why.
      if (shown) drawSquiggles(this.#models, shown).catch(() => undefined);
    }, CHECK_AFTER_MS);
  }
}
