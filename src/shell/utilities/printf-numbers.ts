import { NotOffered } from '../errors.ts';

/** What stands between a `%` and its letter. */
export interface Style {
  flags: string;
  width: number;
  precision: number | undefined;
}

type Complain = (message: string) => void;

const RADIXES: Record<string, number> = { o: 8, x: 16, X: 16 };
const MOST_DECIMALS = 30;

export function pad(text: string, { flags, width }: Style): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

/** The number at the start of a value. After a quotation mark, that is the code of the next byte. */
function numberIn(
  value: string,
  pattern: RegExp,
  complain: Complain,
): { isNegative: boolean; digits: string } {
  if (/^['"]/.test(value)) return { isNegative: false, digits: String(value.charCodeAt(1) || 0) };
  const [taken = '', sign, digits = '0'] = pattern.exec(value) ?? [];
  if (taken !== value) complain(`${value}: ${taken ? 'not completely converted' : 'expected numeric value'}`);
  return { isNegative: sign === '-', digits };
}

/** As C reads one, into 64 bits. */
export function readInteger(value: string, isSigned: boolean, complain: Complain): bigint {
  const { isNegative, digits } = numberIn(value, /^[ \t-\r]*([-+]?)(0x[\da-f]+|0[0-7]*|\d+)/i, complain);
  const size = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  const largest = isSigned ? 2n ** 63n - (isNegative ? 0n : 1n) : 2n ** 64n - 1n;
  if (size > largest) complain(`${value}: Numerical result out of range`);
  if (size > largest) return isSigned && isNegative ? -largest : largest;
  const number = isNegative ? -size : size;
  return isSigned ? number : BigInt.asUintN(64, number);
}

export function formatNumber(value: string, verb: string, style: Style, complain: Complain): string {
  const { flags, width, precision } = style;
  const { prefix, digits } =
    verb === 'f' ? decimal(value, style, complain) : integer(value, verb, style, complain);
  const hasZeros = flags.includes('0') && !flags.includes('-') && (verb === 'f' || precision === undefined);
  return hasZeros ? prefix + digits.padStart(width - prefix.length, '0') : pad(prefix + digits, style);
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? '-' : (['+', ' '].find((sign) => flags.includes(sign)) ?? '');
}

function integer(
  value: string,
  verb: string,
  { flags, precision = 1 }: Style,
  complain: Complain,
): { prefix: string; digits: string } {
  const isSigned = verb === 'd' || verb === 'i';
  const number = readInteger(value, isSigned, complain);
  const size = number < 0n ? -number : number;
  const digits = (size === 0n ? '' : size.toString(RADIXES[verb] ?? 10)).padStart(precision, '0');
  if (isSigned) return { prefix: signOf(number < 0n, flags), digits };

  const showsRadix = flags.includes('#');
  if (verb === 'o') return { prefix: '', digits: showsRadix ? digits.replace(/^(?!0)/, '0') : digits };
  const prefix = showsRadix && verb !== 'u' && size > 0n ? `0${verb}` : '';
  return { prefix, digits: verb === 'X' ? digits.toUpperCase() : digits };
}

function decimal(
  value: string,
  { flags, precision = 6 }: Style,
  complain: Complain,
): { prefix: string; digits: string } {
  const { isNegative, digits } = numberIn(
    value,
    /^[ \t-\r]*([-+]?)((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/i,
    complain,
  );
  const size = Number(digits);
  if (size >= 1e21 || precision > MOST_DECIMALS || /^[\s+-]*(0x|inf|nan)/i.test(value))
    throw new NotOffered(`printf: %.${precision}f of ${value} is not offered here.`);

  // C rounds an exact half to the even digit, and toFixed rounds it up.
  const exact = size.toFixed(100);
  const cut = exact.slice(0, exact.indexOf('.') + 1 + precision);
  const roundsDown = /^50*$/.test(exact.slice(cut.length)) && /[02468]\.?$/.test(cut);
  const rounded = roundsDown ? cut.replace(/\.$/, '') : size.toFixed(precision);
  return {
    prefix: signOf(isNegative, flags),
    digits: precision === 0 && flags.includes('#') ? `${rounded}.` : rounded,
  };
}
