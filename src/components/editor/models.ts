import { DEMO, withoutDemo } from '../../grader/layout.ts';
import type { Files, Workspace } from '../../grader/verdict.ts';
import { differences } from './differences.ts';
import type { Draft } from './draft.ts';
import { editInOneStep } from './edit-together.ts';
import { monaco } from './monaco.ts';
import { showInvisibles } from './show-invisibles.ts';
import { showUnrun } from './show-unrun.ts';
import { isGiven, pathOf, tabsOf } from './tabs.ts';

export type Model = monaco.editor.ITextModel;

const owners = new WeakMap<Model, Models>();
let editors = 0;

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** One editor's files as Monaco holds them, kept in step with its draft. */
export class Models {
  readonly draft: Draft;
  readonly #given: Files;
  readonly #onChange: () => void;
  readonly #tabs = new Map<string, Model>();
  readonly #libraries = new Map<string, Model>();
  /** Monaco has one list of models for the page, in which this keeps each editor's apart. */
  readonly #authority = `editor-${++editors}`;
  #changes = 0;
  #syncing = false;

  static of(model: Model | null): Models | undefined {
    return model ? owners.get(model) : undefined;
  }

  constructor(draft: Draft, given: Files, onChange: () => void) {
    this.draft = draft;
    this.#given = given;
    this.#onChange = onChange;
  }

  /** Whether the change that is being made came from the draft, and not from the editor. */
  get syncing(): boolean {
    return this.#syncing;
  }

  /** The files with their line ends as the models have them, so that an offset means the same in both. */
  get workspace(): Workspace {
    const normal = (files: Files): Files =>
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, withLineFeeds(text)]));
    return { files: normal(this.draft.files), given: normal(this.#given) };
  }

  /** A graded file is seen as Submit will see it, so that the two agree and one check serves both. */
  workspaceFor(model: Model): Workspace {
    const tab = this.tabOf(model);
    return tab === undefined || tab === DEMO ? this.workspace : withoutDemo(this.workspace);
  }

  get(tab: string): Model | undefined {
    return this.#tabs.get(tab);
  }

  /** The model of the file at a path in the mounted workspace. */
  at(path: string): Model | undefined {
    return [...this.#tabs].find(([tab]) => pathOf(tab) === path)?.[1];
  }

  /** Undefined for a library's file. */
  tabOf(model: Model): string | undefined {
    return [...this.#tabs].find(([, other]) => other === model)?.[0];
  }

  isOwn(model: Model): boolean {
    const tab = this.tabOf(model);
    return tab !== undefined && !isGiven(tab);
  }

  library(path: string, text: string): Model {
    const model = this.#libraries.get(path) ?? this.#create(path, text);
    this.#libraries.set(path, model);
    return model;
  }

  /** Returns a way to ask, later, whether every file is still as it is. */
  watch(): () => boolean {
    const changes = this.#changes;
    return () => changes === this.#changes;
  }

  /** Takes in changes that did not come from the keyboard: a reset, a format, a new file, another window. */
  sync(): void {
    const texts = tabsOf(this.workspace);
    this.#syncing = true;
    try {
      for (const tab of this.#tabs.keys()) if (!Object.hasOwn(texts, tab)) this.#close(tab);
      for (const [tab, text] of Object.entries(texts)) {
        const model = this.#tabs.get(tab) ?? this.#open(tab, text);
        const edits = differences(model.getValue(), text);
        if (edits.length > 0) editInOneStep(model, edits);
      }
    } finally {
      this.#syncing = false;
    }
  }

  dispose(): void {
    for (const model of [...this.#tabs.values(), ...this.#libraries.values()]) discard(model);
    this.#tabs.clear();
    // An answer that is still on its way must not be applied to them.
    this.#changes++;
  }

  #open(tab: string, text: string): Model {
    const model = this.#create(pathOf(tab), text);
    this.#tabs.set(tab, model);
    showInvisibles(model);
    if (isGiven(tab)) showUnrun(model);
    model.onDidChangeContent(() => {
      this.#changed();
      if (!this.#syncing && Object.hasOwn(this.draft.files, tab)) this.draft.edit(tab, model.getValue());
    });
    this.#changed();
    return model;
  }

  #close(tab: string): void {
    const model = this.#tabs.get(tab);
    this.#tabs.delete(tab);
    if (model) discard(model);
    this.#changed();
  }

  #changed(): void {
    this.#changes++;
    this.#onChange();
  }

  #create(path: string, text: string): Model {
    const uri = monaco.Uri.from({ scheme: 'workspace', authority: this.#authority, path: `/${path}` });
    // Monaco drops a byte-order mark from the start of a new model, but not from an edit.
    const mark = /^\ufeff*/.exec(text)?.[0] ?? '';
    const model = monaco.editor.createModel(
      text.slice(mark.length),
      path.endsWith('.json') ? 'json' : 'typescript',
      uri,
    );
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    if (mark) model.applyEdits([{ range: new monaco.Range(1, 1, 1, 1), text: mark }]);
    model.updateOptions({
      tabSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    owners.set(model, this);
    return model;
  }
}

function discard(model: Model): void {
  // Markers would outlive the model, and turn up in the next file of that name.
  monaco.editor.setModelMarkers(model, 'typescript', []);
  owners.delete(model);
  model.dispose();
}
