import { charactersIn } from './characters.ts';

/** Ctrl+R: a search backwards through the history, which follows each letter as it is typed. */
export class HistorySearch {
  query = '';
  /** The line and the place in it of the last match, which stays on show when there is no other. */
  found: { index: number; cursor: number };
  #failed = false;
  readonly #lines: string[];
  readonly #from: { index: number; cursor: number };

  constructor(lines: string[], index: number, cursor: number) {
    this.#lines = lines;
    this.#from = this.found = { index, cursor };
  }

  get prompt(): string {
    return `(${this.#failed ? 'failed ' : ''}reverse-i-search)\`${this.query}': `;
  }

  type(text: string): void {
    this.query += text;
    this.#look(this.found.index, this.found.cursor);
  }

  erase(): void {
    this.query = this.query.slice(0, -(charactersIn(this.query).at(-1)?.text.length ?? 0));
    this.found = this.#from;
    this.type('');
  }

  next(): void {
    if (this.query !== '') this.#look(this.found.index, this.found.cursor - 1);
  }

  #look(from: number, cursor: number): void {
    const shown = this.found === this.#from ? undefined : this.#lines[from];
    this.#failed = false;
    for (let index = from; index >= 0; index--) {
      const line = this.#lines[index] ?? '';
      // A line that is the same as the one on show would look like no step at all.
      if (index === from ? cursor < 0 : line === shown) continue;
      const at = line.lastIndexOf(this.query, index === from ? cursor : Infinity);
      if (at < 0) continue;
      this.found = { index, cursor: at };
      return;
    }
    this.#failed = true;
  }
}
