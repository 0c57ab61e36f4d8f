/** What counts as one character on the screen, and how wide it is. The screen and the line editor both go by this. */
import type { IUnicodeVersionProvider } from '@xterm/xterm';
import { eastAsianWidth } from 'get-east-asian-width';

/** Accents, joiners, and the later parts of a decomposed Hangul syllable. */
export const COMBINING = /^[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
const PICTURE = /\p{Extended_Pictographic}/u;
const [JOINER, AS_EMOJI] = ['\u200d', '\ufe0f'];

/** What the character so far can be continued with. */
const KIND = { plain: 0, picture: 1, joining: 2, halfFlag: 3, digit: 4 };

/** xterm's packing of a kind, a width, and whether a code point joins the cell before it. */
const pack = (kind: number, width: number, joins: boolean): number =>
  (kind << 3) | (width << 1) | Number(joins);
const widthIn = (state: number): number => (state >> 1) & 3;

function follow(codePoint: number, preceding: number): number {
  const text = String.fromCodePoint(codePoint);
  if (codePoint < 0x7f) return pack(/[\d#*]/.test(text) ? KIND.digit : KIND.plain, 1, false);

  const [kind, width] = [preceding >> 3, widthIn(preceding)];
  const isPicture = PICTURE.test(text);
  const isHalfFlag = /\p{Regional_Indicator}/u.test(text);
  if (text === AS_EMOJI && (kind === KIND.picture || kind === KIND.digit)) return pack(kind, 2, true);
  if (kind === KIND.picture && text === JOINER) return pack(KIND.joining, width, true);
  if (kind === KIND.picture && /\p{Emoji_Modifier}/u.test(text)) return pack(KIND.picture, 2, true);
  if (kind === KIND.joining && isPicture) return pack(KIND.picture, 2, true);
  if (kind === KIND.halfFlag && isHalfFlag) return pack(KIND.plain, 2, true);
  if (width > 0 && COMBINING.test(text)) return pack(kind, width, true);
  return pack(
    isPicture ? KIND.picture : isHalfFlag ? KIND.halfFlag : KIND.plain,
    eastAsianWidth(codePoint),
    false,
  );
}

/** Takes the place of xterm's own table, which is Unicode 6's and gives an emoji one column. */
export const WIDTHS: IUnicodeVersionProvider = {
  version: 'groundwork',
  wcwidth: (codePoint) => (COMBINING.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint)),
  charProperties: follow,
};

export interface Character {
  text: string;
  width: number;
}

/** A control character always stands alone. */
export function charactersIn(text: string): Character[] {
  const characters: Character[] = [];
  let state = 0;
  for (const piece of text) {
    state = /\p{Cc}/u.test(piece) ? 0 : follow(piece.codePointAt(0) ?? 0, state);
    const start = state & 1 ? (characters.pop()?.text ?? '') : '';
    characters.push({ text: start + piece, width: widthIn(state) });
  }
  return characters;
}
