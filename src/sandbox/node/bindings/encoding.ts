import { nativeError } from '../internals.ts';
import { bytesOf, CODECS, strictly, utf8 } from '../text/codecs.ts';
import { toASCII } from '../url/idna.ts';

export function bytesToDecode(input: unknown, name: string): Uint8Array {
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) return bytesOf(input);
  const message = `The "${name}" argument must be an instance of SharedArrayBuffer, ArrayBuffer or ArrayBufferView.`;
  throw nativeError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

export function invalidData(encoding: string): Error {
  const message = `The encoded data was not valid for encoding ${encoding}`;
  return nativeError(TypeError, 'ERR_ENCODING_INVALID_ENCODED_DATA', message);
}

/** The native half of TextEncoder, and of TextDecoder for UTF-8. */
export function encodingBinding(): object {
  const encodeIntoResults = new Uint32Array(2);
  return {
    encodeIntoResults,
    encodeInto(text: string, target: Uint8Array): void {
      const { read, written } = utf8.encodeInto(text, target);
      encodeIntoResults.set([read, written]);
    },
    encodeUtf8String: CODECS.utf8.toBytes,
    decodeUTF8(input: unknown, keepsMark: unknown, fatal: boolean): string {
      const bytes = bytesToDecode(input, 'list');
      const text = CODECS.utf8.toText(bytes);
      if (fatal && text.includes('\ufffd') && strictly('utf-8', bytes) === undefined)
        throw invalidData('utf-8');
      return keepsMark !== true && text.startsWith('\ufeff') ? text.slice(1) : text;
    },
    toASCII: (domain: string) => toASCII(domain) ?? '',
  };
}
