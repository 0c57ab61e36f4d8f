import type { Job, Libraries } from '../sandbox/messages.ts';
import { Fault } from './fault.ts';
import { Frame } from './frame.ts';
import { allow, type Limit } from './patience.ts';
import { supervise, type Watch } from './supervise.ts';
import type { Execution } from './verdict.ts';

/** How long a spare frame and a new one have to answer. A spare may be stuck in its warm-up. */
const SPARE_START_MS = 8_000;
const FRESH_START_MS = 20_000;
/** Time for a job's results to be drawn, before frames are made that would compete with the drawing. */
const RESTOCK_AFTER_MS = 60;
const MOST_SPARES = 8;

/** Runs each job in a fresh frame, and keeps frames ready for the jobs that are likely to come next. */
export class Sandbox {
  readonly #runtime: string;
  readonly #spares: Frame[] = [];
  /** Kept until there is a spare, so that the browser can keep the process that frames share. */
  readonly #used: Frame[] = [];
  #expected: { libraries: Libraries; jobs: number } = { libraries: { packs: [], imports: [] }, jobs: 1 };
  #restockTimer: number | undefined;

  constructor(runtime: string) {
    this.#runtime = runtime;
    this.wake();
  }

  /** Gets ready for so many jobs in a row that need these libraries. Resolves when the first could start warm. */
  async prepare(libraries: Libraries, jobs: number): Promise<void> {
    this.#expected = { libraries, jobs: Math.min(jobs, MOST_SPARES) };
    this.#restock(this.#expected.jobs);
    await this.#spares[0]?.warmUp();
  }

  /** Says that a job is about to come, so that a frame can start while it is being compiled. */
  wake(): void {
    if (this.#spares.length === 0) this.#restock(1);
  }

  async execute(job: Job, libraries: Libraries, watch: Watch = {}): Promise<Execution> {
    const attempt = async (frame: Frame, startMs: number): Promise<Execution | undefined> => {
      let execution: Execution | undefined;
      try {
        frame.load(libraries);
        return (execution = await supervise(frame, startMs, job, watch));
      } finally {
        this.#retire(frame, execution);
      }
    };

    clearTimeout(this.#restockTimer);
    this.#expected.libraries = libraries;
    if (this.#spares[0]?.isSpoilt) this.#used.push(...this.#spares.splice(0));
    const spare = this.#spares.shift();
    const afresh = (): Promise<Execution | undefined> => attempt(new Frame(this.#runtime), FRESH_START_MS);
    let execution = (spare && (await attempt(spare, SPARE_START_MS))) ?? (await afresh());
    // Anything can end a process. Tests are blamed only if it happens to them again.
    if (execution?.ending === 'crashed' && job.kind === 'suite') execution = await afresh();
    if (!execution) throw new Fault('The sandbox could not start.');
    return execution;
  }

  /** Starts a limit on several jobs together. It counts the time that is given to the process which frames share. */
  allow(ms: number): Limit {
    let frame: Frame | undefined;
    const { reached, cancel } = allow(ms, () => (frame ??= new Frame()).pace());
    return {
      reached,
      cancel(): void {
        cancel();
        frame?.destroy();
      },
    };
  }

  #retire(frame: Frame, execution: Execution | undefined): void {
    frame.disconnect();
    this.#used.push(frame);
    clearTimeout(this.#restockTimer);
    // Whatever ended it, or kept it from starting, may have taken the other spares too.
    const isLost = !execution || execution.ending === 'crashed';
    if (isLost) this.#used.push(...this.#spares.splice(0));
    if (execution?.ending === 'finished')
      this.#restockTimer = window.setTimeout(() => this.#restock(this.#expected.jobs), RESTOCK_AFTER_MS);
    // It may be stuck in a loop, so it goes at once.
    else this.#restock(isLost ? 0 : Math.max(1, this.#spares.length));
  }

  #restock(count: number): void {
    clearTimeout(this.#restockTimer);
    while (this.#spares.length < count) this.#spares.push(new Frame(this.#runtime));
    for (const frame of [...this.#used.splice(0), ...this.#spares.splice(count)]) frame.destroy();
    for (const frame of this.#spares) frame.load(this.#expected.libraries);
    this.#spares[0]?.warmUp().catch(() => undefined);
  }
}
