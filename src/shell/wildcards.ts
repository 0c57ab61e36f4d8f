import { byBytes } from './disk.ts';
import { attempt, FileError } from './errors.ts';
import { ELSEWHERE, type Files, outside } from './files.ts';

export interface Letter {
  character: string;
  quoted: boolean;
}

const CLASSES = new Map(
  Object.entries({
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \\t',
    cntrl: '\\0-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@\\[-`{-~',
    space: ' \\t-\\r',
    upper: 'A-Z',
    xdigit: '0-9a-fA-F',
  }),
);

const CLASS = String.raw`\[:(?:${[...CLASSES.keys()].join('|')}):\]`;
/** Stars, a set in brackets, or one character. A `]` that comes first in a set is a member of it. */
const PIECE = new RegExp(
  String.raw`\*+|\[(!|(?!!))((?:${CLASS}|\\.|[^\\])(?:${CLASS}|\\.|[^\\\]])*)\]|\\?.`,
  'gsu',
);
const MEMBER = new RegExp(String.raw`(${CLASS})|\\?(.)(?:-\\?(.))?`, 'gsu');

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const literal = (character: string): string => `\\u{${codeOf(character).toString(16)}}`;
const unescaped = (pattern: string): string => pattern.replace(/\\(.)/gsu, '$1');

/** Undefined if the pattern has no wildcard. */
function toRegExp(pattern: string): RegExp | undefined {
  const pieces = [...pattern.matchAll(PIECE)];
  if (!pieces.some(([piece]) => /^([*?]|\[.)/s.test(piece))) return undefined;
  const sources = pieces.map(([piece, not, members]) => {
    if (members !== undefined) return `[${not ? '^' : ''}${members.replace(MEMBER, toRange)}]`;
    if (piece.startsWith('*')) return '.*';
    return piece === '?' ? '.' : literal(unescaped(piece));
  });
  // Only a dot matches the dot that hides a file.
  return new RegExp(`^${/^\\?\./.test(pattern) ? '' : '(?!\\.)'}${sources.join('')}$`, 'su');
}

function toRange(_: string, name: string | undefined, first = '', last = first): string {
  if (name) return CLASSES.get(name.slice(2, -2)) ?? '';
  return codeOf(first) <= codeOf(last) ? `${literal(first)}-${literal(last)}` : '';
}

/** The paths that a field's wildcards match. If there are none, it stays as it is. */
export function matchFiles(field: Letter[], files: Files): string[] {
  const text = field.map(({ character }) => character).join('');
  const steps = field
    .map(({ character, quoted }) => (quoted && character !== '/' ? `\\${character}` : character))
    .join('')
    .split('/')
    .map((pattern) => ({ name: unescaped(pattern), wildcard: toRegExp(pattern) }));
  if (!steps.some(({ wildcard }) => wildcard)) return [text];

  function matchesIn(prefix: string, wildcard: RegExp): string[] {
    const folder = attempt(() => files.find(prefix || '.'));
    if (!(folder instanceof Map)) return [];
    if (folder === files.root && ELSEWHERE.some((name) => wildcard.test(name))) throw outside(text);
    return ['.', '..', ...folder.keys()].filter((name) => wildcard.test(name));
  }

  let paths = [''];
  for (const [i, { name, wildcard }] of steps.entries()) {
    paths = paths.flatMap((path) => {
      const prefix = i > 0 ? `${path}/` : '';
      return (wildcard ? matchesIn(prefix, wildcard) : [name]).map((match) => prefix + match);
    });
  }
  const found = paths.filter((path) => !(attempt(() => files.find(path)) instanceof FileError));
  return found.length > 0 ? found.sort(byBytes) : [text];
}
