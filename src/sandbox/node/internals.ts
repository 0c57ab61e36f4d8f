/** The types of the few internal modules of Node's that the sandbox calls itself. */
import type { inspect } from 'node:util';
import type { NodeLoader } from './loader.ts';

type ErrorClass = new (...args: unknown[]) => Error;

interface Errors {
  AbortError: ErrorClass;
  codes: Record<string, ErrorClass>;
  defaultPrepareStackTrace: (error: unknown, frames: string[]) => string;
}

type Validators = Record<
  | 'validateAbortSignal'
  | 'validateFunction'
  | 'validateInteger'
  | 'validateNumber'
  | 'validateObject'
  | 'validateString',
  (value: unknown, name: string, least?: number, most?: number) => void
>;

export const errorsOf = (node: NodeLoader): Errors => node.require('internal/errors');
export const validatorsOf = (node: NodeLoader): Validators => node.require('internal/validators');
export const inspectOf = (node: NodeLoader): typeof inspect =>
  node.require<{ inspect: typeof inspect }>('internal/util/inspect').inspect;

/** One of Node's coded errors, such as ERR_INVALID_ARG_TYPE, with Node's own message. */
export function codedError(node: NodeLoader, code: string, ...args: unknown[]): Error {
  return new (errorsOf(node).codes[code] as ErrorClass)(...args);
}

/** An error as Node's C++ makes them, which is plainer than a coded one. */
export function nativeError(Type: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new Type(message), { code });
}
