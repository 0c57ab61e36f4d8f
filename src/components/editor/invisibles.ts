import { INVISIBLE } from '../../grader/invisible.ts';

/** Where such a character is simply how a language, or a flag, is written. */
const SPELLING = new RegExp(
  [
    // Joiners in Persian and the scripts of India.
    String.raw`(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}])[\u200c\u200d]`,
    String.raw`(?<=[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}])[\u3000\p{Variation_Selector}]`,
    String.raw`(?<=\u{1f3f4}[\u{e0020}-\u{e007e}]*)[\u{e0020}-\u{e007f}]`,
  ].join('|'),
  'uy',
);

const MOST = 500;

/** The characters in a text that cannot be seen and are probably there by accident. */
export function findInvisibles(text: string): { start: number; character: string }[] {
  const found = [];
  for (const { 0: character, index: start } of text.matchAll(INVISIBLE)) {
    SPELLING.lastIndex = start;
    if (!SPELLING.test(text)) found.push({ start, character });
    if (found.length === MOST) break;
  }
  return found;
}
