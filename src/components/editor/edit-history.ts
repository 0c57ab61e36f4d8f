/** A file's text after one step, and for a step made in the text area, how much text came after the caret. */
interface Step {
  text: string;
  tail?: number;
}

const MOST_STEPS = 500;
const MOST_CHARACTERS = 4_000_000;

/** Kinds of `InputEvent` that come in runs, each of which is undone at once. */
const RUNS: Record<string, string> = {
  insertText: 'typing',
  insertCompositionText: 'typing',
  insertLineBreak: 'typing',
  deleteContentBackward: 'backspace',
  deleteContentForward: 'delete',
};

/** The undo history of one file. */
export class EditHistory {
  readonly #past: Step[] = [];
  #present: Step;
  #future: Step[] = [];
  #run: string | undefined;
  /** Where the last change, undo or redo left the caret, unless it was a change to the whole file. */
  caret: number | undefined;

  constructor(text: string) {
    this.#present = { text };
  }

  can(move: 'undo' | 'redo'): boolean {
    return (move === 'undo' ? this.#past : this.#future).length > 0;
  }

  /** Takes in the file's text. Without `input`, a change is a step of its own: a format, a reset, a fix. */
  record(text: string, input?: { type: string; caret: number }): void {
    if (text === this.#present.text) return;
    const step = { text, tail: input && text.length - input.caret };
    const kind = input && RUNS[input.type];
    const run = kind && isKeystroke(this.#present.text, text, input) ? kind : undefined;
    if (!run || run !== this.#run || !continues(this.#present, step, run)) this.#past.push(this.#present);
    this.#present = step;
    this.#future = [];
    this.#run = run;
    this.caret = input?.caret;

    const size = (): number => this.#past.reduce((sum, past) => sum + past.text.length, 0);
    while (this.#past.length > MOST_STEPS || (this.#past.length > 1 && size() > MOST_CHARACTERS))
      this.#past.shift();
  }

  /** Returns the text after the move, or undefined if there is no step that way. */
  move(move: 'undo' | 'redo'): string | undefined {
    const [from, to] = move === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return undefined;
    // What follows the caret is the same before a step as after it.
    const { tail } = move === 'undo' ? this.#present : step;
    to.push(this.#present);
    this.#present = step;
    this.#run = undefined;
    this.caret = tail === undefined ? undefined : Math.max(0, step.text.length - tail);
    return step.text;
  }
}

/** Whether one character came or went, and not a selection. It may be two units long. */
function isKeystroke(
  before: string,
  after: string,
  { type, caret }: { type: string; caret: number },
): boolean {
  const growth = after.length - before.length;
  if (type === 'insertCompositionText') return true;
  if (Math.abs(growth) > 2) return false;
  return type.startsWith('delete') || (growth > 0 && before.startsWith(after.slice(0, caret - growth)));
}

/** A run ends where the caret has been moved, and typing ends with each word. */
function continues(last: Step, next: Step, run: string): boolean {
  const caretOf = ({ text, tail = 0 }: Step): number => text.length - tail;
  if (run === 'delete') return caretOf(last) === caretOf(next);
  const endsWord = run === 'typing' && /^\S\s$/.test(next.text.slice(caretOf(next) - 2, caretOf(next)));
  return last.tail === next.tail && !endsWord;
}
