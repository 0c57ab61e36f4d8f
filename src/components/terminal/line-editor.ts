import { scan } from '../../shell/scan.ts';
import { cut, EDITS, KILLS, type Line, lineAt, textOf } from './edits.ts';
import { HistorySearch } from './history-search.ts';
import { type Action, actionOf, ESCAPE } from './keys.ts';

/** What lasts from one line to the next. In each list the oldest is first. */
export interface Memory {
  history: string[];
  kills: string[];
  lastSearch: string;
}

export const emptyMemory = (): Memory => ({ history: [], kills: [], lastSearch: '' });

/** One line being typed. It knows nothing of the screen. */
export class LineEditor {
  line: Line = lineAt('');
  readonly #memory: Memory;
  /** The history and then the new line, each as it was last left. */
  readonly #lines: string[];
  #recalled: number;
  #undo: Line[] = [];
  #search: HistorySearch | undefined;
  #lastAction: Action | undefined;
  /** The line before the last yank, and how far back that reached. */
  #yanked = { into: this.line, depth: 0 };

  constructor(memory: Memory = emptyMemory()) {
    this.#memory = memory;
    this.#lines = [...memory.history, ''];
    this.#recalled = memory.history.length;
  }

  get text(): string {
    return textOf(this.line);
  }

  /** What stands in place of the prompt during a search. */
  get searchPrompt(): string | undefined {
    return this.#search?.prompt;
  }

  press(key: string): void {
    const action = actionOf(key);
    if (this.#search && this.#pressInSearch(this.#search, key, action)) return;
    if (action) this.#act(action, key);
    this.#lastAction = action;
  }

  change(line: Line): void {
    if (textOf(line) !== this.text) this.#undo.push(this.line);
    this.line = line;
  }

  #act(action: Action, key: string): void {
    const { line } = this;
    const [edit, reach] = [EDITS[action], KILLS[action]];
    if (edit) return this.change(edit(line));
    if (reach) return this.#kill(cut(line, reach));

    const last = this.#lastAction;
    const { kills, history } = this.#memory;
    switch (action) {
      case 'insert':
        // A run of typing is undone as one.
        if (last !== 'insert') this.#undo.push(line);
        this.line = { ...line, before: line.before + key };
        return;
      case 'undo':
        this.line = this.#undo.pop() ?? line;
        return;
      case 'yank':
        return this.#yank(kills, false);
      case 'yank-pop':
        if (this.#yanked.depth > 0 && (last === 'yank' || last === action)) this.#yank(kills, true);
        else this.#yanked.depth = 0;
        return;
      case 'yank-last-arg':
        return this.#yank(history.map(lastWordOf), last === action);
      case 'previous-history':
        return this.#recall(this.#recalled - 1);
      case 'next-history':
        return this.#recall(this.#recalled + 1);
      case 'beginning-of-history':
        return this.#recall(0);
      case 'end-of-history':
        return this.#recall(history.length);
      case 'reverse-search-history':
        this.#lines[this.#recalled] = this.text;
        this.#search = new HistorySearch(this.#lines, this.#recalled, line.before.length);
        return;
      default:
    }
  }

  /** Kills that follow one another are yanked back as one. */
  #kill({ line, taken }: { line: Line; taken: Line }): void {
    const { kills } = this.#memory;
    const soFar = this.#lastAction && KILLS[this.#lastAction] ? kills.pop() : undefined;
    kills.push(taken.before + (soFar ?? '') + taken.after);
    this.change(line);
  }

  /** Inserts the newest text or, `again`, puts the next older one in its place. */
  #yank(texts: string[], again: boolean): void {
    const { into, depth } = again ? this.#yanked : { into: this.line, depth: 0 };
    const usable = texts.filter(Boolean);
    this.#yanked = { into, depth: depth + 1 };
    this.change({ ...into, before: into.before + (usable.at(-1 - (depth % usable.length)) ?? '') });
  }

  #recall(index: number): void {
    const text = this.#lines[index];
    if (text === undefined || index === this.#recalled) return;
    this.#lines[this.#recalled] = this.text;
    this.#recalled = index;
    this.line = lineAt(text);
    this.#undo = [];
  }

  /** Whether the search has used the key. Any that it has no use for ends it, and then does its usual job. */
  #pressInSearch(search: HistorySearch, key: string, action: Action | undefined): boolean {
    if (action === 'insert') search.type(key);
    else if (action === 'backward-delete-char') search.erase();
    else if (action === 'reverse-search-history' && search.query === '') search.type(this.#memory.lastSearch);
    else if (action === 'reverse-search-history') search.next();
    else {
      this.#search = undefined;
      this.#memory.lastSearch = search.query || this.#memory.lastSearch;
      if (action === 'abort') this.line = lineAt(this.#lines[this.#recalled] ?? '');
      else [this.#recalled, this.#undo] = [search.found.index, []];
      return action === 'abort' || key === ESCAPE;
    }
    this.line = lineAt(this.#lines[search.found.index] ?? '', search.found.cursor);
    return true;
  }
}

/** As it was typed, quotes and all. */
function lastWordOf(command: string): string {
  const text = command.trimEnd();
  return text.slice(scan(text).word.start);
}
