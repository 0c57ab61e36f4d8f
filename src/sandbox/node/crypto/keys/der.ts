/** The little of ASN.1's distinguished encoding that keys are written in. */
import { joined, toBytes, toNumber } from '../bytes.ts';

export const TAG = {
  integer: 2,
  bits: 3,
  octets: 4,
  null: 5,
  oid: 6,
  sequence: 0x30,
  first: 0xa0,
  second: 0xa1,
};

export interface Element {
  tag: number;
  content: Uint8Array;
  /** With its tag and length. */
  whole: Uint8Array;
}

function extentOf(bytes: Uint8Array): [start: number, end: number] {
  const first = bytes[1] ?? 0;
  const start = first < 0x80 ? 2 : 2 + (first & 0x7f);
  return [start, start + (first < 0x80 ? first : Number(toNumber(bytes.subarray(2, start))))];
}

export const isCutShort = (bytes: Uint8Array): boolean => extentOf(bytes)[1] > bytes.length;

/** Reads one element, and ignores what follows it. */
export function read(bytes: Uint8Array): Element {
  if (isCutShort(bytes)) throw new RangeError('The element is cut short');
  const [start, end] = extentOf(bytes);
  return { tag: bytes[0] ?? 0, content: bytes.subarray(start, end), whole: bytes.subarray(0, end) };
}

export function contentOf(element: Element | undefined, tag: number): Uint8Array {
  if (element?.tag !== tag) throw new TypeError('The element has another tag');
  return element.content;
}

export function membersOf(sequence: Element | undefined): Element[] {
  const members = [];
  for (let rest = contentOf(sequence, TAG.sequence); rest.length > 0;) {
    const member = read(rest);
    members.push(member);
    rest = rest.subarray(member.whole.length);
  }
  return members;
}

export const integerOf = (element: Element | undefined): bigint => toNumber(contentOf(element, TAG.integer));
export const bitsOf = (element: Element | undefined): Uint8Array => contentOf(element, TAG.bits).subarray(1);
export const oidOf = (element: Element | undefined): string =>
  Buffer.from(contentOf(element, TAG.oid)).toString('hex');

export function write(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const content = joined(...parts);
  const size = toBytes(BigInt(content.length));
  const length = content.length < 0x80 ? [content.length] : [0x80 | size.length, ...size];
  return joined(Uint8Array.of(tag, ...length), content);
}

export function integer(value: bigint): Uint8Array {
  const bytes = toBytes(value);
  // A first bit that is set would make it negative.
  return write(TAG.integer, (bytes[0] ?? 0x80) < 0x80 ? bytes : joined(Uint8Array.of(0), bytes));
}

export const sequence = (...members: Uint8Array[]): Uint8Array => write(TAG.sequence, ...members);
export const octets = (bytes: Uint8Array): Uint8Array => write(TAG.octets, bytes);
export const bits = (bytes: Uint8Array): Uint8Array => write(TAG.bits, Uint8Array.of(0), bytes);
export const oid = (hex: string): Uint8Array => write(TAG.oid, Buffer.from(hex, 'hex'));
export const NULL = Uint8Array.of(TAG.null, 0);
