import { execFileSync } from 'node:child_process';
import { constants as cryptoConstants, getCipherInfo, getCiphers, getCurves, getHashes } from 'node:crypto';
import { asyncWrapProviders } from 'node:async_hooks';
import { readFileSync } from 'node:fs';
import { METHODS } from 'node:http';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { constants as performanceConstants } from 'node:perf_hooks';
import { constants as zlibConstants } from 'node:zlib';
import type { Plugin } from 'esbuild';
import { describeBareModules, withHidden } from './bare-modules.ts';
import { CORE_SOURCES, PACKS } from './catalogue.ts';
import linux from './linux.json' with { type: 'json' };
import { ROOT } from './paths.ts';
import { withServerEdits } from './server-edits.ts';

/** Node's licence asks for its notice to travel with its code. */
export const NODE_NOTICE =
  '/*! Includes parts of Node.js. Copyright Node.js contributors, and Joyent, Inc. MIT licence: https://github.com/nodejs/node/blob/main/LICENSE */';

/** Web streams know zlib's errors by these. The rest of its constants come with its pack. */
const ZLIB_FAILURES = Object.fromEntries(
  Object.entries(zlibConstants).filter(([name]) => /^Z_(\w+_ERROR|ERRNO|NEED_DICT)$/.test(name)),
);

/** The JavaScript half of the running Node's standard library, which it carries as text. */
function nodeLibrary(): Record<string, string> {
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
    devDependencies: { node: string };
  };
  if (process.versions.node !== devDependencies.node) {
    throw new Error(
      `The sandbox is built from Node ${devDependencies.node}, and this is ${process.version}. Run the command through npm.`,
    );
  }
  return (process as unknown as { binding: (name: string) => Record<string, string> }).binding('natives');
}

/** Node hands this file two more arguments than the others. */
function preludeFor(id: string): string {
  if (id !== 'internal/per_context/domexception') return '';
  return `'use strict'; const { privateSymbols } = internalBinding('util'), perIsolateSymbols = internalBinding('symbols');`;
}

function sourcesFor(pack: string): string {
  const library = nodeLibrary();
  const ids = (pack === 'core' ? CORE_SOURCES : (PACKS[pack]?.sources ?? [])).flatMap((wanted) => {
    const found = Object.keys(library).filter((id) =>
      wanted.endsWith('/') ? id.startsWith(wanted) : id === wanted,
    );
    if (found.length === 0) throw new Error(`Node has no module ${wanted}. Update src/engine/catalogue.ts.`);
    return found;
  });
  const wrap = (id: string): string =>
    `"${id}"(exports, require, module, process, internalBinding, primordials) {${preludeFor(id)}${withServerEdits(id, library[id] ?? '')}\n}`;
  return `export default {${ids.map(wrap).join(',')}};`;
}

let freshFacts: object | undefined;

function facts(): string {
  freshFacts ??= JSON.parse(
    execFileSync(process.execPath, ['--no-warnings', join(ROOT, 'src/engine/fresh-facts.ts')], {
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS: '' },
    }),
  ) as object;
  const values = {
    ...freshFacts,
    performanceConstants: withHidden(performanceConstants),
    version: process.versions.node,
    // The sandbox is Linux, whatever it is built on.
    constants: { fs: linux.fs, os: linux.os, zlib: ZLIB_FAILURES },
    httpMethods: METHODS,
    builtinModules,
    bareModules: describeBareModules(),
    offered: Object.values(PACKS).flatMap((pack) => pack.specifiers),
    cryptoConstants,
    hashNames: getHashes(),
    curveNames: getCurves(),
    cipherNames: getCiphers(),
    cipherDetails: Object.fromEntries(getCiphers().map((name) => [name, getCipherInfo(name)])),
    zlibConstants,
    systemErrors: linux.systemErrors.map(([errno, ...words]) => [errno, words]),
    processFacts: {
      version: process.version,
      versions: process.versions,
      release: process.release,
      features: { ...process.features, inspector: false },
    },
    asyncProviders: asyncWrapProviders,
    processMembers: Object.keys(process).filter((key) => !key.startsWith('_') && key !== 'domain'),
  };
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join('\n');
}

function llhttp(): string {
  const base64 = /wasmBase64 = ("[^"]+")/.exec(nodeLibrary()['internal/deps/undici/undici'] ?? '')?.[1];
  if (!base64)
    throw new Error("Node's fetch no longer carries llhttp where it did. Update src/engine/node-sources.ts.");
  return `export default ${base64};`;
}

/** Serves `node-sources:<pack>`, `node-facts` and `node-llhttp` to the sandbox's code. */
export const nodeSources: Plugin = {
  name: 'node-sources',
  setup(build): void {
    build.onResolve({ filter: /^node-(sources:|facts$|llhttp$)/ }, ({ path }) => ({
      path,
      namespace: 'node',
    }));
    build.onLoad({ filter: /^/, namespace: 'node' }, ({ path }) => ({
      contents: path.startsWith('node-sources:')
        ? sourcesFor(path.replace('node-sources:', ''))
        : path === 'node-facts'
          ? facts()
          : llhttp(),
    }));
  },
};
