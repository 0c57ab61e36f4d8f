import { LIMITS } from '../../grader/limits.ts';
import type { Files } from '../../grader/verdict.ts';
import { withFiles } from '../../progress/draft.ts';
import { type Disk, toDisk } from '../../shell/disk.ts';
import { Draft } from '../editor/draft.ts';
import { store } from '../store.ts';

const MOST_SAVED_FILES = 50;

function asText(bytes: Uint8Array): string | undefined {
  if (bytes.length > LIMITS.fileBytes) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The files that a terminal works on. Text is saved like any draft; the rest lasts as long as the page. */
export class DiskDraft extends Draft {
  readonly #unsaved = new Map<string, Uint8Array>();

  constructor(id: string, starter: Files) {
    super(`disk/${id}`, starter);
  }

  read(): Disk {
    return { ...toDisk(this.files), ...Object.fromEntries(this.#unsaved) };
  }

  /**
   * Takes in what a command changed, and leaves alone whatever was edited while it ran.
   * Returns the names of the changed files that cannot be saved.
   */
  write(before: Disk, after: Disk): string[] {
    const same = (a?: Uint8Array, b?: Uint8Array): boolean =>
      a?.length === b?.length && !a?.some((byte, i) => byte !== b?.[i]);
    // Maps, since a file may be called `constructor`.
    const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
    const changed = Object.keys({ ...before, ...after }).filter(
      (name) => !same(old.get(name), now.get(name)),
    );
    if (changed.length === 0) return [];

    const files = new Map(Object.entries(this.files));
    for (const name of changed) {
      files.delete(name);
      this.#unsaved.delete(name);
      const bytes = now.get(name);
      if (!bytes) continue;
      // Reading a stored draft drops that one key.
      const text = files.size < MOST_SAVED_FILES && name !== '__proto__' ? asText(bytes) : undefined;
      if (text === undefined) this.#unsaved.set(name, bytes);
      else files.set(name, text);
    }
    store.update('draft', this.id, (draft) =>
      withFiles(draft, this.starter, Object.fromEntries(files), Date.now()),
    );
    return changed.filter((name) => this.#unsaved.has(name));
  }

  override reset(): void {
    this.#unsaved.clear();
    super.reset();
  }
}
