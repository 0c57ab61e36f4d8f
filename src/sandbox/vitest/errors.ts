import type { inspect as nodeInspect } from 'node:util';
import type { TestError } from 'vitest';
import type { Failure } from '../messages.ts';
import { type Printers, toFailure } from './failure.ts';
import type { Library } from './library.ts';
import { createPrinter } from './print.ts';

const TIMEOUT =
  /^(?:(?:Test|Hook) timed out in|The \w+ phase of "around\w+" hook timed out after) ([\d.]+)ms/;
const TIMEOUT_ERROR = /^(?:(?:Test|Hook)Timeout|AroundHook(?:Setup|Teardown))Error: /;

/** What the page is to be told of an error that Vitest has caught. */
export interface Caught {
  failure: Failure;
  /** The limit that ran out, if that is what the error says. */
  limitMs?: number;
}

/** Takes the errors that Vitest catches, while they still hold the values that were compared. */
export class ErrorLog {
  readonly #caught = new WeakMap<TestError, Caught>();
  readonly #library: Library;
  readonly #printers: Printers;

  constructor(library: Library, inspect: typeof nodeInspect) {
    this.#library = library;
    this.#printers = {
      inspect,
      plain: createPrinter(inspect),
      stringify: (value) => library.stringify(value, 10, { printBasicPrototype: false }),
      diff: (actual, expected) =>
        library.processError(
          { showDiff: true, actual, expected },
          { omitAnnotationLines: true, printBasicPrototype: false, truncateThreshold: 200 },
        ).diff,
    };
  }

  describe(thrown: unknown): Failure {
    return toFailure(thrown, this.#printers);
  }

  /** Gives Vitest its usual form of the error, which can take seconds to make and is seldom read. */
  record(thrown: unknown, whole = thrown): TestError {
    const error = onFirstUse(() => this.#library.processError(thrown));
    const failure = this.describe(whole);
    const name = TIMEOUT_ERROR.exec(failure.message)?.[0];
    const limit = name && TIMEOUT.exec(failure.message.slice(name.length))?.[1];
    this.#caught.set(error, { failure, limitMs: limit ? Number(limit) : undefined });
    return error;
  }

  /** A hook can also put an error of its own among a test's results. */
  find(error: TestError): Caught {
    return this.#caught.get(error) ?? { failure: this.describe(error) };
  }
}

function onFirstUse<T extends object>(make: () => T): T {
  let made: T | undefined;
  const value = (): T => (made ??= make());
  return new Proxy({} as T, {
    get: (_, key) => Reflect.get(value(), key),
    set: (_, key, content) => Reflect.set(value(), key, content),
    has: (_, key) => Reflect.has(value(), key),
    ownKeys: () => Reflect.ownKeys(value()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(value(), key),
  });
}
