import { bytesOf, codecNumbered, ENCODINGS } from '../text/codecs.ts';

/** A decoder's state is a small Buffer: up to four bytes of an unfinished character, and then these. */
const [MISSING, HELD, ENCODING, SIZE] = [4, 5, 6, 7];

const isContinuation = (byte = 0): boolean => byte >> 6 === 0b10;

/** How many bytes at the end of `bytes` are only the start of a character, and how many more it needs. */
function unfinished(
  bytes: Uint8Array,
  encoding: string | undefined,
  held: number,
): [held: number, missing: number] {
  const { length } = bytes;
  if (encoding?.startsWith('base64') && length % 3 > 0) return [length % 3, 3 - (length % 3)];
  if (encoding === 'utf16le') {
    // Node waits for the second half of a pair only if a chunk ended exactly with the first.
    if (held >= 2 && length <= 4) return length < 4 ? [length, 4 - length] : [0, 0];
    if (held === 1 && length === 2) return [0, 0];
    if (length % 2 === 1) return [1, 1];
    return ((bytes.at(-1) ?? 0) & 0xfc) === 0xd8 ? [2, 2] : [0, 0];
  }
  for (let count = 1; encoding === 'utf8' && count <= Math.min(3, length); count++) {
    if (isContinuation(bytes.at(-count))) continue;
    const size = Math.clz32(~(bytes.at(-count) ?? 0) << 24);
    return size > count && size <= 4 ? [count, size - count] : [0, 0];
  }
  return [0, 0];
}

function decode(state: Uint8Array, chunk: ArrayBufferView): string {
  const [held = 0, encoding = 0] = [state[HELD], state[ENCODING]];
  const bytes = bytesOf(held > 0 ? Buffer.concat([state.subarray(0, held), bytesOf(chunk)]) : chunk);
  const [kept, missing] = unfinished(bytes, ENCODINGS[encoding], held);
  state.set(bytes.subarray(bytes.length - kept));
  state.set([missing, kept], MISSING);
  return codecNumbered(encoding).toText(bytes.subarray(0, bytes.length - kept));
}

function flush(state: Uint8Array): string {
  const text = codecNumbered(state[ENCODING] ?? 0).toText(bytesOf(state.subarray(0, state[HELD])));
  state.set([0, 0], MISSING);
  return text;
}

/** The native half of StringDecoder, which decodes chunks without ever splitting a character. */
export function stringDecoderBinding(): object {
  return {
    encodings: ENCODINGS,
    kIncompleteCharactersStart: 0,
    kIncompleteCharactersEnd: MISSING,
    kMissingBytes: MISSING,
    kBufferedBytes: HELD,
    kEncodingField: ENCODING,
    kSize: SIZE,
    decode,
    flush,
  };
}
