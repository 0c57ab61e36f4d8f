import { INVISIBLE } from '../../grader/invisible.ts';

/** Where such a character is simply how a language, or a flag, is written. */
const SPELLING = [
  // Joiners in Persian and the scripts of India.
  String.raw`(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}])[\u200c\u200d]`,
  String.raw`(?<=[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}])[\u3000\p{Variation_Selector}]`,
  String.raw`(?<=\u{1f3f4}[\u{e0020}-\u{e007e}]*)[\u{e0020}-\u{e007f}]`,
].join('|');

/** An invisible character that is probably there by accident. */
export const STRAY = new RegExp(`(?!${SPELLING})${INVISIBLE.source}`, 'gu');

const MOST = 500;

export function findInvisibles(text: string): { start: number; character: string }[] {
  return [...text.matchAll(STRAY)]
    .slice(0, MOST)
    .map(({ 0: character, index: start }) => ({ start, character }));
}
