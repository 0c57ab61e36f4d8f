/**
 * Characters that show as nothing, or as an ordinary space. A joiner or a variation selector that follows an
 * emoji is part of that emoji, and is left alone. It has the `g` flag, so use it with `matchAll` or `replace`.
 */
export const INVISIBLE =
  /(?![\t\n ])(?!(?<=\p{Emoji}\ufe0f?)(?:\ufe0f|\u200d(?=\p{Extended_Pictographic})))[\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

const NAMES: Record<number, string> = {
  0x00: 'null',
  0x0d: 'carriage return',
  0x1b: 'escape',
  0xa0: 'no-break space',
  0xad: 'soft hyphen',
  0x2009: 'thin space',
  0x200b: 'zero-width space',
  0x200c: 'zero-width non-joiner',
  0x200d: 'zero-width joiner',
  0x200e: 'left-to-right mark',
  0x200f: 'right-to-left mark',
  0x2028: 'line separator',
  0x2029: 'paragraph separator',
  0x202f: 'narrow no-break space',
  0x2060: 'word joiner',
  0x3000: 'ideographic space',
  0xfeff: 'byte-order mark',
};

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Such as "no-break space". */
export function nameOf(character: string): string {
  const name = NAMES[character.codePointAt(0) ?? 0];
  if (name) return name;
  if (/\p{Bidi_Control}/u.test(character)) return 'direction mark';
  if (/\p{Cc}/u.test(character)) return 'control character';
  return /\p{Z}/u.test(character) ? 'unusual space' : 'invisible character';
}
