import type { Reader } from '../../progress/lesson.ts';
import { store } from '../store.ts';

export type EditorChoice = 'auto' | 'full' | 'plain';

export function editorChoice(progress: Reader): EditorChoice {
  const value = progress.read('setting', 'editor')?.value;
  return value === 'full' || value === 'plain' ? value : 'auto';
}

export function chooseEditor(value: EditorChoice): void {
  store.update('setting', 'editor', () => ({ value }));
}

/** Monaco does not support touch screens. */
export function wantsPlainEditor(progress: Reader): boolean {
  const choice = editorChoice(progress);
  return choice === 'auto' ? matchMedia('(pointer: coarse)').matches : choice === 'plain';
}

/** As a percentage of the browser's own size. */
export function textSize(progress: Reader): number {
  const value = progress.read('setting', 'text-size')?.value;
  return typeof value === 'number' ? value : 100;
}

export function chooseTextSize(value: number): void {
  store.update('setting', 'text-size', () => ({ value }));
}

/** Calls `listener` whenever the text size changes, here or in another tab. Returns a way to stop. */
export function onTextSize(listener: (size: number) => void): () => void {
  let size = textSize(store);
  return store.subscribe(() => {
    if (size !== textSize(store)) listener((size = textSize(store)));
  });
}

/** `--code-size` and `--code-line` of theme.css in pixels, for editors that cannot use CSS. */
export function codeMetrics(): { fontSize: number; lineHeight: number } {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return { fontSize: 0.8125 * rem, lineHeight: Math.round(1.3125 * rem) };
}
