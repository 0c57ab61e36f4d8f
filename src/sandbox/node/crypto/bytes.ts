/** Whatever Node's JavaScript hands over as bytes. The last is the handle of a secret key. */
export type Binary = ArrayBufferLike | ArrayBufferView | { secret: Uint8Array };

export const NO_BYTES = new Uint8Array();

/** A view of the same memory. Text in an encoding that Node does not know is taken as UTF-8. */
export function bytesOf(value: Binary | string, encoding?: string): Uint8Array {
  if (typeof value === 'string') return Buffer.from(value, isEncoding(encoding) ? encoding : 'utf8');
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return 'secret' in value ? value.secret : new Uint8Array(value);
}

/** For what is kept, or worked on later: the caller is free to change its own bytes meanwhile. */
export const copyOf = (value: Binary = NO_BYTES): Uint8Array<ArrayBuffer> => new Uint8Array(bytesOf(value));

/** A Buffer with memory of its own, since Node often gives out its `buffer` alone. */
export const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(copyOf(bytes).buffer);

export function encoded(bytes: Uint8Array, encoding: string | undefined): Buffer | string {
  return isEncoding(encoding) ? bufferOf(bytes).toString(encoding) : bufferOf(bytes);
}

export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return (
    a.length === b.length && a.reduce((difference, byte, i) => difference | (byte ^ (b[i] ?? 0)), 0) === 0
  );
}

export const joined = (...parts: Uint8Array[]): Uint8Array => copyOf(Buffer.concat(parts));

export const xor = (a: Uint8Array, b: Uint8Array): Uint8Array =>
  Uint8Array.from(a, (byte, i) => byte ^ (b[i] ?? 0));

export const toNumber = (bytes: Uint8Array): bigint => BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

export const bitLength = (value: bigint): number => (value === 0n ? 0 : value.toString(2).length);

/** Big-endian, in as few bytes as will do unless `length` asks for more. */
export function toBytes(value: bigint, length = Math.ceil(bitLength(value) / 8)): Uint8Array {
  if (bitLength(value) > length * 8) throw new RangeError(`The number does not fit in ${length} bytes`);
  return copyOf(Buffer.from(value.toString(16).padStart(length * 2, '0'), 'hex'));
}

function isEncoding(name: string | undefined): name is BufferEncoding {
  return typeof name === 'string' && Buffer.isEncoding(name);
}
