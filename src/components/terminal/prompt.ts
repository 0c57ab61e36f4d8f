import { complete, type Names } from '../../shell/complete.ts';
import { unfinished } from '../../shell/scan.ts';
import type { Display } from './display.ts';
import { lineAt } from './edits.ts';
import { actionOf, CTRL_D, CTRL_L } from './keys.ts';
import { inColumns } from './layout.ts';
import { emptyMemory, LineEditor } from './line-editor.ts';

/** The shell's prompt. It reads a command, which may take several lines. */
export class Prompt {
  readonly #display: Display;
  readonly #names: () => Names;
  readonly #memory = emptyMemory();
  #editor = new LineEditor(this.#memory);
  /** The command's earlier lines: as they were typed, and as the history will have them. */
  #earlier = { typed: '', joined: '' };
  #hasListed = false;

  constructor(display: Display, names: () => Names) {
    this.#display = display;
    this.#names = names;
  }

  get isEmpty(): boolean {
    return this.#earlier.typed + this.#editor.text === '' && !this.isSearching;
  }

  get isSearching(): boolean {
    return this.#editor.searchPrompt !== undefined;
  }

  get isContinuing(): boolean {
    return this.#earlier.typed !== '';
  }

  /** Starts on a new command. */
  open(text = ''): void {
    this.#earlier = { typed: '', joined: '' };
    this.#startLine(text);
  }

  /** Returns the command, once it is whole. */
  press(key: string): string | undefined {
    const action = actionOf(key);
    const endsInput = key === CTRL_D && this.isContinuing && this.#editor.text === '';
    this.#editor.press(key);
    if (key === CTRL_L) this.#display.clear();
    if (action === 'complete') this.#complete();
    else this.#hasListed = false;
    this.#show();
    return action === 'accept-line' || endsInput ? this.#accept(endsInput) : undefined;
  }

  #startLine(text: string): void {
    this.#editor = new LineEditor(this.#memory);
    this.#editor.change(lineAt(text));
    this.#show();
  }

  #show(): void {
    this.#display.show(this.#editor.searchPrompt ?? (this.isContinuing ? '> ' : '$ '), this.#editor.line);
  }

  #accept(endsInput: boolean): string | undefined {
    this.#display.keepLine();
    this.#display.write('\n');
    const { text } = this.#editor;
    const [typed, joined] = [this.#earlier.typed + text, this.#earlier.joined + text];
    const reason = endsInput ? undefined : unfinished(typed);
    if (!reason) {
      const { history } = this.#memory;
      if (joined.trim() !== '' && joined !== history.at(-1)) history.push(joined);
      return typed;
    }
    // As in bash, the history has it on one line wherever that means the same.
    const joint = reason === 'quote' || text.includes('#') ? '\n' : ' ';
    this.#earlier = {
      typed: `${typed}\n`,
      joined: reason === 'backslash' ? joined.slice(0, -1) : joined + joint,
    };
    this.#startLine('');
    return undefined;
  }

  /** Adds what all the choices share. If that is nothing, lists them. */
  #complete(): void {
    const { line } = this.#editor;
    const { addition, choices } = complete(this.#earlier.typed + line.before, this.#names());
    // A quote or a space that is already there is stepped over.
    const closing = choices.length === 1 ? (/['"]? $/.exec(addition)?.[0] ?? '') : '';
    const present = [closing, closing.trim()].find((ending) => line.after.startsWith(ending)) ?? '';
    this.#editor.change({ before: line.before + addition, after: line.after.slice(present.length) });
    if (addition !== '' || choices.length < 2 || this.#hasListed) return;
    this.#hasListed = true;
    this.#display.keepLine();
    this.#display.write(`\n${inColumns(choices, this.#display.columns)}`);
  }
}
