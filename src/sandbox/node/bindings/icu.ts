import { wideCharacters } from 'node-facts';
import { browser, bytesOf, CODECS, strictly } from '../text/codecs.ts';
import { bytesToDecode, invalidData } from './encoding.ts';

const FLAGS = { flush: 1, fatal: 2, ignoreBOM: 4 };
const ERRORS = { U_ILLEGAL_ARGUMENT_ERROR: 1, U_INVALID_CHAR_FOUND: 10 };
const TRANSCODABLE = ['ascii', 'latin1', 'utf8', 'utf16le'];

/** How many columns of a terminal the text takes. */
function getStringWidth(text: string): number {
  // Made here, since most runs never need them and they are slow to parse.
  const [wide, unseen] = [wideCharacters, '\\p{Cc}\\p{Cf}\\p{Me}\\p{Mn}'].map(
    (set) => new RegExp(`(?!\xad)[${set}]`, 'u'),
  );
  const widthOf = (character: string): number =>
    wide?.test(character) ? 2 : unseen?.test(character) ? 0 : 1;
  return [...text].reduce((width, character) => width + widthOf(character), 0);
}

function transcode(source: Uint8Array, from: string, to: string): Buffer | number {
  if (!TRANSCODABLE.includes(from) || !TRANSCODABLE.includes(to)) return ERRORS.U_ILLEGAL_ARGUMENT_ERROR;
  const bytes = bytesOf(source);
  let text: string | undefined;
  if (from === 'utf8') text = to === 'utf16le' ? strictly('utf-8', bytes) : CODECS.utf8.toText(bytes);
  else if (from === 'utf16le') text = CODECS.utf16le.toText(bytes);
  else text = CODECS.latin1.toText(bytes);
  if (text === undefined || (to === 'utf8' && !text.isWellFormed())) return ERRORS.U_INVALID_CHAR_FOUND;

  if (from === 'ascii' && to !== 'utf16le') text = text.replace(/[^\0-\x7f]/g, '\ufffd');
  if (to === 'ascii') text = text.replace(/[^\0-\x7f]/gu, '?');
  if (to === 'latin1') text = text.replace(/[^\0-\xff]/gu, '?');
  return Buffer.from(text.toWellFormed(), to as BufferEncoding);
}

/** What Node takes from ICU. Encodings other than UTF-8 and the single-byte ones are decoded by the browser. */
export function icuBinding(): object {
  return {
    getStringWidth,
    transcode,
    icuErrName: (number: number) => Object.entries(ERRORS).find((entry) => entry[1] === number)?.[0],

    getConverter(encoding: string, flags: number): TextDecoder | undefined {
      if (['replacement', 'x-user-defined'].includes(encoding)) return undefined;
      const options = { fatal: Boolean(flags & FLAGS.fatal), ignoreBOM: Boolean(flags & FLAGS.ignoreBOM) };
      return new browser.TextDecoder(encoding, options);
    },
    decode(decoder: TextDecoder, input: unknown, flags: number, encoding: string): string {
      const bytes = bytesToDecode(input, 'input');
      try {
        return decoder.decode(bytes, { stream: !(flags & FLAGS.flush) });
      } catch {
        throw invalidData(encoding);
      }
    },
  };
}
