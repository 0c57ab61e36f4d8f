import { readFile } from 'node:fs/promises';
import { build, type Plugin } from 'esbuild';
import { traceAwaits } from '../sandbox/node/loop/trace-awaits.ts';
import { fingerprintFiles } from './fingerprint.ts';
import { ROOT } from './paths.ts';
import { remember } from './remember.ts';
import { type Edit, EDITS } from './vitest-edits.ts';

const ENTRY = `
  export * as vitest from 'vitest';
  export { processError, setSafeTimers, SpyModule, startTests, stringify } from 'vitest/internal/browser';
  export { mockObject } from '@vitest/mocker';`;

const INPUTS = ['package-lock.json', 'src/engine/vitest-*.ts', 'src/sandbox/node/loop/trace-awaits.ts'];

/** Needed only to load modules, run benchmarks, write snapshots into source files and make `test` a global. */
const LEFT_OUT = /^(vite\/module-runner|tinybench|magic-string|\.\/globals\..+\.js)$/;
const NOTHING = 'export class EvaluatedModules {} export class Bench {} export default undefined;';

/** Vitest's collector, runner, `expect` and `vi`, as the text of a function that makes a fresh copy of them. */
async function bundleVitest(): Promise<string> {
  const unused = new Set(EDITS);
  const { outputFiles = [] } = await build({
    stdin: { contents: ENTRY, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: 'cjs',
    // Names are left alone: they show in messages, and putting them back costs time whenever a closure is made.
    minifySyntax: true,
    minifyWhitespace: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    plugins: [adapt((edit) => unused.delete(edit))],
  });
  for (const { why } of unused)
    throw new Error(`Vitest has changed where an edit ${why}. Update src/engine/vitest-edits.ts.`);
  // Traced, so that an AsyncLocalStorage entered in an around hook reaches the test.
  const code = traceAwaits(outputFiles.map((file) => file.text).join(''));
  return `(function (sandbox) { 'use strict'; const module = {}; ${code}\nreturn module.exports; })`;
}

function adapt(onUse: (edit: Edit) => void): Plugin {
  return {
    name: 'adapt-vitest',
    setup(build): void {
      build.onResolve({ filter: LEFT_OUT }, ({ path }) => ({ path, namespace: 'left-out' }));
      build.onLoad({ filter: /^/, namespace: 'left-out' }, () => ({ contents: NOTHING }));
      build.onLoad({ filter: /node_modules[\\/](vitest|chai)[\\/].*\.js$/ }, async ({ path }) => {
        let contents = await readFile(path, 'utf8');
        for (const edit of EDITS) {
          const edited = contents.replace(edit.find, edit.put);
          if (edited !== contents) onUse(edit);
          contents = edited;
        }
        return { contents };
      });
    },
  };
}

/** Serves `vitest-library` to the sandbox's code. It is text, so that a worker that runs no tests never parses it. */
export const vitestLibrary: Plugin = {
  name: 'vitest-library',
  setup(build): void {
    build.onResolve({ filter: /^vitest-library$/ }, ({ path }) => ({ path, namespace: 'vitest' }));
    build.onLoad({ filter: /^/, namespace: 'vitest' }, async () => ({
      contents: await remember(`vitest ${fingerprintFiles(INPUTS)}`, bundleVitest),
      loader: 'text',
    }));
  },
};
