import { describe } from '../system-errors.ts';
import { toText } from './names-as-bytes.ts';

/** How a system call fails. Most are caught at once, so it has no stack, which would cost more than the call. */
export class Failure {
  readonly code: string;
  constructor(code: string) {
    this.code = code;
  }
}

export function fail(code: string): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  throw new Failure(code);
}

export function attempt<T>(call: () => T): T | Failure {
  try {
    return call();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** The call's result, or undefined if it fails. */
export function quietly<T>(call: () => T): T | undefined {
  const result = attempt(call);
  return result instanceof Failure ? undefined : result;
}

/** The error that Node makes of a failure that libuv reports. */
export function systemError({ code }: Failure, syscall: string, names: string[]): Error {
  const { errno, description } = describe(code);
  const [path, dest] = names.map(toText);
  const places = names.map((name) => ` '${toText(name)}'`).join(' ->');
  return Object.assign(
    new Error(`${code}: ${description}, ${syscall}${places}`),
    { errno, code, syscall },
    path === undefined || { path },
    dest === undefined || { dest },
  );
}

export function systemCall<T>(syscall: string, names: string[], call: () => T): T {
  const result = attempt(call);
  if (result instanceof Failure) throw systemError(result, syscall, names);
  return result;
}

/** An error from Node's C++, whose code is not repeated in its stack. */
export const coded = <E extends Error>(error: E, code: string): E => Object.assign(error, { code });
