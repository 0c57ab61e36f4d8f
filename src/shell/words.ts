import { ShellError } from './errors.ts';

/** A piece of a word: text, or a variable to be looked up when the command runs. */
export type Part = { text: string; quoted: boolean } | { variable: string; quoted: boolean };
export type Word = Part[];
export type Token = { operator: string } | { word: Word };

const OPERATOR = /^(\d?(>>|>&|>\||>|<<|<&|<>|<)|&&|\|\||;;|[|;&()\n])/;
const VARIABLE = /^\$(?:([A-Za-z_]\w*|[?#1-9])|\{([A-Za-z_]\w*|[?#]|[1-9]\d*)\})/;
const BETWEEN_TOKENS = /^([ \t]|\\\n)*(#[^\n]*)?/;

const NOT_OFFERED: [RegExp, string][] = [
  [/^&$/, 'Running in the background with &'],
  [/^[()]$/, 'A subshell or a function'],
  [/<<$/, 'A here-document'],
];

export function refuse(what: string): never {
  throw new ShellError(`${what} is not offered here.`);
}

/** The word's text, if none of it is quoted or a variable. */
export function plainText(word: Word): string | undefined {
  const texts = word.flatMap((part) => ('text' in part && !part.quoted ? part.text : []));
  return texts.length === word.length ? texts.join('') : undefined;
}

/** Splits a command line into words and operators, by the quoting rules of sh. */
export function tokenise(line: string): Token[] {
  const tokens: Token[] = [];
  let rest = line;

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match;
  }

  function takePart(quoted: boolean): Part {
    // A line that is continued is joined before it is read, even in the middle of a name.
    rest = rest.replace(/^\$(?:[\w{]|\\\n)*/, (start) => start.replaceAll('\\\n', ''));
    const variable = take(VARIABLE);
    if (variable) return { variable: variable[1] ?? variable[2] ?? '', quoted };
    if (/^(`|\$[({])/.test(rest)) refuse('Substitution other than $NAME');
    if (/^\$[0@*$!-]/.test(rest)) refuse(rest.slice(0, 2));
    const escaped = take(quoted ? /^\\(["\\$`])/ : /^\\(.)/su);
    if (escaped) return { text: escaped[1] ?? '', quoted: true };
    return { text: take(quoted ? /^.[^"\\$`]*/su : /^.[^ \t\n'"\\$`<>|&;()]*/su)?.[0] ?? '', quoted };
  }

  function takeWord(): Word {
    const word: Word = [];
    function add(quoted: boolean): void {
      if (take(/^\\\n/)) return;
      const [part, last] = [takePart(quoted), word.at(-1)];
      if ('text' in part && last && 'text' in last && last.quoted === part.quoted) last.text += part.text;
      else word.push(part);
    }

    while (/^[^ \t\n<>|&;()]/.test(rest)) {
      if (rest.startsWith("'")) {
        const text = take(/^'([^']*)'/)?.[1];
        if (text === undefined) throw new ShellError("A ' is not closed.");
        word.push({ text, quoted: true });
      } else if (take(/^"/)) {
        word.push({ text: '', quoted: true });
        while (!take(/^"/)) {
          if (rest === '') throw new ShellError('A " is not closed.');
          add(true);
        }
      } else add(false);
    }
    return word;
  }

  for (take(BETWEEN_TOKENS); rest !== ''; take(BETWEEN_TOKENS)) {
    const operator = take(OPERATOR)?.[0];
    for (const [pattern, what] of NOT_OFFERED) if (pattern.test(operator ?? '')) refuse(what);
    tokens.push(operator ? { operator } : { word: takeWord() });
  }
  return tokens;
}
