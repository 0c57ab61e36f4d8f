import type * as timers from 'node:timers';
import type { Runtime } from '../runtime.ts';
import { errno } from '../system-errors.ts';
import { statsOf } from './attributes.ts';
import { packNumbers } from './descriptor-calls.ts';
import type { FileSystem } from './file-system.ts';
import { type Inode, MAY, type Watcher } from './inodes.ts';
import { encodeName, type Path, toName } from './names-as-bytes.ts';
import { attempt, Failure } from './system-call.ts';

export const STATS_FIELDS = 18;
/** Where stats have the time of the last read, which is not a change. */
const ACCESS_TIME = [10, 11];

/** The native half of `fs.watch`: libuv over inotify. */
export function createEventWatcher({ loop }: Runtime, disk: FileSystem): object {
  return class FSEvent {
    onchange?: (status: number, type: string, name: unknown) => void;
    #stop: (() => void) | undefined;

    get initialized(): boolean {
      return this.#stop !== undefined;
    }

    start(path: Path, persistent: boolean, _recursive: boolean, encoding?: string): number {
      const watched = attempt((): Inode => {
        const { inode } = disk.find(toName(path));
        inode.require(MAY.READ);
        return inode;
      });
      if (watched instanceof Failure) return errno(watched.code);

      const inContext = loop.captureContext();
      const ownName = toName(path).split('/').at(-1) ?? '';
      let unread: string | undefined;
      const watcher: Watcher = (event, name) => {
        // The kernel drops an event that repeats the last one, until that has been read.
        const said = `${event}/${name}`;
        if (said === unread) return;
        unread = said;
        loop.ifAlive(() => {
          unread = undefined;
          const type = event === 'modify' || event === 'attributes' ? 'change' : 'rename';
          if (this.#stop) inContext(() => this.onchange?.(0, type, encodeName(name ?? ownName, encoding)));
        });
      };

      (watched.watchers ??= new Set()).add(watcher);
      this.#stop = (): void => void watched.watchers?.delete(watcher);
      if (persistent) this.ref();
      return 0;
    }

    close(): void {
      this.#stop?.();
      this.#stop = undefined;
      this.unref();
    }

    ref(): void {
      if (this.#stop) loop.hold(this);
    }

    unref(): void {
      loop.release(this);
    }
  };
}

/** The native half of `fs.watchFile`, which compares a file's stats at an interval. */
export function createStatWatcher({ loop, node }: Runtime, disk: FileSystem): object {
  // Taken now, before a suite can fake them.
  const { setInterval, clearInterval } = node.require<typeof timers>('timers');
  const nothing = Array<number>(STATS_FIELDS).fill(0);
  const summary = (stats: number[]): string => stats.filter((_, i) => !ACCESS_TIME.includes(i)).join();

  return class StatWatcher {
    onchange?: (status: number, stats: object) => void;
    readonly #bigint: boolean;
    #timer: NodeJS.Timeout | undefined;
    #isReferenced = true;

    constructor(bigint: boolean) {
      this.#bigint = bigint;
    }

    start(path: Path, interval: number): number {
      let [status, stats]: [number | undefined, number[]] = [undefined, nothing];
      const look = (): void => {
        if (!this.#timer) return;
        const found = attempt(() => statsOf(disk.find(toName(path)).inode));
        const [statusBefore, before] = [status, stats];
        const current = found instanceof Failure ? nothing : (stats = found);
        status = found instanceof Failure ? errno(found.code) : 0;
        const isNews =
          status !== (statusBefore ?? 0) || (statusBefore === 0 && summary(current) !== summary(before));
        if (isNews) this.onchange?.(status, packNumbers([...current, ...before], this.#bigint));
      };
      this.#timer = setInterval(look, interval);
      if (!this.#isReferenced) this.#timer.unref();
      loop.later(look);
      return 0;
    }

    close(): void {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }

    ref(): void {
      this.#isReferenced = true;
      this.#timer?.ref();
    }

    unref(): void {
      this.#isReferenced = false;
      this.#timer?.unref();
    }

    getAsyncId(): number {
      return 0;
    }
  };
}
