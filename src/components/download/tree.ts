import { keyOf, marked, portableNames } from './portable-name.ts';

/** What a folder holds, by key. `asked` is the name that an entry would have had, had that been free. */
type Folder = Map<string, { asked: string; name: string; inside?: Folder }>;

/** Gives each file of an archive a path that is safe, and that is its own on every system. */
export class Tree {
  readonly #root: Folder = new Map();

  /** Whether a file can have just this path. */
  isFree(path: string): boolean {
    const names = portableNames(path);
    if (names.join('/') !== path) return false;
    let folder = this.#root;
    for (const [i, name] of names.entries()) {
      const entry = folder.get(keyOf(name));
      if (!entry) return true;
      if (!entry.inside || entry.name !== name || i === names.length - 1) return false;
      folder = entry.inside;
    }
    return false;
  }

  /** Takes the path, or the nearest one that is safe and free. */
  take(path: string): string {
    let folder: Folder | undefined = this.#root;
    return portableNames(path)
      .map((asked, i, names) => {
        const isFile = i === names.length - 1;
        for (let n = 1; ; n++) {
          const name = n === 1 ? asked : marked(asked, ` (${n})`);
          let entry = folder?.get(keyOf(name));
          if (entry && (isFile || !entry.inside || entry.asked !== asked)) continue;
          entry ??= { asked, name, inside: isFile ? undefined : new Map() };
          folder?.set(keyOf(name), entry);
          folder = entry.inside;
          return entry.name;
        }
      })
      .join('/');
  }
}
