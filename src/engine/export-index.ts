import { join, relative } from 'node:path';
import ts from 'typescript';
import { type Export, type ExportIndex, exportsOf, isIdentifier } from '../grader/types/editor/exports.ts';
import { COMPILER_OPTIONS } from '../grader/types/options.ts';
import { ROOT } from './paths.ts';

/** Where two modules export the same name, the course means the one from these. */
const PREFERRED = /^(vitest|hono|node:(assert\/strict|(fs|readline|stream|timers)\/promises|http|path))$/;

/** The names that each module exports: its types, and those of its declared values that it really has. */
export async function buildExportIndex(specifiers: string[]): Promise<ExportIndex> {
  const ordered = specifiers.toSorted((a, b) => Number(PREFERRED.test(b)) - Number(PREFERRED.test(a)));
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, ROOT);
  const entry = join(ROOT, 'entry.ts');
  const source = ordered.map((specifier, i) => `import * as _${i} from '${specifier}';`).join('\n');
  const host = ts.createCompilerHost(options);
  host.readFile = (path): string | undefined =>
    relative(entry, path) === '' ? source : ts.sys.readFile(path);
  const program = ts.createProgram([entry], options, host);
  const checker = program.getTypeChecker();
  const imports = program.getSourceFile(entry)?.statements.filter(ts.isImportDeclaration) ?? [];

  const index: ExportIndex = {};
  for (const [i, specifier] of ordered.entries()) {
    const module = imports[i] && checker.getSymbolAtLocation(imports[i].moduleSpecifier);
    if (!module) throw new Error(`There are no types for ${specifier}.`);
    // Vitest's values are taken on trust, since it is not meant to be loaded outside a test.
    const real =
      specifier === 'vitest' ? undefined : ((await import(/* @vite-ignore */ specifier)) as object);
    const named = exportsOf(checker, module).filter(
      ([name, kind, isDefault]) => !isDefault && (kind === 'type' || !real || name in real),
    );
    index[specifier] = [...(real && 'default' in real ? defaultOf(specifier, named) : []), ...named];
  }
  return index;
}

/** `fs` for node:fs and node:fs/promises, unless the module has an export of that name. */
function defaultOf(specifier: string, named: Export[]): Export[] {
  const [name = ''] = specifier.startsWith('node:')
    ? specifier.slice('node:'.length).split('/')
    : [specifier];
  return isIdentifier(name) && !named.some(([other]) => other === name) ? [[name, 'module', true]] : [];
}
