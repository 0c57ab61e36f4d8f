/** Node's rules for turning JavaScript's values into SQLite's, and back. */
import { type Api, TRANSIENT } from './api.ts';
import { badType, badValue, outOfRange } from './arguments.ts';

const TYPE = { INTEGER: 1, FLOAT: 2, TEXT: 3, BLOB: 4 };
/** Node tests the size of an integer's absolute value, which for this one overflows. */
const SMALLEST = -(2n ** 63n);

/** The functions that read a statement's column, and those that read a function's argument. */
const readers = (kind: string): Record<'type' | 'integer' | 'float' | 'text' | 'blob' | 'bytes', string> => ({
  type: `${kind}_type`,
  integer: `${kind}_int64`,
  float: `${kind}_double`,
  text: `${kind}_text`,
  blob: `${kind}_blob`,
  bytes: `${kind}_bytes`,
});
export const COLUMN = readers('column');
export const ARGUMENT = readers('value');

export function readValue(
  api: Api,
  read: typeof COLUMN,
  bigInts: boolean,
  source: number,
  column = 0,
): unknown {
  switch (api.call(read.type, source, column)) {
    case TYPE.INTEGER: {
      const integer = api.call<bigint>(read.integer, source, column);
      if (bigInts) return integer;
      if (Number.isSafeInteger(Number(integer)) || integer === SMALLEST) return Number(integer);
      throw outOfRange(`Value is too large to be represented as a JavaScript number: ${integer}`);
    }
    case TYPE.FLOAT:
      return api.call(read.float, source, column);
    case TYPE.TEXT:
      return api.heap.text(api.call(read.text, source, column), api.call(read.bytes, source, column));
    case TYPE.BLOB:
      return api.heap.at(api.call(read.blob, source, column), api.call(read.bytes, source, column)).slice();
    default:
      return null;
  }
}

export function bytesIn(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer =
    value instanceof ArrayBuffer ||
    (typeof SharedArrayBuffer === 'function' && value instanceof SharedArrayBuffer);
  return isBuffer ? new Uint8Array(value) : undefined;
}

const fits = (integer: bigint): boolean => BigInt.asIntN(64, integer) === integer;

/** Returns SQLite's result code. */
export function bindValue(api: Api, statement: number, index: number, value: unknown): number {
  if (value === null) return api.call('bind_null', statement, index);
  if (typeof value === 'number') return api.call('bind_double', statement, index, value);
  if (typeof value === 'boolean') return api.call('bind_int', statement, index, Number(value));
  if (typeof value === 'bigint') {
    if (!fits(value)) throw badValue('BigInt value is too large to bind.');
    return api.call('bind_int64', statement, index, value);
  }
  const [bind, data] = typeof value === 'string' ? ['bind_text', value] : ['bind_blob', bytesIn(value)];
  if (data === undefined) throw badType(`Provided value cannot be bound to SQLite parameter ${index}.`);
  return api.with(data, (pointer, length) => api.call(bind, statement, index, pointer, length, TRANSIENT));
}

export function returnError(api: Api, context: number, message: string): void {
  api.with(message, (pointer, length) => api.call('result_error', context, pointer, length));
}

/** Sets the result of one of the program's functions. */
export function returnValue(api: Api, context: number, value: unknown): void {
  const give = (kind: string, data: string | Uint8Array): void =>
    api.with(data, (pointer, length) => api.call(kind, context, pointer, length, TRANSIENT));
  const refuse = (message: string): void => returnError(api, context, message);

  if (value === null || value === undefined) api.call('result_null', context);
  else if (typeof value === 'number') api.call('result_double', context, value);
  else if (typeof value === 'string') give('result_text', value);
  else if (ArrayBuffer.isView(value))
    give('result_blob', new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  else if (typeof value === 'bigint' && fits(value)) api.call('result_int64', context, value);
  else if (typeof value === 'bigint') refuse('BigInt value is too large for SQLite');
  else if (value instanceof Promise) refuse('Asynchronous user-defined functions are not supported');
  else refuse('Returned JavaScript value cannot be converted to a SQLite value');
}
