/** Text here is a string of bytes, one to a character, since escapes and widths are about bytes. */
import { toBytes, toText } from '../disk.ts';
import { NotOffered } from '../errors.ts';
import { formatNumber, pad, readInteger, type Style } from './printf-numbers.ts';
import type { Task } from './task.ts';

const LETTERS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};
const PIECE = /\\([0-7]{1,3}|[abefnrtv\\])|%%|%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)|./gs;
const WIDEST = 100_000;

const encode = (text: string): string =>
  Array.from(toBytes(text), (byte) => String.fromCharCode(byte)).join('');
const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));
const unescaped = (code: string): string => LETTERS[code] ?? String.fromCharCode(parseInt(code, 8) % 256);

/** The escapes of `echo` and `%b`, where an octal one may have a 0 in front, and `\c` ends all output. */
function withEscapes(text: string): { text: string; stops: boolean } {
  let result = '';
  for (const [piece, code] of text.matchAll(/\\(0?[0-7]{1,3}|[abcefnrtv\\])|./gs)) {
    if (code === 'c') return { text: result, stops: true };
    result += code ? unescaped(code) : piece;
  }
  return { text: result, stops: false };
}

export function echo({ args, stdout }: Task): number {
  const endsLine = args[0] !== '-n';
  const { text, stops } = withEscapes(encode(args.slice(endsLine ? 0 : 1).join(' ')));
  stdout.write(bytesOf(endsLine && !stops ? `${text}\n` : text));
  return 0;
}

export function printf({ args, stdout, stderr }: Task): number {
  const [format, ...values] = args.slice(args[0] === '--' ? 1 : 0).map(encode);
  let text = '';
  let code = 0;
  function complain(message: string, status = 1): void {
    stderr.write(`sh: printf: ${toText(bytesOf(message))}\n`);
    code = status;
  }
  const amount = (written: string): number =>
    written === '*'
      ? Number(BigInt.asIntN(32, readInteger(values.shift() ?? '', true, complain)))
      : Number(written);

  /** Goes through the format once. Returns whether there may be more to print. */
  function fill(template: string): boolean {
    for (const [piece, escape, flags, width = '', precision, verb = ''] of template.matchAll(PIECE)) {
      if (flags === undefined) {
        text += escape ? unescaped(escape) : piece.slice(-1);
        continue;
      }
      const style = styleOf(flags, amount(width), precision === undefined ? -1 : amount(precision));
      if (/[aAeEFgG]/.test(verb)) throw new NotOffered(`printf: %${verb} is not offered here.`);
      if (!/[sbcdiuoxXf]/.test(verb)) {
        complain(verb === '' ? 'missing format character' : `${piece}: invalid directive`, 2);
        return false;
      }
      const value = values.shift() ?? '';
      const escaped = verb === 'b' ? withEscapes(value) : { text: value, stops: false };
      if (verb === 'c') text += pad(value[0] ?? '\0', style);
      else if (verb === 's' || verb === 'b') text += pad(escaped.text.slice(0, style.precision), style);
      else text += formatNumber(value, verb, style, complain);
      if (escaped.stops) return false;
    }
    return true;
  }

  if (format === undefined) complain('usage: printf format [arg ...]', 2);
  else if (args[0] !== '--' && /^-./s.test(format)) complain(`Illegal option ${format.slice(0, 2)}`, 2);
  // The format is used again for as long as it takes values.
  else
    for (let left = values.length; fill(format) && values.length > 0 && values.length < left;)
      left = values.length;
  stdout.write(bytesOf(text));
  return code;
}

function styleOf(flags: string, width: number, precision: number): Style {
  if (Math.max(Math.abs(width), precision) > WIDEST)
    throw new NotOffered(`printf: a width over ${WIDEST} is not offered here.`);
  return {
    flags: width < 0 ? `-${flags}` : flags,
    width: Math.abs(width),
    precision: precision < 0 ? undefined : precision,
  };
}
