import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import type { Pack } from '../grader/engine.ts';
import { traceAwaits } from '../sandbox/node/loop/trace-awaits.ts';
import { type PackPlan, PACKS } from './catalogue.ts';
import { NODE_NOTICE, nodeSources } from './node-sources.ts';
import { ROOT } from './paths.ts';
import { serverEdits } from './server-edits.ts';

export function packagesIn({ specifiers }: PackPlan): string[] {
  return specifiers.filter((specifier) => !specifier.startsWith('node:'));
}

/** Bundles a pack, and notes the names that each of its modules exports on real Node. */
export async function buildPack(name: string, plan: PackPlan): Promise<Pack> {
  const exports: Pack['exports'] = {};
  const replaced = PACKS[plan.replaces ?? '']?.specifiers ?? [];
  const whole = { ...plan, specifiers: [...replaced, ...plan.specifiers] };
  for (const specifier of whole.specifiers) {
    const names = Object.keys((await import(/* @vite-ignore */ specifier)) as object);
    exports[specifier] = names.filter((key) => /^[\w$]+$/.test(key));
  }

  const { outputFiles = [] } = await build({
    stdin: { contents: installerFor(name, whole) + warmUpFor(name), resolveDir: ROOT },
    bundle: true,
    write: false,
    // Packages take their Node form, and their imports of built-ins are left for the sandbox.
    platform: 'node',
    format: 'cjs',
    minify: true,
    keepNames: true,
    logLevel: 'error',
    alias: {
      'brotli-web': './node_modules/brotli-wasm/pkg.web/brotli_wasm.js',
    },
    define: plan.forBrowser
      ? { process: 'undefined', 'globalThis.process': 'undefined', 'import.meta.url': '"file:///pack/"' }
      : {},
    banner: { js: plan.sources ? NODE_NOTICE : '' },
    plugins: [nodeSources, serverEdits, asModules(exports)],
  });
  return { code: traceAwaits(outputFiles.map((file) => file.text).join('')), exports };
}

function warmUpFor(name: string): string {
  const file = `./src/sandbox/warm-ups/${name}.ts`;
  return existsSync(join(ROOT, file)) ? `export { warmUp } from '${file}';` : '';
}

function installerFor(name: string, plan: PackPlan): string {
  const installer = `./src/sandbox/packs/${name}.ts`;
  if (existsSync(join(ROOT, installer))) return `export { install } from '${installer}';`;

  const definitions = packagesIn(plan).map(
    (specifier) => `define('${specifier}', () => require('module:${specifier}'));`,
  );
  return `${plan.sources ? `import sources from 'node-sources:${name}';` : 'const sources = {};'}
    export function install({ node }, define) { node.addSources(sources); ${definitions.join(' ')} }`;
}

/** `require('module:zod')` loads a package late, but in the form that `import` gives. */
function asModules(exports: Pack['exports']): Plugin {
  return {
    name: 'as-modules',
    setup(build): void {
      build.onResolve({ filter: /^module:/ }, ({ path }) => ({
        path: path.slice('module:'.length),
        namespace: 'module',
      }));
      build.onLoad({ filter: /^/, namespace: 'module' }, ({ path }) => ({
        contents: `export { ${exports[path]?.join(', ')} } from '${path}';`,
        resolveDir: ROOT,
      }));
    },
  };
}
