import { nativeError } from '../internals.ts';
import {
  browser,
  bytesOf,
  codecNumbered,
  CODECS,
  type Encoding,
  ENCODINGS,
  strictly,
  utf8,
} from '../text/codecs.ts';
import { search } from '../text/search.ts';

type Where = [offset: number, forwards: boolean, end: number];

/** What Node's JavaScript expects to be told. */
const FILL = { done: 0, emptyPattern: -1, outOfBounds: -2 };
const ATOB = { danglingDigit: -1, badCharacter: -2 };
const BTOA_FAILED = -1;

function checked(bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return bytesOf(bytes);
  throw nativeError(TypeError, 'ERR_INVALID_ARG_TYPE', 'argument must be a buffer');
}

const outOfRange = (): Error => nativeError(RangeError, 'ERR_OUT_OF_RANGE', 'Index out of range');

const slice =
  (encoding: Encoding) =>
  (buffer: unknown, start = 0, end?: number): string => {
    const bytes = checked(buffer);
    if (start < 0 || (end !== undefined && (end < 0 || end > bytes.length))) throw outOfRange();
    return CODECS[encoding].toText(bytes.subarray(start, end));
  };

const write =
  (encoding: Encoding) =>
  (buffer: unknown, text: unknown, offset = 0, length = Infinity): number => {
    const bytes = checked(buffer);
    if (typeof text !== 'string')
      throw nativeError(TypeError, 'ERR_INVALID_ARG_TYPE', 'argument must be a string');
    if (offset < 0 || length < 0) throw outOfRange();
    if (offset > bytes.length)
      throw nativeError(RangeError, 'ERR_BUFFER_OUT_OF_BOUNDS', '"offset" is outside of buffer bounds');

    const target = bytes.subarray(offset, offset + length);
    if (encoding === 'utf8') return utf8.encodeInto(text, target).written;
    const room = encoding === 'utf16le' ? target.length & ~1 : target.length;
    const source = CODECS[encoding].toBytes(text).subarray(0, room);
    target.set(source);
    return source.length;
  };

function compare(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  let i = 0;
  while (i < shared && a[i] === b[i]) i++;
  return Math.sign(i < shared ? (a[i] ?? 0) - (b[i] ?? 0) : a.length - b.length);
}

function fill(buffer: Uint8Array, value: unknown, start: number, end: number, encoding?: string): number {
  if (start > end || end > buffer.length) return FILL.outOfBounds;
  let pattern: Uint8Array;
  if (typeof value === 'string') pattern = Buffer.from(value, encoding as BufferEncoding);
  else pattern = ArrayBuffer.isView(value) ? bytesOf(value) : Uint8Array.of(value as number);

  const target = bytesOf(buffer).subarray(start, end);
  if (pattern.length === 0 && target.length > 0) return FILL.emptyPattern;
  target.set(pattern.subarray(0, target.length));
  for (let done = pattern.length; done < target.length; done *= 2) target.copyWithin(done, 0, done);
  return FILL.done;
}

const swap =
  (size: number) =>
  (buffer: Uint8Array): Uint8Array => {
    const bytes = bytesOf(buffer);
    for (let at = 0; at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
    return buffer;
  };

function atob(text: string): string | number {
  try {
    return browser.atob(text);
  } catch {
    const [, digits] = /^([a-z\d+/]*)={0,2}$/i.exec(text.replace(/[\t\n\f\r ]/g, '')) ?? [];
    return digits && digits.length % 4 === 1 ? ATOB.danglingDigit : ATOB.badCharacter;
  }
}

const stepFor = (encoding: number): number => (ENCODINGS[encoding] === 'utf16le' ? 2 : 1);

/** The native half of Node's Buffer. */
export function bufferBinding(): object {
  return {
    kMaxLength: Number.MAX_SAFE_INTEGER,
    kStringMaxLength: 2 ** 29 - 24,
    createUnsafeArrayBuffer: (size: number) => new ArrayBuffer(size),
    copyArrayBuffer: (to: ArrayBuffer, at: number, from: ArrayBuffer, start: number, count: number) =>
      new Uint8Array(to).set(new Uint8Array(from, start, count), at),
    setDetachKey: () => undefined,
    byteLengthUtf8: (text: string) => utf8.encode(text).length,

    asciiSlice: slice('ascii'),
    base64Slice: slice('base64'),
    base64urlSlice: slice('base64url'),
    hexSlice: slice('hex'),
    latin1Slice: slice('latin1'),
    ucs2Slice: slice('utf16le'),
    utf8Slice: slice('utf8'),

    asciiWriteStatic: write('ascii'),
    base64Write: write('base64'),
    base64urlWrite: write('base64url'),
    hexWrite: write('hex'),
    latin1WriteStatic: write('latin1'),
    ucs2Write: write('utf16le'),
    utf8WriteStatic: write('utf8'),

    compare: (a: unknown, b: unknown) => compare(checked(a), checked(b)),
    compareOffset: (a: unknown, b: unknown, bStart: number, aStart: number, bEnd: number, aEnd: number) =>
      compare(checked(a).subarray(aStart, aEnd), checked(b).subarray(bStart, bEnd)),
    copy: (source: unknown, target: unknown, at: number, start: number, count: number) =>
      checked(target).set(checked(source).subarray(start, start + count), at),
    fill,

    indexOfNumber: (bytes: unknown, byte: number, ...where: Where) =>
      search(checked(bytes), Uint8Array.of(byte), ...where),
    indexOfBuffer: (
      bytes: unknown,
      sought: Uint8Array,
      offset: number,
      encoding: number,
      forwards: boolean,
      end: number,
    ) => search(checked(bytes), sought, offset, forwards, end, stepFor(encoding)),
    indexOfString: (
      bytes: unknown,
      text: string,
      offset: number,
      encoding: number,
      forwards: boolean,
      end: number,
    ) =>
      search(checked(bytes), codecNumbered(encoding).toBytes(text), offset, forwards, end, stepFor(encoding)),

    swap16: swap(2),
    swap32: swap(4),
    swap64: swap(8),
    isAscii: (bytes: Uint8Array | ArrayBuffer) => bytesOf(bytes).every((byte) => byte < 0x80),
    isUtf8: (bytes: Uint8Array | ArrayBuffer) => strictly('utf-8', bytesOf(bytes)) !== undefined,
    atob,
    btoa: (text: string) => (/[^\0-\xff]/.test(text) ? BTOA_FAILED : browser.btoa(text)),
  };
}
