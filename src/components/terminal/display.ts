import { type Line, lineAt, textOf } from './edits.ts';
import { columnAfter, layOut, type Place, withoutEscapes } from './layout.ts';

/** The part of an xterm that is drawn on. It must turn a newline into a carriage return and a line feed. */
export interface Canvas {
  readonly rows: number;
  readonly cols: number;
  write: (data: string, done?: () => void) => void;
  resize: (columns: number, rows: number) => void;
}

const ERASE_BELOW = '\x1b[J';

function move(from: Place, to: Place): string {
  const steps = (count: number, on: string, back: string): string =>
    count === 0 ? '' : `\x1b[${Math.abs(count)}${count > 0 ? on : back}`;
  return steps(to.row - from.row, 'B', 'A') + steps(to.column - from.column, 'C', 'D');
}

/** Output, and after it the line that is being typed. That is drawn afresh at each change, so it cannot drift. */
export class Display {
  /** The canvas catches up with this once it has taken in what was written for the old width. */
  columns: number;
  /** Whether the output ends with a whole line. */
  atLineStart = true;
  readonly #canvas: Canvas;
  /** Where output has got to, and so where the line starts. */
  #column = 0;
  #shown: { prompt: string; line: Line } | undefined;
  /** Where the cursor is, counting from the first row that is drawn. */
  #cursor: Place | undefined;
  /** The first row that is drawn, of a line that is taller than the screen. */
  #top = 0;

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
    this.columns = canvas.cols;
  }

  write(output: string): void {
    const erase = this.#erase();
    const text = withoutEscapes(output);
    if (/[^\r]/.test(text)) this.atLineStart = /\n\r*$/.test(text);
    this.#column = columnAfter(output, this.#column, this.columns);
    this.#canvas.write(erase + output + this.#draw());
  }

  show(prompt: string, line: Line): void {
    const erase = this.#erase();
    this.#shown = { prompt, line };
    this.#canvas.write(erase + this.#draw());
  }

  /** Leaves the whole line on the screen, as output. */
  keepLine(): void {
    if (!this.#shown) return;
    const { prompt, line } = this.#shown;
    const { rows, cursor } = layOut(prompt, lineAt(textOf(line)), this.#column, this.columns);
    this.#canvas.write(this.#erase() + rows.join(''));
    this.#shown = undefined;
    this.#column = cursor.column;
    this.atLineStart &&= cursor.column === 0;
  }

  dropLine(): void {
    this.#shown = undefined;
    this.#canvas.write(this.#erase());
  }

  clear(): void {
    this.#cursor = undefined;
    this.#column = 0;
    this.atLineStart = true;
    this.#canvas.write(`\x1b[H\x1b[2J\x1b[3J${this.#draw()}`);
  }

  resize(columns: number): void {
    if (columns === this.columns) return;
    // xterm wraps earlier lines anew, and leaves the one with the cursor to whoever drew it.
    this.#canvas.write(this.#erase(), () => this.#canvas.resize(columns, this.#canvas.rows));
    this.columns = columns;
    this.#column = Math.min(this.#column, columns - 1);
    this.#canvas.write(this.#draw());
  }

  #erase(): string {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    return cursor ? move(cursor, { row: 0, column: this.#column }) + ERASE_BELOW : '';
  }

  #draw(): string {
    const { prompt, line } = this.#shown ?? { prompt: '', line: lineAt('') };
    if (prompt + textOf(line) === '') return '';
    const { columns } = this;
    const height = this.#canvas.rows;
    // The cursor needs a cell to stand on, even at the end of a full row.
    const { rows, ends, cursor } = layOut(
      prompt,
      { ...line, after: `${line.after} ` },
      this.#column,
      columns,
    );
    if (this.#column === columns || (this.#column > 0 && rows.length > height)) {
      this.#column = 0;
      return `\n${this.#draw()}`;
    }

    // The cursor cannot go back to a row that has scrolled away, so no more is drawn than fits.
    const lowest = Math.max(0, cursor.row - height + 1);
    const top = (this.#top = Math.max(lowest, Math.min(this.#top, cursor.row, rows.length - height)));
    const drawn = rows.slice(top, top + height);
    const end = ends[top + drawn.length - 1] ?? 0;
    const from = { row: drawn.length - 1, column: end === columns ? 0 : end };
    this.#cursor = { row: cursor.row - top, column: cursor.column };
    return drawn.join('').replace(/\n$/, '') + (end === columns ? '\r' : '') + move(from, this.#cursor);
  }
}
