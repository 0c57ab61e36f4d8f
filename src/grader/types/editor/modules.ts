/** What a file can import. */
import ts from 'typescript';
import { DEMO } from '../../layout.ts';
import { importsVitest } from '../../own-tests.ts';
import type { Asked } from './asked.ts';
import { type ExportKind, exportsOf } from './exports.ts';

export interface Importable {
  name: string;
  kind: ExportKind;
  from: string;
  isDefault: boolean;
}

/** These mostly repeat another module's names, so theirs are suggested only in a file that uses them already. */
const SELDOM_MEANT =
  /^(node:(constants|http2|https|path\/|worker_threads)|zod\/|jose\/|hono\/(hono-base|quick|router|tiny|utils\/(?!basic-auth|http-status|mime)))/;

/** How the file at `from` names the file at `to`. */
export function relativePath(from: string, to: string): string {
  const [folders, rest] = [from.split('/').slice(0, -1), to.split('/')];
  while (folders.length > 0 && folders[0] === rest[0]) [folders, rest].forEach((parts) => parts.shift());
  return ('../'.repeat(folders.length) || './') + rest.join('/');
}

/** The workspace's other files, but for the demo and tests, which are run and not imported. */
export function importableFiles({ sources, path }: Asked): string[] {
  return Object.keys(sources).filter(
    (other) => other !== path && other !== `solution/${DEMO}` && /(?<!\.test)\.ts$|\.json$/.test(other),
  );
}

export function importableModules({ index, path, file }: Asked): string[] {
  const isTest = path.endsWith('.test.ts') || importsVitest(file.text);
  return Object.keys(index).filter((specifier) => specifier !== 'vitest' || isTest);
}

/** Every name that could be imported, the likeliest source first. */
export function importableNames(asked: Asked): Importable[] {
  const { program, checker, file, path, index } = asked;
  const nearby = importableFiles(asked).flatMap((other) => {
    const source = other.endsWith('.ts') ? program.getSourceFile(`/${other}`) : undefined;
    const module = source && checker.getSymbolAtLocation(source);
    return module ? [{ from: relativePath(path, other), exports: exportsOf(checker, module) }] : [];
  });

  const inUse = new Set(ts.preProcessFile(file.text).importedFiles.map(({ fileName }) => fileName));
  const offered = importableModules(asked)
    .filter((from) => inUse.has(from) || !SELDOM_MEANT.test(from))
    .sort((a, b) => Number(inUse.has(b)) - Number(inUse.has(a)))
    .map((from) => ({ from, exports: index[from] ?? [] }));

  return [...nearby, ...offered].flatMap(({ from, exports }) =>
    exports.map(([name, kind, isDefault = false]) => ({ name, kind, from, isDefault })),
  );
}
