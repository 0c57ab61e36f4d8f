/** A script that prints facts about a Node in which nothing else has run, and so nothing has added a global. */
import { runInNewContext } from 'node:vm';

const namesOf = (value: unknown): string[] => Object.getOwnPropertyNames(value ?? {});
const scope = globalThis as unknown as Record<string, { prototype?: object }>;
const globalNames = namesOf(globalThis);

/** The members of JavaScript's own classes and namespaces, and those of their prototypes. */
function languageMembers(): Record<string, [string, string]> {
  const names = (runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]).filter(
    // Firefox keeps `stack` on Error's prototype.
    (name) => /^[A-Z]/.test(name) && Object(scope[name]) === scope[name] && name !== 'Error',
  );
  return Object.fromEntries(
    names.map((name) => [name, [namesOf(scope[name]).join(' '), namesOf(scope[name]?.prototype).join(' ')]]),
  );
}

/** The characters that take two columns of a terminal, as the inside of a regular expression's class. */
function wideCharacters(): string {
  const { binding } = process as unknown as {
    binding: (name: string) => Record<string, (text: string) => number>;
  };
  const { getStringWidth } = binding('icu');
  const isWide = (code: number): boolean => getStringWidth?.(String.fromCodePoint(code)) === 2;
  let ranges = '';
  for (let code = 0; code < 0x40000; code++) {
    if (!isWide(code)) continue;
    const first = code;
    while (isWide(code + 1)) code++;
    ranges += `${String.fromCodePoint(first)}-${String.fromCodePoint(code)}`;
  }
  return ranges;
}

console.log(
  JSON.stringify({
    globalNames,
    enumerableGlobals: Object.keys(globalThis),
    languageMembers: languageMembers(),
    wideCharacters: wideCharacters(),
  }),
);
