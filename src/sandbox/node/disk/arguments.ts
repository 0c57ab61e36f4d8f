/** The checks that `node:fs` leaves to its C++, in that code's words. */
import { coded } from './system-call.ts';

const LARGEST_INT = 2 ** 31 - 1;
const LARGEST_MODE = 7;

function describe(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'symbol') return String(value);
  if (typeof value === 'function') return 'function';
  if (typeof value === 'object')
    return `an instance of ${(value.constructor as { name: string } | undefined)?.name ?? 'Object'}`;
  if (typeof value !== 'string') return `type ${typeof value} (${(value as bigint | boolean).toString()})`;
  const text = value.length > 28 ? `${value.slice(0, 25)}...` : value;
  return `type string (${text.includes("'") ? JSON.stringify(text) : `'${text}'`})`;
}

export function checkDescriptor(fd: unknown): number {
  if (typeof fd !== 'number') {
    const message = `The "fd" argument must be of type number. Received ${describe(fd)}`;
    throw coded(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
  }
  const isOutside = Number.isFinite(fd) && (fd < 0 || fd > LARGEST_INT);
  if (!isOutside && Number.isInteger(fd)) return fd;
  const rule = isOutside ? `>= 0 && <= ${LARGEST_INT}` : 'an integer';
  const message = `The value of "fd" is out of range. It must be ${rule}. Received ${fd}`;
  throw coded(new RangeError(message), 'ERR_OUT_OF_RANGE');
}

/** The mode of `access` or `copyFile`, each of which has three flags. */
export function checkMode(mode: unknown): number {
  if (mode === undefined || mode === null) return 0;
  if (typeof mode !== 'number')
    throw coded(new TypeError('mode must be int32 or null/undefined'), 'ERR_INVALID_ARG_TYPE');
  if (!Number.isFinite(mode)) throw coded(new RangeError('mode is out of range'), 'ERR_OUT_OF_RANGE');
  const flags = mode | 0;
  if (flags >= 0 && flags <= LARGEST_MODE) return flags;
  const message = `mode is out of range: >= 0 && <= ${LARGEST_MODE}`;
  throw coded(new RangeError(message), 'ERR_OUT_OF_RANGE');
}
