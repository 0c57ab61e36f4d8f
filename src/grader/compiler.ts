import * as esbuild from 'esbuild-wasm';
import { download, Fault } from './fault.ts';
import { ENTRY, type Imports, META } from './imports.ts';

/** Whether this browser has `using`. If not, the syntax is compiled away and its classes are supplied. */
export const HAS_DISPOSAL = typeof DisposableStack === 'function';

export interface Compiler {
  /** The parameter of the function that a build makes. Learner code must not guess it, since it hands out `vitest`. */
  host: string;
  /** Rejects with esbuild's `BuildFailure` if the code has errors. */
  build: (imports: Imports) => Promise<{ code: string; sourceMap: string }>;
}

/** Starts esbuild in a worker of its own. It can be started once for each page. */
export async function startCompiler(wasmUrl: string): Promise<Compiler> {
  const bytes = await download(wasmUrl, 'the compiler', (response) => response.arrayBuffer());
  try {
    await esbuild.initialize({ wasmModule: await WebAssembly.compile(bytes) });
    return await createCompiler();
  } catch (error) {
    throw new Fault('The compiler could not start.', { cause: error });
  }
}

/** All builds share one context, which parses a file again only if its text has changed. So they take turns. */
async function createCompiler(): Promise<Compiler> {
  const host = `host${crypto.getRandomValues(new Uint32Array(2)).join('')}`;
  let current: Imports | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const context = await esbuild.context({
    entryPoints: [ENTRY],
    outfile: 'bundle.js',
    bundle: true,
    write: false,
    format: 'esm',
    // For a browser, esbuild would put a constant in the place of process.env.NODE_ENV.
    platform: 'neutral',
    keepNames: true,
    charset: 'utf8',
    sourcemap: 'external',
    logLevel: 'silent',
    supported: { using: HAS_DISPOSAL, decorators: false },
    // A direct eval could read the suite's variables, which share the bundle's scope.
    define: { 'import.meta': META, eval: 'globalThis.eval' },
    banner: { js: `async (${host}) => { 'use strict';` },
    footer: { js: '}' },
    plugins: [
      {
        name: 'workspace',
        setup(build): void {
          build.onResolve({ filter: /^/ }, (args) => current?.resolve(args));
          build.onLoad({ filter: /^/ }, (args) => current?.load(args));
        },
      },
    ],
  });

  async function rebuild(imports: Imports): ReturnType<Compiler['build']> {
    current = imports;
    const { outputFiles } = await context.rebuild();
    const text = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    return { code: text('.js'), sourceMap: text('.map') };
  }

  return {
    host,
    build(imports): ReturnType<Compiler['build']> {
      const built = queue.then(() => rebuild(imports));
      queue = built.catch(() => undefined);
      return built;
    },
  };
}
