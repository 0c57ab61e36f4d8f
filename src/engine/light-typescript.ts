/** TypeScript is published as one script that holds everything. This lets a bundle take only what it uses. */
import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

/** The compiler and the language service lie between these. After them comes tsserver. */
const FIRST = '// src/compiler/corePublic.ts';
const AFTER_LAST = '// src/server/_namespaces/ts.ts';

const NAMESPACE = /^var (\w+) = \{\};\n__export\(\1, /gm;
const MAKE_NAMESPACE = `function __namespace(getters) {
  const namespace = {};
  for (const name in getters) Object.defineProperty(namespace, name, { get: getters[name], enumerable: true });
  return namespace;
}`;
const EMITTERS = /(?<=scriptTransformers: )getScriptTransformers\(.*\)/;
const MESSAGE = /^ {2}(\w+): diag\(\s*([\de]+),([^"]+)"\w+",/gm;
/** Except in a line that is a comment. */
const MESSAGE_USED = /\bDiagnostics\.(\w+)(?<!^ *\/\/.*)/gm;

function changed(what: string): Error {
  return new Error(`TypeScript has changed ${what}. Update src/engine/light-typescript.ts.`);
}

/** Each message is spelt out as its own name, and again as the key of its translations. Its number will do. */
function withNumberedMessages(code: string): string {
  const numbers = new Map<string, string>();
  const numbered = code.replace(MESSAGE, (_, name: string, number: string, category: string) => {
    numbers.set(name, number);
    return `  m${number}: diag(${number},${category}"",`;
  });
  return numbered.replace(MESSAGE_USED, (_, name: string) => {
    if (!numbers.has(name)) throw changed(`how it declares the message ${name}`);
    return `Diagnostics.m${numbers.get(name)}`;
  });
}

/** The same code as an ES module, which cannot emit JavaScript. */
function asModule(script: string): string {
  const [start, end] = [script.indexOf(FIRST), script.indexOf(AFTER_LAST)];
  if (start < 0 || end < start) throw changed('the order of its parts');
  const body = script.slice(start, end);
  if (!EMITTERS.test(body)) throw changed('how it chooses its emitters');

  const declared = new Set(body.match(/(?<=^(?:var|function\*?) )\w+/gm));
  const exported = [...script.slice(0, start).matchAll(/^ {2}(\w+): \(\) => (\w+)/gm)]
    .filter(([, , local = '']) => declared.has(local))
    .map(([, name, local]) => `${local} as ${name}`);
  const code = withNumberedMessages(body)
    .replace(NAMESPACE, 'var $1 = /* @__PURE__ */ __namespace(')
    .replace(EMITTERS, 'Debug.fail("This build of TypeScript cannot emit.")');
  if (/^__export\(/m.test(code)) throw changed('how it declares namespaces');

  const [licence = ''] = /^\/\*![^]*?\*\//.exec(script) ?? [];
  return [licence, MAKE_NAMESPACE, code, `export { ${exported.join(', ')} };`].join('\n');
}

export const lightTypeScript: Plugin = {
  name: 'light-typescript',
  setup(build): void {
    build.initialOptions.logOverride = { 'import-is-undefined': 'error' };
    build.onLoad({ filter: /[\\/]typescript[\\/]lib[\\/]typescript\.js$/ }, async ({ path }) => ({
      contents: asModule((await readFile(path, 'utf8')).replaceAll('\r\n', '\n')),
    }));
    // Only of a namespace import can esbuild tell which members are used.
    build.onLoad({ filter: /[\\/]src[\\/]grader[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(
        /^import ts (?=from 'typescript')/m,
        'import * as ts ',
      ),
      loader: 'ts',
    }));
  },
};
