import type * as fs from 'node:fs';
import { builtinModules } from 'node-facts';
import { codedError, validatorsOf } from '../node/internals.ts';
import type { NodeLoader } from '../node/loader.ts';
import { notOffered, refusal, refusals, refusing } from '../node/not-offered.ts';
import { findLibrary, type Installed } from './libraries.ts';
import { isBuiltin, namesAFile, pathsFor } from './specifiers.ts';

const REFUSED = [
  'enableCompileCache',
  'findPackageJSON',
  'findSourceMap',
  'flushCompileCache',
  'getCompileCacheDir',
  'getSourceMapsSupport',
  'register',
  'registerHooks',
  'runMain',
  'setSourceMapsSupport',
  'SourceMap',
  'stripTypeScriptTypes',
  'syncBuiltinESMExports',
  'wrap',
];

/** `node:module`. Its `require` loads built-in modules, packages and JSON; `json` holds the texts by path. */
export function createNodeModule(node: NodeLoader, installed: Installed, json: Map<string, string>): object {
  const parsed = new Map<string, unknown>();

  function readJson(filename: string): string | undefined {
    const disk = node.require<typeof fs>('fs');
    const own = pathsFor(filename)
      .map((path) => json.get(path))
      .find(Boolean);
    return own ?? (disk.existsSync(filename) ? disk.readFileSync(filename, 'utf8') : undefined);
  }

  function createRequire(from: string | URL): object {
    if (!/^(\/|file:)/.test(String(from))) {
      const reason = 'must be a file URL object, file URL string, or absolute path string';
      throw codedError(node, 'ERR_INVALID_ARG_VALUE', 'filename', from, reason);
    }
    const base = new URL(from, 'file:///');

    function require(id: string): unknown {
      validatorsOf(node).validateString(id, 'id');
      const library = findLibrary(installed, id);
      if (library) return installed.require(library);
      if (id.startsWith('node:')) throw codedError(node, 'ERR_UNKNOWN_BUILTIN_MODULE', id);

      if (namesAFile(id)) {
        if (!id.endsWith('.json')) throw notOffered(`require() of a file that is not JSON, such as ${id},`);
        const filename = decodeURIComponent(new URL(id, base).pathname);
        const text = parsed.has(filename) ? undefined : readJson(filename);
        if (text !== undefined) parsed.set(filename, JSON.parse(text));
        if (parsed.has(filename)) return parsed.get(filename);
      }
      const requireStack = [decodeURIComponent(base.pathname)];
      const error = new Error(`Cannot find module '${id}'\nRequire stack:\n- ${requireStack[0]}`);
      throw Object.assign(error, { code: 'MODULE_NOT_FOUND', requireStack });
    }
    Object.assign(require, { main: undefined, ...refusals('require', ['resolve']) });
    return refusing(require, 'require', ['cache', 'extensions']);
  }

  const Module = refusal('module.Module');
  Object.assign(Module, {
    ...refusals('module', REFUSED),
    builtinModules: Object.freeze([...builtinModules]),
    createRequire,
    isBuiltin: (name: unknown) => typeof name === 'string' && isBuiltin(name),
    Module,
  });
  refusing(Module.prototype as object, 'module', ['isPreloading', 'load', 'parent', 'require']);
  return refusing(Module, 'module', ['constants', 'globalPaths', 'wrapper']);
}
