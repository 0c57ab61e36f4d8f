import type * as fs from 'node:fs';
import { codedError, validatorsOf } from '../node/internals.ts';
import { notOffered, refusedIn } from '../node/not-offered.ts';
import type { Runtime } from '../node/runtime.ts';
import { findLibrary, type Installed } from './libraries.ts';
import { fillNamespace } from './namespaces.ts';
import { createNodeModule } from './node-module.ts';
import { filenameOf, isBuiltin, isInOfferedPackage, namesAFile, pathsFor } from './specifiers.ts';

/** By path, a function that evaluates the file if that has not happened yet. */
type Loaders = Record<string, () => Promise<object>>;

/** The part of importing that the bundler cannot do ahead. `importer` is the path of the file that asks. */
export interface Importing {
  import: (importer: string, specifier: string) => Promise<object>;
  importer: (importer: string, loaders: Loaders) => (specifier: unknown) => Promise<object>;
  meta: (importer: string, main: boolean) => object;
  /** The paths and texts of the JSON files, for `createRequire`. */
  addJson: (files: [string, string][]) => void;
}

export function createImporting({ node, process }: Runtime, installed: Installed): Importing {
  const namespaces = new Map<string, object>();
  const json = new Map<string, string>();
  const urlOf = (path: string): string => `file://${encodeURI(filenameOf(path))}`;

  function namespaceOf(specifier: string): object {
    const exports = installed.require(specifier) as object;
    const names = [...Object.keys(exports), ...refusedIn(exports)];
    const getters = [...names, ...(isBuiltin(specifier) ? ['default'] : [])].map(
      (name) => [name, (): unknown => installed.read(specifier, name)] as const,
    );
    const namespace = namespaces.get(specifier) ?? fillNamespace({}, Object.fromEntries(getters));
    namespaces.set(specifier, namespace);
    return namespace;
  }

  function importFile(importer: string, url: URL, loaders: Loaders): Promise<object> {
    const filename = decodeURIComponent(url.pathname);
    const load = pathsFor(filename)
      .map((path) => loaders[path])
      .find(Boolean);
    if (load && url.search) throw notOffered('Importing a file afresh, by a query that is computed,');
    if (load) return load();
    if (node.has('fs') && node.require<typeof fs>('fs').existsSync(filename))
      throw notOffered(`Importing ${filename} from the disk`);
    throw codedError(node, 'ERR_MODULE_NOT_FOUND', filename, filenameOf(importer), url);
  }

  async function importFrom(importer: string, wanted: unknown, loaders: Loaders = {}): Promise<object> {
    const specifier = String(wanted);
    if (namesAFile(specifier)) return importFile(importer, new URL(specifier, urlOf(importer)), loaders);
    if (specifier === 'vitest' && loaders.vitest) return loaders.vitest();
    const library = findLibrary(installed, specifier);
    if (library) return namespaceOf(library);

    const url = URL.parse(specifier);
    if (url?.protocol === 'node:') throw codedError(node, 'ERR_UNKNOWN_BUILTIN_MODULE', specifier);
    if (url?.protocol === 'data:') throw notOffered('Importing a data: URL');
    if (url) throw codedError(node, 'ERR_UNSUPPORTED_ESM_URL_SCHEME', url, ['file', 'data', 'node']);
    throw missingPackage(importer, specifier);
  }

  function missingPackage(importer: string, specifier: string): Error {
    const [name] = /^(@[^/]+\/)?[^/]*/.exec(specifier) ?? [];
    return codedError(node, 'ERR_MODULE_NOT_FOUND', name, filenameOf(importer), null);
  }

  function meta(importer: string, main: boolean): object {
    const [filename, url] = [filenameOf(importer), urlOf(importer)];
    function resolve(wanted: unknown): string {
      const specifier = String(wanted);
      if (namesAFile(specifier) || URL.canParse(specifier)) return new URL(specifier, url).href;
      if (isBuiltin(specifier)) return `node:${specifier}`;
      if (isInOfferedPackage(specifier)) throw notOffered(`The place of "${specifier}" on the disk`);
      throw missingPackage(importer, specifier);
    }
    const dirname = filename.slice(0, filename.lastIndexOf('/'));
    return { __proto__: null, dirname, filename, main, resolve, url };
  }

  node.addStandIns({ module: () => createNodeModule(node, installed, json) });
  Object.defineProperty(process, 'getBuiltinModule', {
    enumerable: true,
    writable: true,
    value(id: string): unknown {
      validatorsOf(node).validateString(id, 'id');
      const library = isBuiltin(id) && findLibrary(installed, id);
      return library ? installed.require(library) : undefined;
    },
  });

  return {
    import: importFrom,
    importer: (importer, loaders) => (specifier) => importFrom(importer, specifier, loaders),
    meta,
    addJson: (files) => files.forEach(([path, text]) => json.set(path, text)),
  };
}
