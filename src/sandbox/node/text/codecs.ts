/** Buffer's encodings, as lenient as Node's. */

interface Codec {
  toBytes: (text: string) => Uint8Array;
  toText: (bytes: Uint8Array) => string;
}

/** In the order of Node's own enumeration. */
export const ENCODINGS = [
  'ascii',
  'utf8',
  'base64',
  'utf16le',
  'latin1',
  'hex',
  'buffer',
  'base64url',
] as const;
export type Encoding = Exclude<(typeof ENCODINGS)[number], 'buffer'>;

/** The browser's own, taken before Node's replace them. */
export const browser = { atob: atob.bind(globalThis), btoa: btoa.bind(globalThis), TextDecoder };
export const utf8 = new TextEncoder();
const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const ARGUMENTS_AT_ONCE = 8192;
const HEX_DIGITS = '0123456789abcdef';

export function bytesOf(source: ArrayBufferView | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

function fromCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < codes.length; at += ARGUMENTS_AT_ONCE) {
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      codes.subarray(at, at + ARGUMENTS_AT_ONCE),
    ) as string;
  }
  return text;
}

function toCodes<T extends Uint8Array | Uint16Array>(text: string, codes: T): T {
  for (let i = 0; i < text.length; i++) codes[i] = text.charCodeAt(i);
  return codes;
}

const lowBytes = (text: string): Uint8Array => toCodes(text, new Uint8Array(text.length));
/** Node reads hex and base64 by the low byte of each character. */
const narrow = (text: string): string => (/[^\0-\xff]/.test(text) ? fromCodes(lowBytes(text)) : text);

/** Either alphabet will do, other characters are skipped, and the first `=` ends the text. */
function fromBase64(text: string): Uint8Array {
  const digits = narrow(text)
    .replace(/=.*|[^\w+/-]/gs, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  return lowBytes(browser.atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

const valueOfDigit = (code: number): number => (code & 15) + (code > 64 ? 9 : 0);

/** Stops at the first pair that is not hex. */
function fromHex(text: string): Uint8Array {
  const [digits = ''] = /^[\da-f]*/i.exec(narrow(text)) ?? [];
  const bytes = new Uint8Array(digits.length >> 1);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = valueOfDigit(digits.charCodeAt(2 * i)) * 16 + valueOfDigit(digits.charCodeAt(2 * i + 1));
  return bytes;
}

function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, i) => {
    digits[2 * i] = HEX_DIGITS.charCodeAt(byte >> 4);
    digits[2 * i + 1] = HEX_DIGITS.charCodeAt(byte & 15);
  });
  return utf8Decoder.decode(digits);
}

const toBase64 = (bytes: Uint8Array): string => browser.btoa(fromCodes(bytes));

export const CODECS: Record<Encoding, Codec> = {
  ascii: { toBytes: lowBytes, toText: (bytes) => fromCodes(bytes.map((byte) => byte & 0x7f)) },
  latin1: { toBytes: lowBytes, toText: fromCodes },
  utf8: { toBytes: (text) => utf8.encode(text), toText: (bytes) => utf8Decoder.decode(bytes) },
  utf16le: {
    toBytes: (text) => bytesOf(toCodes(text, new Uint16Array(text.length))),
    toText: (bytes) => fromCodes(new Uint16Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 1)),
  },
  hex: { toBytes: fromHex, toText: toHex },
  base64: { toBytes: fromBase64, toText: toBase64 },
  base64url: {
    toBytes: fromBase64,
    toText: (bytes) => toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
  },
};

export function codecNumbered(number: number): Codec {
  return CODECS[ENCODINGS[number] as Encoding];
}

/** The text, or undefined if the bytes are not well-formed in this encoding of the browser's. */
export function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new browser.TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
