import type { Display } from './display.ts';
import { actionOf, CTRL_D, TAB_KEY } from './keys.ts';
import { LineEditor } from './line-editor.ts';

/** A terminal's cooked mode: a program gets each line once it is finished. There is no history or completion. */
export class TypedInput {
  readonly #display: Display;
  #editor = new LineEditor();

  constructor(display: Display) {
    this.#display = display;
  }

  /** Returns what the program is to be given, if anything. Null is the end of its input. */
  press(key: string): string | null | undefined {
    const action = actionOf(key);
    if (action === 'accept-line' || key === CTRL_D) {
      const { text } = this.#editor;
      this.#display.keepLine();
      this.#editor = new LineEditor();
      // Ctrl+D hands over what has been typed, and ends the input only if that is nothing.
      if (key === CTRL_D) return text || null;
      this.#display.write('\n');
      return `${text}\n`;
    }
    if (action !== 'reverse-search-history') this.#editor.press(key === TAB_KEY ? '\t' : key);
    this.#display.show('', this.#editor.line);
    return undefined;
  }

  /** Takes back the unfinished line, for whoever reads next. */
  withdraw(): string {
    const { text } = this.#editor;
    this.#display.dropLine();
    this.#editor = new LineEditor();
    return text;
  }
}
