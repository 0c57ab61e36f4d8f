import { ShellError } from './errors.ts';
import { plainText, refuse, type Token, tokenise, type Word } from './words.ts';

export interface Assignment {
  name: string;
  value: Word;
}

type OutputName = 'stdout' | 'stderr';

export type Redirection =
  | { kind: 'read'; file: Word }
  | { kind: 'write' | 'append'; stream: OutputName; file: Word }
  | { kind: 'copy'; stream: OutputName; from: OutputName };

export interface Command {
  assignments: Assignment[];
  words: Word[];
  /** In order. */
  redirections: Redirection[];
}

export interface Pipeline {
  /** What joins it to the one before: `;`, `&&` or `||`. */
  after: string;
  /** Whether it starts with `!`. */
  negated: boolean;
  commands: Command[];
}

const KEYWORDS = 'if then elif else fi for in while until do done case esac { }'.split(' ');
const OUTPUTS = new Map<string | undefined, OutputName>([
  ['1', 'stdout'],
  ['2', 'stderr'],
]);

const textOf = (token: Token | undefined): string | undefined =>
  token && 'word' in token ? plainText(token.word) : undefined;
const operatorOf = (token: Token | undefined): string | undefined =>
  token && 'operator' in token ? token.operator : undefined;

export function parse(line: string): Pipeline[] {
  const tokens = tokenise(line);
  const pipelines: Pipeline[] = [];

  for (let joint = ';'; ;) {
    while (operatorOf(tokens[0]) === '\n') tokens.shift();
    if (tokens.length === 0 && joint === ';') return pipelines;
    const negated = joint !== '|' && textOf(tokens[0]) === '!';
    if (negated) tokens.shift();
    const command = takeCommand(tokens);
    const next = operatorOf(tokens.shift());
    if (!command) {
      const where = next && next !== '\n' ? `before ${next}` : `after ${negated ? '!' : joint}`;
      throw new ShellError(`A command is missing ${where}.`);
    }
    if (next === ';;') throw new ShellError('A command is missing before ;.');

    if (joint === '|') pipelines.at(-1)?.commands.push(command);
    else pipelines.push({ after: joint, negated, commands: [command] });
    joint = next === undefined || next === '\n' ? ';' : next;
  }
}

export function asAssignment([first, ...others]: Word): Assignment | undefined {
  const [, name, text = ''] =
    (first && 'text' in first && !first.quoted && /^([A-Za-z_]\w*)=(.*)$/s.exec(first.text)) || [];
  return name ? { name, value: [{ text, quoted: false }, ...others] } : undefined;
}

function takeCommand(tokens: Token[]): Command | undefined {
  const command: Command = { assignments: [], words: [], redirections: [] };
  const count = tokens.length;
  const first = textOf(tokens[0]) ?? '';
  if (KEYWORDS.includes(first)) refuse(`The keyword ${first}`);
  if (first === '!') throw new ShellError('A ! can only start a pipeline.');

  for (let token; (token = tokens[0]) && ('word' in token || /[<>]/.test(token.operator));) {
    tokens.shift();
    if ('operator' in token) {
      command.redirections.push(toRedirection(token.operator, tokens.shift()));
      continue;
    }
    const assignment = command.words.length === 0 && asAssignment(token.word);
    if (assignment) command.assignments.push(assignment);
    else command.words.push(token.word);
  }
  return tokens.length < count ? command : undefined;
}

function toRedirection(operator: string, target: Token | undefined): Redirection {
  if (!target || !('word' in target)) throw new ShellError(`A file name is missing after ${operator}.`);
  if (/^0?<$/.test(operator)) return { kind: 'read', file: target.word };

  const [, number, sign = ''] = /^(\d?)(.*)$/.exec(operator) ?? [];
  const [stream, from] = [OUTPUTS.get(number || '1'), OUTPUTS.get(textOf(target))];
  if (stream && sign === '>&' && from) return { kind: 'copy', stream, from };
  if (stream && ['>', '>|', '>>'].includes(sign))
    return { kind: sign === '>>' ? 'append' : 'write', stream, file: target.word };
  return refuse(`The redirection ${operator}${sign.endsWith('&') ? (textOf(target) ?? '') : ''}`);
}
