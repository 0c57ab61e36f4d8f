import { store } from '../store.ts';
import type { Draft } from './draft.ts';
import { EditHistory } from './edit-history.ts';

/**
 * The plain editor's undo histories for a draft, one for each file. The browser's own will not do: it has one
 * for the whole page, and knows nothing of a change that was not typed.
 */
export class Histories {
  readonly #draft: Draft;
  readonly #byName = new Map<string, EditHistory>();

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#follow();
    store.subscribe(() => this.#follow());
  }

  of(name: string): EditHistory | undefined {
    return this.#byName.get(name);
  }

  type(name: string, text: string, input: { type: string; caret: number }): void {
    this.#follow();
    this.of(name)?.record(text, input);
    this.#draft.edit(name, text);
  }

  move(name: string, move: 'undo' | 'redo'): void {
    this.#follow();
    const text = this.of(name)?.move(move);
    if (text !== undefined) this.#draft.edit(name, text);
  }

  /** Call it just before the draft changes. */
  rename(from: string, to: string): void {
    const history = this.of(from);
    this.#byName.delete(from);
    if (history) this.#byName.set(to, history);
  }

  /** A history ends with its file, so that a later file of the same name cannot be undone into it. */
  #follow(): void {
    const { files } = this.#draft;
    for (const name of this.#byName.keys()) if (!Object.hasOwn(files, name)) this.#byName.delete(name);
    for (const [name, text] of Object.entries(files)) {
      const history = this.of(name);
      if (history) history.record(text);
      else this.#byName.set(name, new EditHistory(text));
    }
  }
}

const made = new WeakMap<Draft, Histories>();

export function historiesOf(draft: Draft): Histories {
  const histories = made.get(draft) ?? new Histories(draft);
  made.set(draft, histories);
  return histories;
}
