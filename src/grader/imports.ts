import type { OnLoadArgs, OnLoadResult, OnResolveArgs, OnResolveResult } from 'esbuild-wasm';
import { displayName } from './advice/advice.ts';
import { candidatesFor, neededFile, pathFrom, similarFile, specifierFor } from './advice/import-paths.ts';
import type { Sources } from './bundle.ts';
import { IMPORTER, markComputedImports } from './computed-imports.ts';
import type { Engine } from './engine.ts';
import { SUITE } from './layout.ts';
import { importsVitest } from './own-tests.ts';

export const ENTRY = 'entry.ts';
/** What `import.meta` is compiled to. A file that uses it is given an import of this name. */
export const META = '__importMeta';

const quote = JSON.stringify;

export interface Imports {
  resolve: (args: OnResolveArgs) => OnResolveResult;
  load: (args: OnLoadArgs) => OnLoadResult | Promise<OnLoadResult>;
  /** The libraries that the build imported. */
  used: Set<string>;
  /** A library that could not be downloaded. esbuild would report it as the learner's error. */
  fault?: Error;
}

/**
 * Resolves imports among `sources`, which are laid out as an exercise's folder is. A library becomes a
 * few lines that take its exports from the sandbox, through the variable named `host`.
 */
export function resolveImports(
  { files: sources, entry: main, areTests }: Sources,
  engine: Engine,
  host: string,
): Imports {
  const offered = engine.specifiers.toSorted();
  // A path inside a module is listed only to someone who was reaching for that module.
  const listFor = (wanted: string): string =>
    offered
      .filter((name) => !offered.some((other) => name.startsWith(`${other}/`) && !wanted.startsWith(other)))
      .join(', ');

  const mayTest = (importer: string): boolean => Boolean(areTests) || importer === SUITE;

  function resolve({ path, importer, kind }: OnResolveArgs): OnResolveResult {
    if (kind === 'entry-point') return { path, namespace: 'source' };
    if (path === META) return { path: importer, namespace: 'meta' };
    if (path === IMPORTER) return { path: importer, namespace: 'importer' };
    // As on Node, an `import()` that cannot succeed fails when it is reached, and can be caught.
    const atRunTime = { path: JSON.stringify([importer, path]), namespace: 'late' };

    if (path.startsWith('.')) {
      const { search } = new URL(path, 'file:///');
      const wanted = pathFrom(importer, path);
      const found = candidatesFor(wanted).find(
        (name) => Object.hasOwn(sources, name) && (importer === ENTRY || name.includes('/')),
      );
      if (found) return { path: found, namespace: 'source', suffix: search };
      if (importer === ENTRY)
        return refuse(`Run starts ${displayName(wanted)}, and there is no file of that name. Add it.`);
      if (importer === SUITE) return refuse(neededFile(wanted, sources, sources[SUITE] ?? ''));
      if (kind === 'dynamic-import') return atRunTime;
      const similar = similarFile(wanted, sources, importer);
      const guess = similar ? ` Did you mean '${specifierFor(importer, similar)}'?` : '';
      return refuse(`Cannot find the file "${path}".${guess}`);
    }

    if (path === 'vitest' && mayTest(importer)) {
      imports.used.add(path);
      return { path, namespace: 'required' };
    }
    const specifier = [path, `node:${path}`].find((name) => offered.includes(name));
    if (specifier) imports.used.add(specifier);
    if (kind === 'dynamic-import') return atRunTime;
    if (specifier) return { path: specifier, namespace: kind === 'require-call' ? 'required' : 'library' };
    return refuse(`"${path}" is not offered here. You can import your own files and: ${listFor(path)}.`);
  }

  async function loadLibrary(specifier: string): Promise<OnLoadResult> {
    try {
      const bindings = (await engine.exportsOf(specifier)).map((name, i) => {
        const read = `_${i} = /* @__PURE__ */ ${host}.read("${specifier}", "${name}")`;
        const binding = specifier.startsWith('node:timers')
          ? `let ${read}; ${host}.underVitest?.rereads.push(() => ${read});`
          : `const ${read};`;
        return `${binding} export { _${i} as ${name} };`;
      });
      return { contents: bindings.join('\n') };
    } catch (error) {
      imports.fault = error as Error;
      throw error;
    }
  }

  /** A file's own `import()`, with a way to load each file that it might name. The hidden suite is not one. */
  function loadImporter(importer: string): OnLoadResult {
    const up = '../'.repeat(importer.split('/').length - 1) || './';
    const loaders = Object.entries(sources)
      .filter(([path, text]) => /\/.+\.([cm]?[jt]s|json)$/.test(path) && (areTests || !importsVitest(text)))
      .map(([path]) => `${quote(path)}: () => import(${quote(up + path)}),`);
    if (mayTest(importer)) loaders.push('vitest: () => import("vitest"),');
    return { contents: `export default ${host}.importer(${quote(importer)}, {${loaders.join('\n')}});` };
  }

  function loadMeta(path: string): OnLoadResult {
    const json = Object.entries(sources).filter(([name]) => name.endsWith('.json'));
    const lines = [
      `const meta = ${host}.meta(${quote(path)}, ${path === main}); export default meta;`,
      main === SUITE ? `meta.env = ${host}.underVitest.env;` : '',
      'export const __dirname = meta.dirname, __filename = meta.filename;',
      sources[path]?.includes('createRequire') ? `${host}.addJson(${quote(json)});` : '',
    ];
    return { contents: lines.join('\n') };
  }

  const load: Imports['load'] = ({ path, namespace }) => {
    if (namespace === 'library') return loadLibrary(path);
    if (namespace === 'importer') return loadImporter(path);
    if (namespace === 'meta') return loadMeta(path);
    if (namespace === 'required') return { contents: `module.exports = ${host}.require("${path}");` };
    // A promise for a module that exports `then` takes on what that gives.
    if (namespace === 'late')
      return { contents: `export const then = (...both) => ${host}.import(...${path}).then(...both);` };
    return loadSource(path, sources[path] ?? '', main === SUITE);
  };

  const imports: Imports = { resolve, load, used: new Set() };
  return imports;
}

function refuse(text: string): OnResolveResult {
  return { errors: [{ text }] };
}

function loadSource(path: string, text: string, isUnderVitest: boolean): OnLoadResult {
  if (path.endsWith('.json')) return { contents: text, loader: 'json' };
  const marked = markComputedImports(text);
  // Vitest gives every file these, although Node gives them to no ES module.
  const borrowed = ['__dirname', '__filename'].filter(
    (name) => isUnderVitest && text.includes(name) && !isDeclared(name, text),
  );
  const additions = [
    // esbuild takes a file with no exports for CommonJS, and would not notice that one is missing.
    /^export\b/m.test(text) ? '' : '\nexport {};',
    text.includes('import.meta') ? `\nimport ${META} from '${META}';` : '',
    marked === text ? '' : `\nimport ${IMPORTER} from '${IMPORTER}';`,
    ...borrowed.map((name) => `\nimport { ${name} } from '${META}';`),
  ];
  return { contents: marked + additions.join(''), loader: 'ts' };
}

function isDeclared(name: string, text: string): boolean {
  return new RegExp(`\\b(const|let|var|import)\\s+(\\{[^}]*)?${name}\\b`).test(text);
}
