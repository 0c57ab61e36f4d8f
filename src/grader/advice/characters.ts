/** Characters that word processors, web pages and phone keyboards put in the place of those that code needs. */
import { codePointOf, INVISIBLE, nameOf } from '../invisible.ts';
import { type Slip, type Span, spanOf } from './advice.ts';

/** What each is called, and what was meant. */
const LOOKALIKES: Record<string, [name: string, meant: string]> = {
  '–': ['an en dash', '-'],
  '—': ['an em dash', '-'],
  '−': ['a typeset minus sign', '-'],
  '‐': ['a typeset hyphen', '-'],
  '‑': ['a no-break hyphen', '-'],
  '×': ['a multiplication sign', '*'],
  '÷': ['a division sign', '/'],
  '…': ['an ellipsis', '...'],
  '≤': ['a mathematical sign', '<='],
  '≥': ['a mathematical sign', '>='],
  '≠': ['a mathematical sign', '!=='],
  '⇒': ['an arrow', '=>'],
  '→': ['an arrow', '=>'],
  '´': ['an accent', "'"],
  '\u037e': ['a Greek question mark', ';'],
};

const ENTITIES: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': ' ',
};

interface Kind {
  pattern: RegExp;
  meant: (found: string) => string;
  explain: (found: string, meant: string) => string;
  title: string;
}

const CURLY: Kind = {
  pattern: /[“”„‘’]/g,
  meant: (quote) => ('‘’'.includes(quote) ? "'" : '"'),
  explain: (quote) => `${quote} is a curly quote. Strings need straight quotes: " or '.`,
  title: 'Use straight quotes',
};

const ENTITY: Kind = {
  pattern: new RegExp(`${Object.keys(ENTITIES).join('|')}|&#(\\d{2,3}|x[\\da-fA-F]{2});`, 'g'),
  meant: (entity) => ENTITIES[entity] ?? String.fromCodePoint(Number(`0${entity.slice(2, -1)}`)),
  explain: (entity, meant) =>
    `${entity} is an HTML entity, which came along from a web page. Write ${meant.trim() || 'a space'} in its place.`,
  title: 'Replace the HTML entities',
};

const LOOKALIKE: Kind = {
  pattern: new RegExp(`[${Object.keys(LOOKALIKES).join('')}\\uff01-\\uff5e]`, 'g'),
  meant: (character) => LOOKALIKES[character]?.[1] ?? character.normalize('NFKC'),
  explain: (character, meant) =>
    `${character} is ${LOOKALIKES[character]?.[0] ?? 'a full-width character'} (${codePointOf(character)}), which has no meaning in code. Type ${meant} in its place.`,
  title: 'Use the characters of the keyboard',
};

const unseen = (allowed: string): Kind => ({
  pattern: new RegExp(`(?![${allowed}])${INVISIBLE.source}`, 'gu'),
  meant: (character) => (/\p{Z}/u.test(character) ? ' ' : ''),
  explain: (character, meant) =>
    `There is ${describe(character)} here, which cannot be seen. ${meant ? 'Type an ordinary space in its place.' : 'Delete it.'}`,
  title: 'Remove the invisible characters',
});

/** JavaScript takes a no-break space for a space, so there it is never the cause of an error. JSON does not. */
const IN_CODE = [CURLY, ENTITY, LOOKALIKE, unseen('\\s')];
const IN_JSON = [CURLY, ENTITY, LOOKALIKE, unseen('\\r')];
/** TypeScript takes these for spaces, and JavaScript refuses them. */
const OVERLOOKED: Kind = { ...unseen('\\s'), pattern: /[\u200b\u0085]/g };

/** The first stray character within `span` of the result of `codeOnly`. Its fix mends all of its kind in the file. */
export function strayCharacter(code: string, span: Span, isJson = false): Slip | undefined {
  return (isJson ? IN_JSON : IN_CODE)
    .flatMap((kind) => find(kind, code, span) ?? [])
    .sort((a, b) => a.start - b.start)[0];
}

export function overlookedCharacter(code: string): Slip | undefined {
  return find(OVERLOOKED, code, { start: 0, length: code.length });
}

/** A string that a curly quote was meant to close. Others on its line may be part of a text, so there is no fix. */
export function curlyQuoteIn(source: string, line: Span): Slip | undefined {
  const slip = find(CURLY, source, line);
  return slip && { ...slip, fix: undefined };
}

/** A message that quotes an invisible character, as in a name that is not found, would otherwise seem untrue. */
export function withInvisiblesNamed(message: string): string {
  const [character] = message.match(INVISIBLE) ?? [];
  return character ? `${message} There is ${describe(character)} in that, which cannot be seen.` : message;
}

function describe(character: string): string {
  const name = nameOf(character);
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name} (${codePointOf(character)})`;
}

function find({ pattern, meant, explain, title }: Kind, text: string, span: Span): Slip | undefined {
  const all = [...text.matchAll(pattern)];
  const found = all.find(
    (match) => match.index < span.start + span.length && match.index + match[0].length > span.start,
  );
  if (!found) return undefined;
  const edits = all.map((match) => ({ ...spanOf(match), text: meant(match[0]) }));
  return { ...spanOf(found), message: explain(found[0], meant(found[0])), fix: { title, edits } };
}
