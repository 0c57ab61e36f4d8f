import type { Files } from '../../grader/verdict.ts';
import { isSame } from '../../progress/canonical.ts';
import { type DeletedFile, withDeleted, withUndeleted } from '../../progress/deleted-files.ts';
import type { Draft } from '../editor/draft.ts';
import { historiesOf } from '../editor/histories.ts';
import { plural } from '../plural.ts';
import { store } from '../store.ts';
import { freeName, MOST_OWN_FILES, nameFile, type Naming } from './file-name.ts';
import { importsAfterMove, withName } from './move-file.ts';

/** The name that a file has ended up with and a sentence on what was done, or why nothing was. */
export type Done = { name: string; said: string; isTrouble?: boolean } | { refusal: string };

/** Adds, renames and deletes the files that are the learner's own: all but those that the exercise needs. */
export class OwnFiles {
  readonly #draft: Draft;
  readonly #given: Files;
  readonly #earlier: string[];

  /** `earlier` names the files that come from an earlier step, whether or not they have been brought yet. */
  constructor(draft: Draft, given: Files, earlier: string[]) {
    this.#draft = draft;
    this.#given = given;
    this.#earlier = earlier;
  }

  get names(): string[] {
    const { files, starter } = this.#draft;
    return Object.keys(files).filter(
      (name) => !Object.hasOwn(starter, name) && !this.#earlier.includes(name),
    );
  }

  /** Oldest first. */
  get deleted(): DeletedFile[] {
    return store.read('draft', this.#draft.id)?.deleted ?? [];
  }

  add(typed: string): Done {
    const count = this.names.length;
    if (count >= MOST_OWN_FILES)
      return {
        refusal: `You have ${count} files of your own, and the limit is ${MOST_OWN_FILES}. Delete one first.`,
      };
    const naming = this.#name(typed);
    if ('refusal' in naming) return naming;
    this.#draft.setFiles({ ...this.#draft.files, [naming.name]: '' });
    return { ...naming, said: `Added ${naming.name}.` };
  }

  /** The name and the imports change in one write. Nothing does if `signal` is aborted while the imports are found. */
  async rename(from: string, typed: string, signal: AbortSignal): Promise<Done> {
    const naming = this.#rename(from, typed);
    if ('refusal' in naming) return naming;
    const { files } = this.#draft;
    const { name } = naming;
    if (name === from) return { name, said: '' };

    const edits = await importsAfterMove({ files, given: this.#given }, from, name).catch(() => undefined);
    if (signal.aborted) return { refusal: 'The file was not renamed.' };
    // The edits fit only the text that they were found in.
    if (!isSame(files, this.#draft.files)) return this.rename(from, typed, signal);
    if (!edits) return this.renameAlone(from, typed, 'The type checker could not be reached, so no');

    this.#move({ ...files, ...edits }, from, name);
    const count = Object.keys(edits).length;
    const imports = count > 0 ? `, and updated the imports in ${plural(count, 'file')}` : '';
    return { name, said: `Renamed ${from} to ${name}${imports}.` };
  }

  renameAlone(from: string, typed: string, why = 'No'): Done {
    const naming = this.#rename(from, typed);
    if ('refusal' in naming) return naming;
    this.#move(this.#draft.files, from, naming.name);
    const said = `Renamed ${from} to ${naming.name}. ${why} imports were updated: change them by hand.`;
    return { ...naming, said, isTrouble: true };
  }

  delete(name: string): void {
    const { id, starter } = this.#draft;
    if (this.names.includes(name))
      store.update('draft', id, (draft) => draft && withDeleted(draft, starter, name, Date.now()));
  }

  undelete(file: DeletedFile): Done {
    const { id, starter, files } = this.#draft;
    const name = freeName(file.name, Object.keys(files));
    store.update('draft', id, (draft) => draft && withUndeleted(draft, starter, file, name, Date.now()));
    const as = name === file.name ? '' : ` as ${name}, since its name is taken`;
    return { name, said: `Brought back ${file.name}${as}.` };
  }

  #move(files: Files, from: string, to: string): void {
    historiesOf(this.#draft).rename(from, to);
    this.#draft.setFiles(withName(files, from, to));
  }

  #rename(from: string, typed: string): Naming {
    if (!this.names.includes(from)) return { refusal: `${from} is no longer in this draft.` };
    return this.#name(typed, from);
  }

  #name(typed: string, from?: string): Naming {
    const others = Object.keys(this.#draft.files).filter((name) => name !== from);
    const naming = nameFile(typed, others, from?.endsWith('.json') ? '.json' : '.ts');
    if ('refusal' in naming) return naming;
    const lower = naming.name.toLowerCase();
    const awaited = this.#earlier.find((name) => name.toLowerCase() === lower);
    return awaited
      ? { refusal: `${awaited} comes from an earlier step. Press Bring my code or Use the reference.` }
      : naming;
  }
}
