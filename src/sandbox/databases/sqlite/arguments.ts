/** The errors of `node:sqlite`, and its checks of arguments, in the words of Node's C++. */

const coded =
  (Kind: ErrorConstructor, code: string) =>
  (message: string): Error =>
    Object.assign(new Kind(message), { code });

export const badState = coded(Error, 'ERR_INVALID_STATE');
export const badType = coded(TypeError, 'ERR_INVALID_ARG_TYPE');
export const badValue = coded(TypeError, 'ERR_INVALID_ARG_VALUE');
export const outOfRange = coded(RangeError, 'ERR_OUT_OF_RANGE');
export const sqliteError = coded(Error, 'ERR_SQLITE_ERROR');

export type Fields = Record<string, unknown>;
export type Callable = (...args: unknown[]) => unknown;

interface Kinds {
  'a boolean': boolean;
  'a function': Callable;
  'a string': string;
  'a Uint8Array': Uint8Array;
  'an integer': number;
  'an object': Fields;
}

export const isInt32 = (value: unknown): value is number =>
  typeof value === 'number' && Object.is(value | 0, value);

const TESTS: Record<keyof Kinds, (value: unknown) => boolean> = {
  'a boolean': (value) => typeof value === 'boolean',
  'a function': (value) => typeof value === 'function',
  'a string': (value) => typeof value === 'string',
  'a Uint8Array': (value) => value instanceof Uint8Array,
  'an integer': isInt32,
  'an object': (value) => Object(value) === value,
};

export function required<K extends keyof Kinds>(value: unknown, name: string, kind: K): Kinds[K] {
  if (!TESTS[kind](value)) throw badType(`The "${name}" argument must be ${kind}.`);
  return value as Kinds[K];
}

export function optional<K extends keyof Kinds>(value: unknown, name: string, kind: K): Kinds[K] | undefined {
  return value === undefined ? undefined : required(value, name, kind);
}

export function option<K extends keyof Kinds>(options: Fields, name: string, kind: K): Kinds[K] | undefined {
  return optional(options[name], `options.${name}`, kind);
}

/** Reads options that are true or false, in the order of their defaults. */
export function flags<T extends Record<keyof T, boolean>>(options: Fields, defaults: T): T {
  const read = Object.entries(defaults).map(([name, usual]) => [
    name,
    option(options, name, 'a boolean') ?? usual,
  ]);
  return Object.fromEntries(read) as T;
}

/** Options that may be left out, but that may not be passed as undefined. */
export const lastOptions = (rest: unknown[]): Fields =>
  rest.length > 0 ? required(rest[0], 'options', 'an object') : {};

/** A URL is handed on as it is, since SQLite reads `file:` itself. */
export function checkPath(path: unknown): string | Uint8Array {
  if (path instanceof Uint8Array && !path.includes(0)) return path.slice();
  const text = Object(path) === path ? (path as Fields).href : path;
  if (typeof text !== 'string' || text.includes('\0'))
    throw badType('The "path" argument must be a string, Uint8Array, or URL without null bytes.');
  if (text !== path && !text.startsWith('file:'))
    throw coded(TypeError, 'ERR_INVALID_URL_SCHEME')('The URL must be of scheme file:');
  return text;
}
