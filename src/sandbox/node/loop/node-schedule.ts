import type { EventLoop } from '../event-loop.ts';
import type { NodeLoader } from '../loader.ts';
import { context, inThisContext } from './async-context.ts';
import { asyncWrapBinding } from './async-wrap.ts';
import { native } from './native.ts';
import { BETWEEN_TIMERS, type Schedule } from './schedule.ts';

interface Immediate {
  _destroyed: boolean;
}

interface InternalTimers {
  getTimerCallbacks: (between: () => void) => {
    processImmediate: () => void;
    /** Returns when the next timer is due, negated if all are unref'd, or 0 if there is none. */
    processTimers: (now: number) => number;
  };
  setUnrefTimeout: (task: () => void, ms: number) => { ref: () => void };
  immediateQueue: { head: Immediate | null } & Record<'append' | 'remove', (immediate: Immediate) => void>;
}

const REJECTION_EVENTS = {
  kPromiseRejectWithNoHandler: 0,
  kPromiseHandlerAddedAfterReject: 1,
  kPromiseRejectAfterResolved: 2,
  kPromiseResolveAfterResolved: 3,
};

/** Puts Node's own timers, ticks and rejection tracking on the loop, by being the C++ that they talk to. */
export function createSchedule(node: NodeLoader, loop: EventLoop, uncaught: Schedule['uncaught']): Schedule {
  const timeoutInfo = new Int32Array(1);
  const immediateInfo = new Uint32Array(3);
  let hasTicks = 0;
  let runTicks: () => void;
  let onRejection: (event: number, promise: unknown, reason: unknown) => void;
  let callbacks: ReturnType<InternalTimers['getTimerCallbacks']> | undefined;

  const now = (): number => loop.clock.forTimers();
  const wake = (): void => loop.wake();
  const timers = (): InternalTimers => node.require('internal/timers');
  const lists = (): NonNullable<typeof callbacks> =>
    (callbacks ??= timers().getTimerCallbacks(() => {
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- a signal, which the loop catches
      throw BETWEEN_TIMERS;
    }));

  /** Node runs its whole queue in one call, so it is given one immediate at a time, and the rest wait here. */
  const aside: Immediate[] = [];
  function setImmediatesAside(): void {
    const queue = timers().immediateQueue;
    for (; queue.head; queue.remove(queue.head)) aside.push(queue.head);
  }

  const schedule: Schedule = {
    timersDueAt: Infinity,
    hasTicks: () => hasTicks === 1,
    needsImmediates: () => immediateInfo[1] !== 0,
    needsTimers: () => timeoutInfo[0] !== 0,
    runTicks: () => runTicks(),
    *takeImmediates(): Iterable<() => void> {
      setImmediatesAside();
      for (const immediate of aside.splice(0)) {
        if (immediate._destroyed) continue;
        setImmediatesAside();
        timers().immediateQueue.append(immediate);
        yield lists().processImmediate;
      }
    },
    runTimers(time): void {
      const next = Math.abs(lists().processTimers(time));
      schedule.timersDueAt = next === 0 ? Infinity : Math.max(next, now() + 1);
    },
    after: (ms, task) => timers().setUnrefTimeout(task, ms).ref(),
    noteRejection: ({ handled, promise, reason }) => onRejection(Number(handled), promise, reason),
    uncaught,
  };

  node.addBindings({
    async_wrap: asyncWrapBinding,
    async_context_frame: () => ({
      getContinuationPreservedEmbedderData: () => context.frame,
      setContinuationPreservedEmbedderData: (frame: unknown) => void (context.frame = frame),
    }),
    task_queue: () => ({
      tickInfo: {
        get 0(): number {
          return hasTicks;
        },
        set 0(value: number) {
          hasTicks = value;
          if (value) wake();
        },
        1: 0,
      },
      promiseRejectEvents: REJECTION_EVENTS,
      setTickCallback: (callback: typeof runTicks) => (runTicks = callback),
      setPromiseRejectCallback: (callback: typeof onRejection) => (onRejection = callback),
      // They run when the loop yields, which it does straight after.
      runMicrotasks: () => undefined,
      enqueueMicrotask: (task: () => void) =>
        native.queueMicrotask(
          inThisContext(() => {
            try {
              task();
            } catch (error) {
              uncaught(error);
            }
          }),
        ),
    }),
    timers: () => ({
      timeoutInfo,
      immediateInfo,
      getLibuvNow: now,
      toggleTimerRef: wake,
      toggleImmediateRef: wake,
      scheduleTimer(ms: number): void {
        schedule.timersDueAt = now() + ms;
        wake();
      },
    }),
  });
  return schedule;
}
