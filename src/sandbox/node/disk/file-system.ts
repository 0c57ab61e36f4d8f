import type { Disk } from '../../messages.ts';
import { HOME, USER_ID, WORKING_DIRECTORY } from '../machine.ts';
import type { Runtime } from '../runtime.ts';
import { chmod, statsOf } from './attributes.ts';
import { Descriptors } from './descriptors.ts';
import { createDevices, type Device } from './devices.ts';
import { type Entry, Folder, RegularFile } from './inodes.ts';
import { toName, toText } from './names-as-bytes.ts';
import { readlink, unlink } from './names.ts';
import { OPEN, open } from './open-file.ts';
import { asFolder, Paths } from './paths.ts';
import { workingDirectory } from './real-path.ts';
import { date } from './time.ts';

/** The machine's disk, and what the process has open on it. */
export class FileSystem extends Paths {
  readonly descriptors: Descriptors;
  readonly stdin: Device;
  /** Called as the program ends, by whatever still has to write to its files. */
  readonly closers: (() => void)[] = [];
  readonly #app: Folder;

  constructor(runtime: Runtime) {
    super();
    Object.assign(this.root, { owner: 0, links: 2 });
    makeFolders(this.root, ['tmp'], 0).mode = 0o1777;
    makeFolders(this.root, HOME.split('/'), 0).owner = USER_ID;
    this.cwd = this.#app = makeFolders(this.root, WORKING_DIRECTORY.split('/'), USER_ID);

    const devices = createDevices(runtime);
    for (const [name, device] of Object.entries(devices))
      makeFolders(this.root, ['dev'], 0).add(name, device);
    this.stdin = devices.stdin;
    this.descriptors = new Descriptors(
      ['stdin', 'stdout', 'stderr'].map((name) => open(this, `/dev/${name}`, OPEN.BOTH)),
    );
  }

  // For SQLite, whose pack would otherwise have its own copy of these, and of the classes that they test for.
  readonly open = open.bind(null, this);
  readonly unlink = unlink.bind(null, this);
  readonly readlink = readlink.bind(null, this);
  readonly workingDirectory = workingDirectory.bind(null, this);
  readonly chmod = chmod;
  readonly date = date;
  readonly stat = ({ inode }: Entry): number[] => statsOf(inode);

  /** Puts files in the folder that the program starts in. */
  fill(files: Disk): void {
    for (const [path, bytes] of Object.entries(files)) {
      const names = toName(path).split('/');
      const file = new RegularFile(0o644);
      file.write(bytes, 0);
      makeFolders(this.#app, names.slice(0, -1), USER_ID).add(names.at(-1) ?? '', file);
    }
  }

  /** The regular files in and below that folder, whatever their modes, once the program has ended. */
  read(): Disk {
    for (const close of this.closers.splice(0)) close();
    return Object.fromEntries(
      Array.from(filesIn(this.#app), ([path, file]) => [toText(path), file.contents()]),
    );
  }
}

function makeFolders(from: Folder, names: string[], owner: number): Folder {
  return names.filter(Boolean).reduce((folder, name) => {
    const entry = folder.entries.get(name) ?? folder.add(name, Object.assign(new Folder(0o755), { owner }));
    return asFolder(entry.inode);
  }, from);
}

export function* filesIn(folder: Folder, prefix = ''): Generator<[string, RegularFile]> {
  for (const { name, inode } of folder.entries.values()) {
    if (inode instanceof Folder) yield* filesIn(inode, `${prefix}${name}/`);
    else if (inode instanceof RegularFile) yield [prefix + name, inode];
  }
}
