/** How a command line that is still being typed stands at its end. Unlike the parser, this refuses nothing. */
import { ShellError } from './errors.ts';
import { parse } from './parse.ts';

export interface Scan {
  /** The quote that is open, if any. */
  quote: '' | "'" | '"';
  /** Whether the last character is a backslash that escapes the next. */
  escaping: boolean;
  inComment: boolean;
  /** The last word, which is empty after a blank. Its `text` is without quotes. */
  word: { start: number; text: string; isCommand: boolean };
  /** The last operator, if no word has followed it. */
  operator: string;
}

export function scan(line: string): Scan {
  const state: Scan = {
    quote: '',
    escaping: false,
    inComment: false,
    word: { start: 0, text: '', isCommand: true },
    operator: '',
  };
  let wantsCommand = true;

  function endWord(at: number, separator: string): void {
    const { start, isCommand } = state.word;
    const typed = line.slice(start, at).replaceAll('\\\n', '');
    if (typed !== '') state.operator = '';
    // Assignments, a `!` and the number of a redirection can all come before the command.
    const leads = /^([A-Za-z_]\w*=|!$)/.test(typed) || (/^\d$/.test(typed) && /[<>]/.test(separator));
    if (isCommand && typed !== '' && !leads) wantsCommand = false;
    if (/[^ \t\n]/.test(separator)) state.operator += separator;
    const redirects = /[<>]/.test(state.operator);
    if (/[|&;(\n]/.test(separator) && !redirects) wantsCommand = true;
    state.word = { start: at + 1, text: '', isCommand: wantsCommand && !redirects };
  }

  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    const { quote, word } = state;
    if (state.inComment) {
      state.inComment = character !== '\n';
      word.start = at;
      if (!state.inComment) endWord(at, character);
    } else if (state.escaping) {
      state.escaping = false;
      if (character !== '\n') word.text += quote && !/["\\$`]/.test(character) ? `\\${character}` : character;
    } else if (character === quote) state.quote = '';
    else if (character === '\\' && quote !== "'") state.escaping = true;
    else if (quote) word.text += character;
    else if (character === "'" || character === '"') state.quote = character;
    else if (character === '#' && line.slice(word.start, at).replaceAll('\\\n', '') === '')
      state.inComment = true;
    else if (/[ \t\n|&;()<>]/.test(character)) endWord(at, character);
    else word.text += character;
  }
  if (!state.inComment && line.slice(state.word.start).replaceAll('\\\n', '') !== '') state.operator = '';
  return state;
}

/** Why sh would ask for another line, if it would. */
export function unfinished(line: string): 'backslash' | 'quote' | 'operator' | undefined {
  const { escaping, quote, operator } = scan(line);
  if (escaping) return 'backslash';
  if (quote) return 'quote';
  if (!['|', '&&', '||'].includes(operator)) return undefined;
  try {
    parse(`${line}\n:`);
    return 'operator';
  } catch (error) {
    // No further line can mend it.
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}
