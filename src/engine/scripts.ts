import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { traceAwaits } from '../sandbox/node/loop/trace-awaits.ts';
import { lightTypeScript } from './light-typescript.ts';
import { NODE_NOTICE, nodeSources } from './node-sources.ts';
import { ROOT } from './paths.ts';
import { lightUrlParser } from './url-parser.ts';
import { vitestLibrary } from './vitest-library.ts';

/** Bundles one of the project's files as a classic browser script. */
export async function buildScript(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles = [] } = await build({
    entryPoints: [join(ROOT, entry)],
    bundle: true,
    write: false,
    format: 'iife',
    minify: true,
    logLevel: 'error',
    ...options,
  });
  return outputFiles.map((file) => file.text).join('');
}

export function buildTypeChecker(): Promise<string> {
  return buildScript('src/grader/types/worker.ts', {
    external: [...builtinModules, 'source-map-support'],
    plugins: [lightTypeScript],
  });
}

export async function buildRuntime(): Promise<string> {
  const script = await buildScript('src/sandbox/worker.ts', {
    globalName: 'sandbox',
    keepNames: true,
    banner: { js: NODE_NOTICE },
    plugins: [nodeSources, lightUrlParser, vitestLibrary],
  });
  return traceAwaits(script);
}
