import { type Disk, toBytes } from './disk.ts';
import { FileError, NotOffered, REASONS } from './errors.ts';
import { File } from './file.ts';

export type Folder = Map<string, File | Folder>;

/** Where a path leads. `entry` is undefined if only its last name is missing. */
export interface Place {
  folder: Folder;
  name: string;
  entry: File | Folder | undefined;
}

export const WORKING_DIRECTORY = '/app';
/** What Linux has beside it, and the shell cannot look into. */
export const ELSEWHERE =
  'bin boot dev etc home lib media mnt opt proc root run sbin srv sys tmp usr var'.split(' ');
const LONGEST_NAME = 255;

export function outside(path: string): NotOffered {
  return new NotOffered(`${path} is not offered here. Only files in the working directory are.`);
}

/** The working directory, with Linux's rules for paths. */
export class Files {
  #top: Folder = new Map();
  readonly root: Folder = new Map();

  constructor(disk: Disk) {
    this.load(disk);
  }

  /** Makes the files those of `disk`. One that keeps its name stays the file that a command has open. */
  load(disk: Disk): void {
    const before = new Map(filesIn(this.#top));
    this.root.set(WORKING_DIRECTORY.slice(1), (this.#top = new Map()));
    for (const [path, bytes] of Object.entries(disk)) {
      const names = path.split('/');
      const name = names.pop() ?? '';
      const file = before.get(path) ?? new File();
      file.replace(bytes);
      names.reduce(subfolder, this.#top).set(name, file);
    }
  }

  toDisk(): Disk {
    return Object.fromEntries(filesIn(this.#top).map(([path, file]) => [path, file.read()]));
  }

  locate(path: string): Place {
    if (path === '') throw new FileError(REASONS.absent);
    const trail = path.startsWith('/') ? [this.root] : [this.root, this.#top];
    let place: Place = { folder: this.root, name: '', entry: trail.pop() };

    for (const name of path.split('/').filter(Boolean)) {
      const folder = place.entry;
      if (!(folder instanceof Map)) throw new FileError(folder ? REASONS.notFolder : REASONS.absent);
      if (toBytes(name).length > LONGEST_NAME) throw new FileError(REASONS.tooLong);
      if (folder === this.root && ELSEWHERE.includes(name)) throw outside(path);
      if (name === '.') place = { folder, name, entry: folder };
      else if (name === '..') place = { folder, name, entry: trail.pop() ?? this.root };
      else {
        trail.push(folder);
        place = { folder, name, entry: folder.get(name) };
      }
    }
    return place;
  }

  find(path: string): File | Folder {
    const { entry } = this.locate(path);
    if (!entry) throw new FileError(REASONS.absent);
    if (entry instanceof File && path.endsWith('/')) throw new FileError(REASONS.notFolder);
    return entry;
  }

  findOrCreate(path: string): File {
    const { folder, name, entry = new File() } = this.locate(path);
    if (entry instanceof Map || path.endsWith('/')) throw new FileError(REASONS.folder);
    if (folder === this.root) throw outside(path);
    folder.set(name, entry);
    return entry;
  }
}

function subfolder(folder: Folder, name: string): Folder {
  const known = folder.get(name);
  const inside: Folder = known instanceof Map ? known : new Map<string, File | Folder>();
  folder.set(name, inside);
  return inside;
}

function filesIn(folder: Folder, prefix = ''): [path: string, file: File][] {
  return [...folder].flatMap(([name, entry]): [string, File][] =>
    entry instanceof File ? [[prefix + name, entry]] : filesIn(entry, `${prefix}${name}/`),
  );
}
