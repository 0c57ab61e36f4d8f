import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Manifest } from '../grader/engine.ts';
import type { Files } from '../grader/verdict.ts';
import { PACKS } from './catalogue.ts';
import { fingerprintFiles } from './fingerprint.ts';
import { CACHE, ROOT } from './paths.ts';
import { remember } from './remember.ts';

export interface BuiltEngine {
  /** The folder that holds the files named in the manifest. */
  folder: string;
  manifest: Manifest;
}

export const COMPILER = 'node_modules/esbuild-wasm/esbuild.wasm';

const BUILDS = join(CACHE, 'engine');
const INPUTS = ['package-lock.json', 'src/{engine,grader,sandbox}/**'];
const PACKAGE_INPUTS = [
  'package-lock.json',
  'src/engine/{declarations,postgres-data}.ts',
  'src/grader/types/options.ts',
];
const CHECKER_INPUTS = ['src/grader/**', 'src/engine/{light-typescript,scripts}.ts'];
const KEEP_OLD_BUILDS_MS = 60 * 60 * 1000;

/** Builds the files that the grader downloads, unless a build from the same sources is in the cache. */
export async function buildEngine(): Promise<BuiltEngine> {
  const build = join(BUILDS, fingerprintFiles(INPUTS));
  if (!existsSync(build)) {
    await mkdir(BUILDS, { recursive: true });
    await removeOldBuilds();
    // Built aside and then renamed, so that commands running at once never see half a build.
    const scratch = await mkdtemp(`${build}-`);
    await writeFile(join(scratch, 'manifest.json'), JSON.stringify(await writeFiles(join(scratch, 'files'))));
    await rename(scratch, build).catch(async (error: unknown) => {
      if (!existsSync(build)) throw error;
      await rm(scratch, { recursive: true });
    });
  }
  const manifest = JSON.parse(await readFile(join(build, 'manifest.json'), 'utf8')) as Manifest;
  return { folder: join(build, 'files'), manifest };
}

async function removeOldBuilds(): Promise<void> {
  for (const name of await readdir(BUILDS)) {
    const { mtimeMs } = await stat(join(BUILDS, name)).catch(() => ({ mtimeMs: Infinity }));
    if (Date.now() - mtimeMs > KEEP_OLD_BUILDS_MS)
      await rm(join(BUILDS, name), { recursive: true, force: true });
  }
}

function exportIndex(installed: string): Promise<Buffer> {
  const specifiers = [...Object.values(PACKS).flatMap((plan) => plan.specifiers), 'vitest'];
  const makers = fingerprintFiles(['src/engine/export-index.ts', 'src/grader/types/editor/exports.ts']);
  return remember(`${installed} ${makers} exports ${specifiers.join()}`, async () =>
    JSON.stringify(await (await import('./export-index.ts')).buildExportIndex(specifiers)),
  );
}

async function writeFiles(folder: string): Promise<Manifest> {
  // Imported only now: loading esbuild takes longer than finding a cached build.
  const { buildPack, packagesIn } = await import('./packs.ts');
  const { buildRuntime, buildScript, buildTypeChecker } = await import('./scripts.ts');

  await mkdir(folder);
  async function write(name: string, content: string | Buffer): Promise<string> {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 10);
    const file = name.replace(/[^\w.]+/g, '-').replace(/\.\w+$/, `.${hash}$&`);
    await writeFile(join(folder, file), content);
    return file;
  }

  // The slow parts come from packages, so an edit to the sandbox does not make them again.
  const installed = fingerprintFiles(PACKAGE_INPUTS);
  async function declarationsFor(source: string): Promise<Files> {
    const json = await remember(`${installed} types ${source}`, async () =>
      JSON.stringify((await import('./declarations.ts')).declarationsFor(source)),
    );
    return JSON.parse(json.toString()) as Files;
  }

  const common = await declarationsFor('');
  async function writeTypes(name: string, source: string): Promise<string> {
    const own = Object.entries(await declarationsFor(source)).filter(([path]) => !(path in common));
    return write(`${name}-types.json`, JSON.stringify(Object.fromEntries(own)));
  }

  const catalogue = fingerprintFiles(['src/engine/catalogue.ts']);
  const packs: Manifest['packs'] = {};
  for (const [name, plan] of Object.entries(PACKS)) {
    const { specifiers, needs = [], trigger, slow, assets } = plan;
    const code = await write(`${name}.json`, JSON.stringify(await buildPack(name, plan)));
    packs[name] = { code, specifiers, needs, trigger: trigger?.source, slow };

    // Compressed here, since hosts seldom compress such files themselves.
    const files = await Promise.all(
      (assets?.load ?? []).map((load, i) =>
        remember(`${installed} ${catalogue} ${name} ${i}`, async () => promisify(gzip)(await load())),
      ),
    );
    const bytes = files.reduce((sum, file) => sum + file.length, 0);
    const names = await Promise.all(files.map((file) => write(`${name}.bin`, file)));
    packs[name].assets = assets && { what: assets.what, files: names, bytes };

    const imports = packagesIn(plan).map((specifier) => `import * as _ from '${specifier}';`);
    if (imports.length === 0) continue;
    packs[name].types = await writeTypes(name, imports.join('\n'));
  }

  return {
    compiler: await write('esbuild.wasm', await readFile(join(ROOT, COMPILER))),
    runtime: await write('runtime.js', await buildRuntime()),
    typeChecker: await write(
      'typescript.js',
      await remember(`${installed} checker ${fingerprintFiles(CHECKER_INPUTS)}`, buildTypeChecker),
    ),
    types: await write('types.json', JSON.stringify(common)),
    vitestTypes: await writeTypes('vitest', `import * as _ from 'vitest';`),
    exportIndex: await write('exports.json', await exportIndex(installed)),
    disposal: await write('disposal.js', await buildScript('src/sandbox/disposal.ts')),
    packs,
  };
}
