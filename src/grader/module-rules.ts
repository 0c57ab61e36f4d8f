/** Gives a bundle back two rules of ES modules that esbuild drops. Lines keep their numbers, for the source map. */

const NAME = '([\\p{ID_Continue}$]+|[[{])';
const SCOPED = new RegExp(`(?:const|let|class)\\s+${NAME}`, 'gu');
const HOISTED = new RegExp(`(?:var|enum|namespace)\\s+${NAME}`, 'gu');
const TOP_LEVEL_VAR = new RegExp(`^var (?=${NAME})`, 'gmu');

/** To keep two files' names apart, esbuild numbers them. */
const stemOf = (name = ''): string => name.replace(/\d+$/, '');

/**
 * A `const`, `let` or `class` at the top of a file becomes a `var`, which reads as undefined before its line
 * where Node throws. So each becomes a `let`, unless the sources also have a hoisted name like it.
 */
export function withDeadZones(bundle: string, sources: string[]): string {
  const text = sources.join('\n');
  const namesIn = (pattern: RegExp): Set<string> =>
    new Set(Array.from(text.matchAll(pattern), ([, name]) => stemOf(name)));
  const [scoped, hoisted] = [namesIn(SCOPED), namesIn(HOISTED)];
  return bundle.replace(TOP_LEVEL_VAR, (keyword, name: string) =>
    scoped.has(stemOf(name)) && !hoisted.has(stemOf(name)) ? 'let ' : keyword,
  );
}

/** esbuild makes a plain object for `import * as name`. The sandbox's helper takes the place of its own. */
export function withNamespaces(bundle: string, host: string): string {
  return bundle.replace(/^var __export = /m, `$&${host}.fillNamespace, __replaced = `);
}
