import { NotOffered } from './errors.ts';
import type { Files } from './files.ts';
import { BLANKS, type Variables } from './variables.ts';
import { type Letter, matchFiles } from './wildcards.ts';
import type { Part, Word } from './words.ts';

/** What words are expanded against. */
export interface Scope {
  variables: Variables;
  files: Files;
  /** The exit code of the last pipeline. */
  status: number;
}

function valueOf(part: Part, { variables, status }: Scope): string {
  if ('text' in part) return part.text;
  if (part.variable === '?') return String(status);
  return part.variable === '#' ? '0' : (variables.get(part.variable) ?? '');
}

/** Replaces a `~` that starts the word or, in an assignment, follows a colon. */
function withHome(word: Word, isAssigned: boolean, { variables }: Scope): Word {
  return word.flatMap((part, i) => {
    if (part.quoted || !('text' in part)) return part;
    const pieces = isAssigned ? part.text.split(/(:)/) : [part.text];
    return pieces.flatMap((text, j): Word => {
      const [, user, rest = ''] = /^~([^/]*)(.*)$/s.exec(text) ?? [];
      const isWhole = rest !== '' || j < pieces.length - 1 || i === word.length - 1;
      const isTilde = isWhole && (i === 0 || j > 0);
      if (isTilde && (user === 'root' || user === 'learner'))
        throw new NotOffered(`~${user} is not offered here.`);
      const home = variables.get('HOME');
      if (!isTilde || user !== '' || home === undefined) return [{ text, quoted: false }];
      return [
        { text: home, quoted: home !== '' },
        { text: rest, quoted: false },
      ];
    });
  });
}

/** The word as one string: a variable's value, or the name of a file to redirect to. */
export function join(word: Word, use: 'value' | 'file', scope: Scope): string {
  return withHome(word, use === 'value', scope)
    .map((part) => valueOf(part, scope))
    .join('');
}

/** The arguments that a word becomes. */
export function expand(word: Word, scope: Scope): string[] {
  return split(withHome(word, false, scope), scope).flatMap((field) => matchFiles(field, scope.files));
}

/** An unquoted variable is split at the characters of IFS, and vanishes if it is empty. */
function split(word: Word, scope: Scope): Letter[][] {
  const separators = scope.variables.get('IFS') ?? BLANKS;
  const fields: Letter[][] = [];
  let field: Letter[] | undefined;

  for (const part of word) {
    const { quoted } = part;
    if (quoted) field ??= [];
    // Blanks around another separator count as one with it.
    let endedByBlank = false;
    for (const character of valueOf(part, scope)) {
      if (quoted || 'text' in part || !separators.includes(character)) {
        (field ??= []).push({ character, quoted });
        continue;
      }
      const isBlank = BLANKS.includes(character);
      if (field || !(isBlank || endedByBlank)) fields.push(field ?? []);
      endedByBlank = isBlank && (endedByBlank || field !== undefined);
      field = undefined;
    }
  }
  return field ? [...fields, field] : fields;
}
