/**
 * What AsyncLocalStorage keeps its stores in. V8 carries it across promises for Node, but not for a page. So the
 * engine wraps the operand of every `await` in one of the hooks below (see trace-awaits.ts), and once code
 * asks for `node:async_hooks`, they and `then` carry it. Promises settle in the same order either way.
 */
import { ran } from '../../reached.ts';
import { thrownWatch as thrown } from '../../thrown/watch.ts';
import { native } from './native.ts';

type Callback = (...args: never[]) => unknown;
type Step = IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
type Source = Partial<Record<'next' | 'return', () => Step>>;

export const context: { frame: unknown } = { frame: undefined };

const resolve = Promise.resolve.bind(Promise);
const realThen = Reflect.get(Promise.prototype, 'then') as (...callbacks: unknown[]) => Promise<unknown>;
let tracing = false;

/** Makes a function run in the context that is current now. */
export function inThisContext<F extends Callback>(callback: F): F {
  const { frame } = context;
  return function (this: unknown, ...args) {
    const outer = context.frame;
    context.frame = frame;
    try {
      return callback.apply(this, args);
    } finally {
      context.frame = outer;
    }
  } as F;
}

const keepingContext = (callback: unknown): unknown =>
  typeof callback === 'function' ? inThisContext(callback as Callback) : callback;

/** `promise.then`, as Node's own library calls it. */
export function then(promise: unknown, ...callbacks: unknown[]): Promise<unknown> {
  return realThen.apply(promise, tracing ? callbacks.map(keepingContext) : callbacks);
}

/** A promise's callbacks run one straight after another, so ours sets the scene for the `await` that follows. */
function awaiting(value: unknown): unknown {
  if (!tracing) return value;
  const { frame } = context;
  const restore = (): void => void (context.frame = frame);
  // Any other thenable has its `then` called in a microtask.
  if (!(value instanceof Promise)) native.queueMicrotask(restore);
  const promise = resolve(value);
  void realThen.call(promise, restore, restore);
  return promise;
}

/** The same for the awaits that a `for await` loop makes by itself. */
function iterating(iterable: Partial<Record<symbol, () => Source>> | undefined): unknown {
  const open = tracing && (iterable?.[Symbol.asyncIterator] ?? iterable?.[Symbol.iterator]);
  if (!open) return iterable;
  const isAsync = iterable?.[Symbol.asyncIterator] !== undefined;
  const source = open.call(iterable);

  function take(method: 'next' | 'return'): unknown {
    const step = source[method]?.();
    if (isAsync) return awaiting(step);
    const { value, done } = step as IteratorResult<unknown, unknown>;
    const close = (error: unknown): never => {
      if (method === 'next' && !done) void source.return?.();
      throw error;
    };
    return awaiting(then(resolve(value), (value: unknown) => ({ value, done }), close));
  }
  const iterator = { next: () => take('next'), return: source.return && (() => take('return')) };
  return { [Symbol.asyncIterator]: () => iterator };
}

/** Declared just before an `await using`, and so disposed of straight after the await that it makes. */
function keeping(): Disposable | undefined {
  const { frame } = context;
  return tracing ? { [Symbol.dispose]: () => void (context.frame = frame) } : undefined;
}

// The one global that Node lacks, so it holds whatever else edited code calls.
Object.defineProperty(globalThis, '$trace', {
  value: Object.freeze({ awaiting, iterating, keeping, thrown, ran }),
});

export function startTracing(): void {
  tracing = true;
  const fromAsync = Array.fromAsync as (...args: unknown[]) => unknown;
  Object.assign(Array, {
    fromAsync(items: Parameters<typeof iterating>[0], map?: unknown, self?: unknown): unknown {
      return fromAsync.call(this, iterating(items), keepingContext(map), self);
    },
  });
  void Object.assign(Promise.prototype, {
    then(fulfilled: unknown, rejected: unknown): Promise<unknown> {
      return then(this, fulfilled, rejected);
    },
  });
}
