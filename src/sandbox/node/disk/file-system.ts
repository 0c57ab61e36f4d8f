import type { Disk } from '../../messages.ts';
import { HOME, USER_ID, WORKING_DIRECTORY } from '../machine.ts';
import type { Runtime } from '../runtime.ts';
import { Descriptors } from './descriptors.ts';
import { createDevices, type Device } from './devices.ts';
import { Folder, RegularFile } from './inodes.ts';
import { OPEN, open } from './open-file.ts';
import { asFolder, Paths } from './paths.ts';
import { toName, toText } from './system-call.ts';

/** The machine's disk, and what the process has open on it. */
export class FileSystem extends Paths {
  readonly descriptors: Descriptors;
  readonly stdin: Device;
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

  /** Puts files in the folder that the program starts in. */
  fill(files: Disk): void {
    for (const [path, bytes] of Object.entries(files)) {
      const names = toName(path).split('/');
      const file = new RegularFile(0o644);
      file.write(bytes, 0);
      makeFolders(this.#app, names.slice(0, -1), USER_ID).add(names.at(-1) ?? '', file);
    }
  }

  /** The regular files in and below that folder, whatever their modes. */
  read(): Disk {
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
