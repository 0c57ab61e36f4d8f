import ts from 'typescript';
import { candidatesFor, pathFrom } from '../advice/import-paths.ts';
import type { MissingExport } from '../advice/missing-export.ts';
import { at } from '../advice/node/nodes.ts';
import { isOnlyAType } from '../advice/node/type-imports.ts';
import { SUITE } from '../layout.ts';
import type { Files } from '../verdict.ts';

/** The values that `importer` imports from the workspace's files, and that they do not export. */
export function missingExports(program: ts.Program, sources: Files, importer: string): MissingExport[] {
  const checker = program.getTypeChecker();
  const { statements } =
    program.getSourceFile(`/${importer}`) ??
    ts.createSourceFile(importer, sources[importer] ?? '', ts.ScriptTarget.Latest, true);

  return statements.filter(ts.isImportDeclaration).flatMap(({ importClause: clause, moduleSpecifier }) => {
    const specifier = ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '';
    if (!clause || clause.phaseModifier || !specifier.startsWith('.')) return [];
    const exporter = candidatesFor(pathFrom(importer, specifier)).find((path) =>
      Object.hasOwn(sources, path),
    );
    const file = exporter?.endsWith('.ts') ? program.getSourceFile(`/${exporter}`) : undefined;
    const module = file && checker.getSymbolAtLocation(file);
    if (!exporter || !module) return [];

    const named =
      clause.namedBindings && ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [];
    const wanted = [
      ...(clause.name ? [{ name: 'default', node: clause.name }] : []),
      ...named
        .filter(({ isTypeOnly }) => !isTypeOnly)
        .map((one) => one.propertyName ?? one.name)
        .map((node) => ({ name: node.text, node })),
    ];
    const isMissing = (name: string): boolean => {
      const symbol = checker.tryGetMemberInModuleExports(name, module);
      // A suite marks the types that it imports, as a learner's file may not.
      return !symbol || (importer === SUITE && isOnlyAType(symbol, checker));
    };
    return wanted
      .filter(({ name }) => isMissing(name))
      .map(({ name, node }) => ({ name, exporter, importer, span: at(node) }));
  });
}
