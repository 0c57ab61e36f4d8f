import type { OpenFile } from './open-file.ts';
import { fail } from './system-call.ts';

/** Node has taken those below it for itself before a program starts. */
const FIRST_FREE = 17;

/** The process's table of open files. A number is used again as soon as it is free. */
export class Descriptors {
  readonly #open: Map<number, OpenFile>;
  #lowest = FIRST_FREE;

  constructor(standardStreams: OpenFile[]) {
    this.#open = new Map(standardStreams.entries());
  }

  add(file: OpenFile): number {
    while (this.#open.has(this.#lowest)) this.#lowest++;
    this.#open.set(this.#lowest, file);
    return this.#lowest;
  }

  get(fd: number): OpenFile {
    return this.#open.get(fd) ?? fail('EBADF');
  }

  close(fd: number): void {
    if (!this.#open.delete(fd)) fail('EBADF');
    if (fd >= FIRST_FREE) this.#lowest = Math.min(this.#lowest, fd);
  }
}
