import { context, inThisContext } from './loop/async-context.ts';
import { Checkpoints } from './loop/checkpoints.ts';
import { Clock } from './loop/clock.ts';
import { native } from './loop/native.ts';
import { BETWEEN_TIMERS, type Schedule } from './loop/schedule.ts';

/** The phases of a turn in which the sandbox's own bindings call back, under libuv's names. */
export type Phase = 'pending' | 'poll' | 'closing';

/** Each `yield` lets promise callbacks run. One of `idle` lasts until there is something to do. */
type Steps<Result = void> = Generator<'idle' | undefined, Result, void>;

/** While the browser works for us, a steady clock gains 1 ms in this long, in case that work needs a timer. */
const CRAWL_MS = 10;
const SLOW_WORK_MS = 5;

/** Node's event loop, in libuv's order. Everything that happens later, happens here. */
export class EventLoop {
  readonly clock = new Clock();
  /** Called when nothing keeps the process alive. Without it, the loop waits, and unref'd timers still fire. */
  onEmpty: (() => void) | undefined;
  /** How many have begun. The ticks and promises that follow one are part of it. */
  callbacks = 0;

  readonly #checkpoints = new Checkpoints(() => this.#step());
  readonly #queues: Record<Phase, (() => void)[]> = { pending: [], poll: [], closing: [] };
  /** Node's thread pool is never quicker than an immediate, so its results wait here for a turn. */
  readonly #inThreadPool: (() => void)[] = [];
  readonly #signals: (() => void)[] = [];
  readonly #rest: (() => void)[] = [];
  readonly #handles = new Set<object>();
  readonly #schedule: Schedule;
  readonly #steps = this.#run();
  #tracked = 0;
  #alarm: number | undefined;
  #stopped = false;

  constructor(createSchedule: (loop: EventLoop) => Schedule) {
    this.#schedule = createSchedule(this);
  }

  /** Delivers the result of work that Node does on its thread pool, and keeps the process alive until then. */
  later(task: () => void): void {
    this.#inThreadPool.push(inThisContext(task));
    this.wake();
  }

  /** The same for work that takes Node long enough for timers to fire meanwhile, such as hashing a password. */
  muchLater(task: () => void): void {
    this.#schedule.after(SLOW_WORK_MS, () => this.later(task));
  }

  /** Runs a task when its phase next begins. */
  during(phase: Phase, task: () => void): void {
    this.#queues[phase].push(inThisContext(task));
    this.wake();
  }

  /** Runs a task after the next poll, unless the process has ended by then. */
  ifAlive(task: () => void): void {
    this.#signals.push(task);
    this.wake();
  }

  /** Continues the task that is running, once the ticks and promises that it has started are done. */
  afterTicks(rest: () => void): void {
    this.#rest.push(inThisContext(rest));
  }

  /** Brings work that the browser does into the loop. The promise that is returned settles as I/O does. */
  track<T>(work: Promise<T>): Promise<T> {
    this.#tracked++;
    return new Promise((resolve, reject) => {
      const deliver =
        <V>(settle: (value: V) => void) =>
        (value: V): void => {
          this.#tracked--;
          this.later(() => settle(value));
        };
      work.then(deliver(resolve), deliver(reject));
    });
  }

  /** Runs a function in the async context that is current now, as a handle does with its callbacks. */
  captureContext(): (task: () => void) => void {
    return inThisContext((task: () => void) => task());
  }

  /** Keeps the process alive, as a listening server does. */
  hold(handle: object): void {
    this.#handles.add(handle);
  }

