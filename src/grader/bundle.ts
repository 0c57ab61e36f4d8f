import type { BuildFailure, Message } from 'esbuild-wasm';
import type { Compiler } from './compiler.ts';
import { unmark } from './computed-imports.ts';
import { explainCurlyQuotes } from './curly-quotes.ts';
import type { Engine } from './engine.ts';
import { Fault } from './fault.ts';
import { ENTRY, resolveImports } from './imports.ts';
import { SUITE } from './layout.ts';
import { withDeadZones, withNamespaces } from './module-rules.ts';
import type { Diagnostic, Failure, Files } from './verdict.ts';

export type Bundle =
  | { ok: true; code: string; sourceMap: string; libraries: string[]; missingExports: Failure[] }
  | { ok: false; errors: Diagnostic[] };

export interface Sources {
  files: Files;
  entry: string;
  /** Whether the learner's files are tests, and so may import `vitest`. */
  areTests?: boolean;
}

const MISSING_EXPORT = /^No matching export in "source:(solution\/.+)" for import "(.+)"$/;

/** Bundles `entry` and what it imports into one async function for the sandbox to call. */
export async function bundle(compiler: Compiler, engine: Engine, sources: Sources): Promise<Bundle> {
  const first = await tryBuild(compiler, engine, sources);
  if (first.ok) return first;

  const missing = first.messages.map(missingExport);
  if (!missing.every((item) => item !== undefined)) {
    return { ok: false, errors: first.messages.filter((_, i) => !missing[i]).map(toDiagnostic) };
  }

  // Under Vitest a missing export is undefined, and the tests that do not need it still run.
  const patched = { ...sources.files };
  const missingExports: Failure[] = [];
  for (const [i, { path, name }] of missing.entries()) {
    if (missing.findIndex((other) => other.path === path && other.name === name) < i) continue;
    patched[path] += `\n;let __missing${i}; export { __missing${i} as ${name} };`;
    const file = displayName(path);
    missingExports.push({
      message: `${file} does not export "${name}", which the tests need. Check its spelling, and the export keyword.`,
      location: { file, line: 1, column: 1 },
    });
  }
  const second = await tryBuild(compiler, engine, { ...sources, files: patched });
  return second.ok ? { ...second, missingExports } : { ok: false, errors: second.messages.map(toDiagnostic) };
}

async function tryBuild(
  compiler: Compiler,
  engine: Engine,
  sources: Sources,
): Promise<(Bundle & { ok: true }) | { ok: false; messages: Message[] }> {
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

function missingExport({ text, location }: Message): { path: string; name: string } | undefined {
  const [, path, name] = MISSING_EXPORT.exec(text) ?? [];
  return path && name && location?.file === `source:${SUITE}` ? { path, name } : undefined;
}

function displayName(path: string): string {
  return path.replace(/^(source:)?(solution\/)?/, '').replace(/^given\//, '../given/');
}

function toDiagnostic({ text, location }: Message): Diagnostic {
  const lineText = location?.lineText ?? '';
  // esbuild counts columns in bytes.
  const before = new TextEncoder().encode(lineText).subarray(0, location?.column);
  const column = new TextDecoder().decode(before).length;
  const message = text
    .replace(/^No matching export in "library:(.+)" for import "(.+)"$/, '"$2" from $1 is not offered here.')
    .replace(/"source:([^"]+)"/g, (_, path: string) => displayName(path));
  return {
    file: displayName(location?.file ?? ''),
    line: location?.line ?? 1,
    column: column + 1,
    message: explainCurlyQuotes(message, lineText, column),
  };
}
