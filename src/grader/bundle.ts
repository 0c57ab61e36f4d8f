import type { BuildFailure, Message } from 'esbuild-wasm';
import { type Advice, toAdvice } from './advice/advice.ts';
import { explainBuildError, missingExportIn, pathOf } from './advice/build-errors.ts';
import { fenceIn, withFencesIllegal } from './advice/fences.ts';
import { specifierFor } from './advice/import-paths.ts';
import { explainMissingExport, type MissingExport } from './advice/missing-export.ts';
import type { Compiler } from './compiler.ts';
import { unmark } from './computed-imports.ts';
import type { Engine } from './engine.ts';
import { Fault } from './fault.ts';
import { ENTRY, resolveImports } from './imports.ts';
import { SUITE } from './layout.ts';
import { withDeadZones, withNamespaces } from './module-rules.ts';
import type { Diagnostic, Files, Mendable } from './verdict.ts';

export type Bundle =
  | { ok: true; code: string; sourceMap: string; libraries: string[]; missingExports: Mendable[] }
  | { ok: false; errors: Diagnostic[] };

export interface Sources {
  files: Files;
  entry: string;
  /** Whether the learner's files are tests, and so may import `vitest`. */
  areTests?: boolean;
}

/** Builds the sources with some of their files changed. */
type Build = (changed: Files) => Promise<(Bundle & { ok: true }) | { ok: false; messages: Message[] }>;

/** Bundles `entry` and what it imports into one async function for the sandbox to call. */
export async function bundle(compiler: Compiler, engine: Engine, sources: Sources): Promise<Bundle> {
  const { files } = sources;
  const build: Build = (changed) =>
    tryBuild(compiler, engine, { ...sources, files: { ...files, ...changed } });

  const fences = await fencesIn(files, build);
  if (fences.length > 0) return { ok: false, errors: fences };

  const first = await build({});
  if (first.ok) return first;

  const isForTests = (message: Message): boolean => missingExportIn(files, message)?.importer === SUITE;
  const refuse = (messages: Message[]): Bundle => ({
    ok: false,
    errors: messages.map((message) => explainBuildError(files, message)),
  });
  if (!first.messages.every(isForTests)) return refuse(first.messages.filter((one) => !isForTests(one)));

  // Under Vitest a missing export is undefined, and the tests that do not need it still run.
  const all = first.messages.flatMap((message) => missingExportIn(files, message) ?? []);
  const missing = [...new Map(all.map((one) => [`${one.exporter} ${one.name}`, one])).values()];
  const second = await build(withStandIns(files, missing));
  if (!second.ok) return refuse(first.messages);
  return { ...second, missingExports: missing.map((one) => asFailure(explainMissingExport(files, one))) };
}

/** Fenced code often compiles, as a template. The compiler confirms each fence, so that no right answer is refused. */
async function fencesIn(files: Files, build: Build): Promise<Advice[]> {
  const fenced = Object.entries(files).flatMap(([path, source]) => {
    const fence = path.startsWith('solution/') && fenceIn(source);
    return fence ? [{ path, source, fence }] : [];
  });
  if (fenced.length === 0) return [];
  const trial = await build(
    Object.fromEntries(fenced.map(({ path, source }) => [path, withFencesIllegal(source)])),
  );
  const broken = trial.ok ? [] : trial.messages.map(pathOf);
  return fenced
    .filter(({ path }) => broken.includes(path))
    .map(({ path, source, fence }) => toAdvice(path, source, fence));
}

/** Each stand-in has a file of its own, where it can have the export's name, which errors then quote. */
function withStandIns(files: Files, missing: MissingExport[]): Files {
  const changed: Files = {};
  for (const [i, { exporter, name }] of missing.entries()) {
    const path = `missing/${i}.ts`;
    const local = name === 'default' ? 'defaultExport' : name;
    changed[path] = `export let ${local};`;
    changed[exporter] ??= files[exporter] ?? '';
    changed[exporter] += `\n;export { ${local} as ${name} } from '${specifierFor(exporter, path)}';`;
  }
  return changed;
}

function asFailure({ file, line, column, message, fix }: Advice): Mendable {
  return { message, location: { file, line, column }, fix };
}

async function tryBuild(compiler: Compiler, engine: Engine, sources: Sources): ReturnType<Build> {
  // The entry file's own exports would otherwise end up inside the function.
  const files = { ...sources.files, [ENTRY]: `import ${JSON.stringify(`./${sources.entry}`)};` };
  const imports = resolveImports({ ...sources, files }, engine, compiler.host);
  try {
    const { code: built, sourceMap } = await compiler.build(imports);
    const code = withNamespaces(withDeadZones(unmark(built), Object.values(files)), compiler.host);
    return { ok: true, code, sourceMap, libraries: [...imports.used], missingExports: [] };
  } catch (error) {
    const messages = (error as Partial<BuildFailure>).errors;
    if (imports.fault) throw imports.fault;
    if (!messages?.some((message) => message.location))
      throw new Fault('The compiler crashed.', { cause: error });
    return { ok: false, messages };
  }
}
