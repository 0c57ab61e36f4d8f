/** Node reads one file at a time, so only the word `type` tells it that a name is to be erased. */
import ts from 'typescript';
import { at, insert, replace, type Rule } from './nodes.ts';

/** Node exports these as classes, and its declarations know them only as interfaces. */
const UNDECLARED_CLASSES = ['"perf_hooks".Performance', '"url".Url', '"node:sqlite".Session'];

/** Whether nothing will stand behind this name when the code runs. */
export function isOnlyAType(start: ts.Symbol | undefined, checker: ts.TypeChecker): boolean {
  const seen = new Set<ts.Symbol>();
  for (let symbol = start; symbol && !seen.has(symbol); symbol = checker.getImmediateAliasedSymbol(symbol)) {
    seen.add(symbol);
    if (symbol.flags & ts.SymbolFlags.Value) return false;
    if (!(symbol.flags & ts.SymbolFlags.Alias))
      return (
        !checker.isUnknownSymbol(symbol) &&
        !UNDECLARED_CLASSES.includes(checker.getFullyQualifiedName(symbol))
      );
    if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  }
  return false;
}

export const typeImports: Rule = (node, { program }) => {
  const name = ts.isImportOrExportSpecifier(node) || ts.isImportClause(node) ? node.name : undefined;
  if (!name || ts.isTypeOnlyImportOrExportDeclaration(node)) return undefined;
  const checker = program.getTypeChecker();
  const isType = (one: ts.Node): boolean => isOnlyAType(checker.getSymbolAtLocation(one), checker);
  if (!isType(name)) return undefined;

  const verb = ts.isExportSpecifier(node) ? 'export' : 'import';
  const written = ts.isImportClause(node) ? `import type ${name.text}` : `${verb} { type ${node.getText()} }`;
  const canMark = !ts.isImportClause(node) || !node.namedBindings;
  return {
    ...at(name),
    message: `${name.text} is only a type, so Node finds nothing to ${verb}, and stops. Write \`${written}\`.`,
    fix: canMark
      ? { title: `Mark ${name.text} as a type`, edits: [insert(node.getStart(), 'type ')] }
      : undefined,
  };
};

export const defaultTypes: Rule = (node, { program }) => {
  if (!ts.isExportAssignment(node) || node.isExportEquals || !ts.isIdentifier(node.expression))
    return undefined;
  const checker = program.getTypeChecker();
  const name = node.expression.text;
  if (!isOnlyAType(checker.getSymbolAtLocation(node.expression), checker)) return undefined;
  const written = `export type { ${name} as default };`;
  return {
    ...at(node.expression),
    message: `${name} is only a type, so Node finds nothing to export, and stops. Write \`${written}\`.`,
    fix: { title: `Mark ${name} as a type`, edits: [replace(node, written)] },
  };
};
