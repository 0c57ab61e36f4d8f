import { isSame } from './canonical.ts';
import {
  decode,
  type Decoded,
  emptySnapshot,
  encode,
  type Entry,
  isKind,
  KEY_PREFIX,
  keyOf,
  type Kind,
  KINDS,
  type Snapshot,
} from './format.ts';

export interface Trouble {
  kind: Kind;
  id: string;
  cause: 'denied' | 'full' | 'damaged' | 'newer';
}

type Backing = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

type SaveListener = (kind: Kind, entry: object) => void;

const DAMAGED = ':damaged';

/**
 * The learner's record, one storage key for each entry. Every change reads its entry afresh and writes it
 * at once, and nothing is written on leaving, so a stale tab cannot undo what another has done.
 */
export class Store {
  readonly #backing: () => Backing;
  readonly #listeners = new Set<() => void>();
  readonly #saveListeners: SaveListener[] = [];
  readonly #decoded = new Map<string, { text: string; decoded: Decoded<Kind> }>();
  /** Entries that could not be written. They last as long as the page. */
  readonly #unsaved = new Map<string, { kind: Kind; id: string; entry: object }>();
  readonly #troubles = new Map<string, Trouble>();

  /** `backing` is a function because merely reading `localStorage` throws where storage is denied. */
  constructor(backing: () => Backing) {
    this.#backing = backing;
  }

  get troubles(): Trouble[] {
    return [...this.#troubles.values()];
  }

  read<K extends Kind>(kind: K, id: string): Entry<K> | undefined {
    const unsaved = this.#unsaved.get(keyOf(kind, id));
    if (unsaved) return unsaved.entry as Entry<K>;
    const decoded = this.#load(kind, id)?.decoded;
    return decoded?.status === 'ok' ? (decoded.entry as Entry<K>) : undefined;
  }

  update<K extends Kind>(
    kind: K,
    id: string,
    change: (entry: Entry<K> | undefined) => Entry<K> | undefined,
  ): void {
    const entry = change(this.read(kind, id));
    if (!entry) return;
    this.#unsaved.set(keyOf(kind, id), { kind, id, entry });
    // Earlier failures are tried again, in case there is room now.
    for (const pending of [...this.#unsaved.values()]) this.#save(pending.kind, pending.id, pending.entry);
    this.notify();
    if (!this.#unsaved.has(keyOf(kind, id))) this.#saved(kind, entry);
  }

  snapshot(): Snapshot {
    const snapshot = emptySnapshot();
    const add = <K extends Kind>(kind: K, id: string): void => {
      const entry = this.read(kind, id);
      if (entry) snapshot[kind].set(id, entry);
    };
    for (const key of [...this.#keys(), ...this.#unsaved.keys()].sort()) {
      const [, kind = '', ...id] = key.split(':');
      if (isKind(kind) && !key.endsWith(DAMAGED)) add(kind, id.join(':'));
    }
    return snapshot;
  }

  /** Writes all of these entries or, if one cannot be written, none of them, and says why. */
  writeAll(snapshot: Snapshot): Trouble['cause'] | undefined {
    const written: [key: string, before: string | null][] = [];
    const write = (key: string, text: string): void => {
      const before = this.#backing().getItem(key);
      this.#backing().setItem(key, text);
      written.push([key, before]);
    };
    const changed = KINDS.flatMap((kind) => [...snapshot[kind]].map(([id, entry]) => ({ kind, id, entry })))
      .filter(({ kind, id, entry }) => !isSame(this.read(kind, id), entry))
      .map(({ kind, id, entry }) => ({ key: keyOf(kind, id), kind, entry, existing: this.#load(kind, id) }));
    if (changed.some(({ existing }) => existing?.decoded.status === 'newer')) return 'newer';

    try {
      for (const { key, entry, existing } of changed) {
        if (existing?.decoded.status === 'damaged') write(key + DAMAGED, existing.text);
        write(key, encode(entry));
      }
    } catch (error) {
      // In reverse, each step returns to a state that has already fitted.
      for (const [key, before] of written.reverse())
        if (before === null) this.#backing().removeItem(key);
        else this.#backing().setItem(key, before);
      return causeOf(error);
    }
    for (const { key } of changed) this.#unsaved.delete(key);
    this.notify();
    for (const { kind, entry } of changed) this.#saved(kind, entry);
    return undefined;
  }

  erase(): void {
    for (const key of this.#keys()) this.#backing().removeItem(key);
    this.#unsaved.clear();
    this.#troubles.clear();
    this.notify();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Calls `listener` with each entry that this page changes in storage. */
  onSave(listener: SaveListener): void {
    this.#saveListeners.push(listener);
  }

  /** Tells listeners to read again. Call it when another tab has written. */
  notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }

  #saved(kind: Kind, entry: object): void {
    for (const listener of this.#saveListeners) listener(kind, entry);
  }

  #keys(): string[] {
    try {
      const backing = this.#backing();
      const keys = Array.from({ length: backing.length }, (_, i) => backing.key(i) ?? '');
      return keys.filter((key) => key.startsWith(KEY_PREFIX));
    } catch {
      // Storage is denied, which reading any entry reports.
      return [];
    }
  }

  #load(kind: Kind, id: string): { text: string; decoded: Decoded<Kind> } | undefined {
    const key = keyOf(kind, id);
    let text: string | null;
    try {
      text = this.#backing().getItem(key);
    } catch {
      this.#note({ kind, id, cause: 'denied' });
      return undefined;
    }
    if (text === null) return undefined;

    const known = this.#decoded.get(key);
    const loaded = known?.text === text ? known : { text, decoded: decode(kind, text) };
    this.#decoded.set(key, loaded);
    if (loaded.decoded.status !== 'ok') this.#note({ kind, id, cause: loaded.decoded.status });
    return loaded;
  }

  #save(kind: Kind, id: string, entry: object): void {
    const key = keyOf(kind, id);
    const existing = this.#load(kind, id);
    if (existing?.decoded.status === 'newer') return;
    try {
      if (existing?.decoded.status === 'damaged') this.#backing().setItem(key + DAMAGED, existing.text);
      this.#backing().setItem(key, encode(entry));
      this.#unsaved.delete(key);
      if (this.#troubles.get(key)?.cause !== 'damaged') this.#troubles.delete(key);
    } catch (error) {
      this.#troubles.set(key, { kind, id, cause: causeOf(error) });
    }
  }

  #note(trouble: Trouble): void {
    const key = keyOf(trouble.kind, trouble.id);
    if (this.#troubles.has(key)) return;
    this.#troubles.set(key, trouble);
    // Not at once: this is found while reading, which may be in the middle of a render.
    queueMicrotask(() => this.notify());
  }
}

function causeOf(error: unknown): 'full' | 'denied' {
  return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'denied';
}
