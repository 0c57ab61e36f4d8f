import type { Files } from '../../grader/verdict.ts';
import {
  currentFiles,
  withEdit,
  withFiles,
  withReplaced,
  withReset,
  withResetUndone,
  withStarterDeclined,
} from '../../progress/draft.ts';
import { store } from '../store.ts';

/** The files of one editor. It reads from the store every time, so it is never behind the keyboard. */
export class Draft {
  readonly id: string;
  readonly starter: Files;

  constructor(id: string, starter: Files) {
    this.id = id;
    this.starter = starter;
  }

  get files(): Files {
    return currentFiles(store.read('draft', this.id), this.starter);
  }

  /** Does nothing to a file that is not there, so that an editor which is behind cannot bring one back. */
  edit(name: string, text: string): void {
    const { files } = this;
    if (!Object.hasOwn(files, name) || files[name] === text) return;
    store.update('draft', this.id, (draft) => withEdit(draft, this.starter, { [name]: text }, Date.now()));
  }

  /** Makes these all of the draft's files. */
  setFiles(files: Files): void {
    store.update('draft', this.id, (draft) => withFiles(draft, this.starter, files, Date.now()));
  }

  /** Writes the draft as it is, after which the store's troubles say whether it is kept. */
  save(): void {
    store.update('draft', this.id, (draft) => draft ?? withReset(draft, this.starter, Date.now()));
  }

  /** Puts whole files in, in a way that can be undone like a reset. */
  replace(files: Files): void {
    store.update('draft', this.id, (draft) => withReplaced(draft, this.starter, files, Date.now()));
  }

  reset(): void {
    store.update('draft', this.id, (draft) => withReset(draft, this.starter, Date.now()));
  }

  undoReset(): void {
    store.update('draft', this.id, (draft) => draft && withResetUndone(draft, this.starter, Date.now()));
  }

  declineNewStarter(): void {
    store.update('draft', this.id, (draft) => draft && withStarterDeclined(draft, this.starter));
  }
}
