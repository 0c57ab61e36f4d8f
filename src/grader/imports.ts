import type { OnLoadArgs, OnLoadResult, OnResolveArgs, OnResolveResult } from 'esbuild-wasm';
import type { Sources } from './bundle.ts';
import type { Engine } from './engine.ts';
import { SUITE } from './layout.ts';

export const ENTRY = 'entry.ts';
/** What `import.meta` is compiled to. A file that uses it is given an import of this name. */
export const META = '__importMeta';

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

  function resolve({ path, importer, kind }: OnResolveArgs): OnResolveResult {
    if (kind === 'entry-point') return { path, namespace: 'source' };

    if (path === META) return { path: importer, namespace: 'meta' };

    if (path.startsWith('.')) {
      const wanted = decodeURIComponent(new URL(path, `file:///${importer}`).pathname.slice(1));
      const candidates = [wanted, wanted.replace(/(\.js)?$/, '.ts'), `${wanted}/index.ts`];
      const found = candidates.find(
        (name) => Object.hasOwn(sources, name) && (importer === ENTRY || name.includes('/')),
      );
      if (found) return { path: found, namespace: 'source' };
      if (importer === SUITE) return refuse(`The tests need the file ${wanted.replace(/^solution\//, '')}.`);
      return refuse(`Cannot find the file "${path}".`);
    }

    if (path === 'vitest' && (areTests || importer === SUITE)) return { path, namespace: 'vitest' };
    const specifier = [path, `node:${path}`].find((name) => offered.includes(name));
    if (specifier) return { path: specifier, namespace: 'library' };
    return refuse(`"${path}" is not offered here. You can import your own files and: ${listFor(path)}.`);
  }

  async function loadLibrary(specifier: string): Promise<OnLoadResult> {
    imports.used.add(specifier);
    try {
      const bindings = (await engine.exportsOf(specifier)).map(
        (name, i) =>
          `const _${i} = /* @__PURE__ */ ${host}.read("${specifier}", "${name}"); export { _${i} as ${name} };`,
      );
      return { contents: bindings.join('\n') };
    } catch (error) {
      imports.fault = error as Error;
      throw error;
    }
  }

  const load: Imports['load'] = ({ path, namespace }) => {
    if (namespace === 'library') return loadLibrary(path);
    if (namespace === 'meta')
      return { contents: JSON.stringify(metaOf(path, path === main)), loader: 'json' };
    if (namespace === 'vitest') {
      imports.used.add(path);
      return { contents: `module.exports = ${host}.require("vitest");` };
    }
    return loadSource(path, sources[path] ?? '');
  };

  const imports: Imports = { resolve, load, used: new Set() };
  return imports;
}

function refuse(text: string): OnResolveResult {
  return { errors: [{ text }] };
}

function loadSource(path: string, text: string): OnLoadResult {
  if (path.endsWith('.json')) return { contents: text, loader: 'json' };
  const additions = [
    // esbuild takes a file with no exports for CommonJS, and would not notice that one is missing.
    /^export\b/m.test(text) ? '' : '\nexport {};',
    text.includes('import.meta') ? `\nimport ${META} from '${META}';` : '',
  ];
  return { contents: text + additions.join(''), loader: 'ts' };
}

/** The learner's files behave as if they were in the working directory. */
function metaOf(path: string, main: boolean): object {
  const filename = `/app/${path.replace(/^solution\//, '')}`;
  return { url: `file://${filename}`, filename, dirname: filename.slice(0, filename.lastIndexOf('/')), main };
}
