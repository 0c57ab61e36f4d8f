import type { Api } from './api.ts';
import { badType, type Callable, type Fields, flags, option, required } from './arguments.ts';
import type { Connection } from './connection.ts';
import { ARGUMENT, readValue, returnError, returnValue } from './values.ts';

const UTF8 = 1;
const DETERMINISTIC = 0x800;
const DIRECT_ONLY = 0x80000;

type Handler = (context: number, args: unknown[]) => void;

/** What SQLite may ask of one of the program's functions. */
interface Definition {
  connection: Connection;
  useBigIntArguments: boolean;
  handlers: Partial<Record<'step' | 'inverse' | 'value' | 'final', Handler>>;
}

/** Defines SQL functions that run JavaScript. C has one pointer for each kind of call, and a number for each function. */
export class Functions {
  readonly #api: Api;
  readonly #definitions = new Map<number, Definition>();
  #count = 0;

  constructor(api: Api) {
    this.#api = api;
  }

  defineScalar(connection: Connection, name: unknown, rest: unknown[]): void {
    const api = this.#api;
    const text = required(name, 'name', 'a string');
    const { useBigIntArguments, varargs, deterministic, directOnly } = flags(
      rest.length > 1 ? required(rest[0], 'options', 'an object') : {},
      { useBigIntArguments: false, varargs: false, deterministic: false, directOnly: false },
    );
    const body = required(rest[rest.length > 1 ? 1 : 0], 'function', 'a function');

    const step: Handler = (context, args) => returnValue(api, context, body(...args));
    const id = this.#add({ connection, useBigIntArguments, handlers: { step } });
    const traits = UTF8 | (deterministic ? DETERMINISTIC : 0) | (directOnly ? DIRECT_ONLY : 0);
    const pointers = [api.callback(this.#step, 'void'), 0, 0, api.callback(this.#forget, 'void')];
    const arity = varargs ? -1 : body.length;
    connection.check(
      api.with(text, (at) =>
        api.call('create_function_v2', connection.pointer, at, arity, traits, id, ...pointers),
      ),
    );
  }

  defineAggregate(connection: Connection, name: unknown, options: Fields): void {
    const api = this.#api;
    const { start, result } = options;
    if (start === undefined)
      throw badType('The "options.start" argument must be a function or a primitive value.');
    const step = required(options.step, 'options.step', 'a function');
    const { useBigIntArguments, varargs, directOnly } = flags(options, {
      useBigIntArguments: false,
      varargs: false,
      directOnly: false,
    });
    const inverse = option(options, 'inverse', 'a function');

    const handlers = aggregating(api, { start, step, inverse, result });
    const id = this.#add({ connection, useBigIntArguments, handlers });
    const pointers = [
      this.#step,
      this.#final,
      inverse && this.#value,
      inverse && this.#inverse,
      this.#forget,
    ].map((callback) => (callback ? api.callback(callback, 'void') : 0));
    // The first parameter is the total so far.
    const arity = varargs ? -1 : Math.max(step.length, inverse?.length ?? 0, 1) - 1;
    const traits = UTF8 | (directOnly ? DIRECT_ONLY : 0);
    connection.check(
      api.with(String(name), (at) =>
        api.call('create_window_function', connection.pointer, at, arity, traits, id, ...pointers),
      ),
    );
  }

  readonly #step = (context: number, count: number, args: number): void =>
    this.#run('step', context, count, args);
  readonly #inverse = (context: number, count: number, args: number): void =>
    this.#run('inverse', context, count, args);
  readonly #value = (context: number): void => this.#run('value', context);
  readonly #final = (context: number): void => this.#run('final', context);
  readonly #forget = (id: number): void => void this.#definitions.delete(id);

  #add(definition: Definition): number {
    this.#definitions.set(++this.#count, definition);
    return this.#count;
  }

  #run(kind: keyof Definition['handlers'], context: number, count = 0, args = 0): void {
    const api = this.#api;
    const { connection, useBigIntArguments, handlers } = this.#definitions.get(
      api.call('user_data', context),
    ) as Definition;
    const read = (_: unknown, i: number): unknown =>
      readValue(api, ARGUMENT, useBigIntArguments, api.heap.int(args + 4 * i));
    connection.callBack(
      () => handlers[kind]?.(context, Array.from({ length: count }, read)),
      () => returnError(api, context, ''),
    );
  }
}

interface Aggregate {
  start: unknown;
  step: Callable;
  inverse: Callable | undefined;
  result: unknown;
}

function aggregating(api: Api, { start, step, inverse, result }: Aggregate): Definition['handlers'] {
  const groups = new Map<number, { total: unknown; isWindow: boolean }>();

  /** SQLite gives each group some zeroed memory, and may give the same to a later one. */
  function groupOf(context: number): { total: unknown; isWindow: boolean } {
    const memory = api.call('aggregate_context', context, 4);
    const known = api.heap.int(memory) === 1 ? groups.get(memory) : undefined;
    const group = known ?? {
      total: typeof start === 'function' ? (start as Callable)() : start,
      isWindow: false,
    };
    api.heap.setInt(memory, 1);
    groups.set(memory, group);
    return group;
  }

  const folding =
    (fold: Callable | undefined): Handler =>
    (context, args) => {
      const group = groupOf(context);
      group.total = fold?.(group.total, ...args);
    };
  const answer = (context: number, total: unknown): void =>
    returnValue(api, context, typeof result === 'function' ? (result as Callable)(total) : total);

  return {
    step: folding(step),
    inverse: folding(inverse),
    value: (context) => answer(context, Object.assign(groupOf(context), { isWindow: true }).total),
    final(context): void {
      const { total, isWindow } = groupOf(context);
      groups.delete(api.call('aggregate_context', context, 0));
      if (!isWindow) answer(context, total);
    },
  };
}