  release(handle: object): void {
    if (this.#handles.delete(handle)) this.wake();
  }

  isAlive(): boolean {
    return this.#hasWork() || this.#handles.size + this.#tracked > 0 || this.#schedule.needsTimers();
  }

  /** Says that there may be something to do. */
  wake(): void {
    if (!this.#stopped) this.#checkpoints.request();
  }

  get isStopped(): boolean {
    return this.#stopped;
  }

  stop(): void {
    this.#stopped = true;
  }

  #step(): void {
    if (this.#stopped) return;
    native.clearTimeout(this.#alarm);
    context.frame = undefined;
    if (this.#steps.next().value !== 'idle') this.wake();
  }

  *#run(): Steps {
    for (;;) {
      yield* this.#settle();
      this.clock.turn(this.#tracked === 0);
      const now = this.clock.forTimers();
      if (now >= this.#schedule.timersDueAt && (!this.onEmpty || this.isAlive())) yield* this.#runTimers(now);
      while (this.onEmpty && !this.isAlive()) yield* this.#runAll([this.onEmpty]);

      const { pending, poll, closing } = this.#queues;
      yield* this.#runAll(pending.splice(0));
      if (!this.#hasWork() && this.#signals.length === 0) yield* this.#wait();
      yield* this.#runAll([...poll.splice(0), ...this.#signals.splice(0)]);
      yield* this.#runAll(pending.splice(0));
      for (const task of this.#inThreadPool.splice(0)) poll.push(task);
      // If the last immediate throws, Node goes on to those that were meant for the next turn.
      while (yield* this.#runEach(this.#schedule.takeImmediates()));
      // libuv closes the last handle first.
      yield* this.#runAll(closing.splice(0).reverse());
    }
  }

  #hasWork(): boolean {
    const { pending, poll, closing } = this.#queues;
    return (
      pending.length + poll.length + closing.length + this.#inThreadPool.length > 0 ||
      this.#schedule.needsImmediates()
    );
  }

  /** Waits for the next timer, or to be woken. A steady clock does not wait, but moves on. */
  *#wait(): Steps {
    if (this.onEmpty && !this.isAlive()) return;
    const ms = this.#schedule.timersDueAt - this.clock.forTimers();
    if (ms <= 0) return;
    const ring = (skipped: number): void => {
      this.clock.skip(skipped);
      this.wake();
    };
    if (ms < Infinity) {
      if (!this.clock.isSteady) this.#alarm = native.setTimeout(() => ring(0), ms);
      else if (this.#tracked > 0) this.#alarm = native.setTimeout(() => ring(1), CRAWL_MS);
      else ring(ms);
    }
    yield 'idle';
    yield* this.#settle();
  }

  *#runAll(tasks: Iterable<() => void>): Steps {
    if (yield* this.#runEach(tasks)) yield* this.#settle(true);
  }

  /** True if the last task threw. */
  *#runEach(tasks: Iterable<() => void>): Steps<boolean> {
    let threw = false;
    for (const first of tasks) {
      for (let task: (() => void) | undefined = first; task; task = this.#rest.shift()) {
        this.callbacks++;
        // After an exception that was handled, Node goes straight on to the next callback.
        threw = !this.#call(task);
        if (!threw || this.#stopped) yield* this.#settle(true);
      }
    }
    return threw;
  }

  *#runTimers(now: number): Steps {
    for (;;) {
      try {
        this.callbacks++;
        this.#schedule.runTimers(now);
        return yield* this.#settle(true);
      } catch (error) {
        if (error !== BETWEEN_TIMERS) this.#schedule.uncaught(error);
        if (error === BETWEEN_TIMERS || this.#stopped) yield* this.#settle(true);
      }
    }
  }

  /** What follows every callback: all ticks, then all promises, until neither is left; then unhandled rejections. */
  *#settle(codeHasRun = false): Steps {
    for (let busy = codeHasRun; ; busy = false) {
      if (!busy && !this.#schedule.hasTicks()) {
        const rejections = this.#checkpoints.takeRejections();
        if (rejections.length === 0) return;
        rejections.forEach(this.#schedule.noteRejection);
      }
      while (!this.#stopped && !this.#call(this.#schedule.runTicks));
      yield;
    }
  }

  /** False if it threw. */
  #call(task: () => void): boolean {
    try {
      task();
      return true;
    } catch (error) {
      this.#schedule.uncaught(error);
      return false;
    }
  }
}
