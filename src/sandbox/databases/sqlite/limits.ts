import { badType, type Fields, isInt32, option, optional, outOfRange } from './arguments.ts';
import type { Connection } from './connection.ts';

/** In the order of SQLite's numbers for them. */
const NAMES = [
  'length',
  'sqlLength',
  'column',
  'exprDepth',
  'compoundSelect',
  'vdbeOp',
  'functionArg',
  'attach',
  'likePatternLength',
  'variableNumber',
  'triggerDepth',
];
const UNCHANGED = -1;
const HIGHEST = 2 ** 31 - 1;

/** Checks the option `limits`, and returns a function that applies it. */
export function readLimits(options: Fields): (connection: Connection) => void {
  const given = option(options, 'limits', 'an object') ?? {};
  const values = NAMES.map((name) => {
    const value = optional(given[name], `options.limits.${name}`, 'an integer');
    if (value !== undefined && value < 0)
      throw outOfRange(`The "options.limits.${name}" argument must be non-negative.`);
    return value ?? UNCHANGED;
  });
  return ({ api, pointer }) => values.forEach((value, id) => api.call('limit', pointer, id, value));
}

/** `database.limits`, whose members look like plain values, and are read from SQLite and written to it. */
export function createLimits(connection: () => Connection): object {
  function exchange(key: string | symbol, value = UNCHANGED): number {
    const { api, pointer } = connection();
    return api.call('limit', pointer, NAMES.indexOf(key as string), value);
  }
  const isLimit = (key: string | symbol): boolean => NAMES.includes(key as string);
  // Kept up to date for `inspect`, which looks behind a proxy.
  const shown = Object.fromEntries(NAMES.map((name) => [name, exchange(name)]));

  return new Proxy(shown, {
    get: (target, key): unknown => (isLimit(key) ? exchange(key) : Reflect.get(target, key)),
    set(target, key, value): boolean {
      if (!isLimit(key)) return Reflect.set(target, key, value);
      connection();
      if (!isInt32(value) && value !== Infinity)
        throw badType('Limit value must be a non-negative integer or Infinity.');
      if (value < 0) throw outOfRange('Limit value must be non-negative.');
      exchange(key, Math.min(value as number, HIGHEST));
      return Reflect.set(target, key, exchange(key));
    },
  });
}
