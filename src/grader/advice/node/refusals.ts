/**
 * Finds what a bundler accepts and `node file.ts` refuses. TypeScript's `erasableSyntaxOnly` and
 * `verbatimModuleSyntax` know some of it, but would change the errors that decide a verdict, and could be
 * silenced by a comment. So this walks the trees that the checker already has, and asks it only about names.
 */
import ts from 'typescript';
import type { Slip } from '../advice.ts';
import { commonJsNames, exportEquals, importEquals } from './common-js.ts';
import { enums } from './enums.ts';
import { type Context, modifier, type Rule } from './nodes.ts';
import { parameterProperties } from './parameter-properties.ts';
import { fileNames, jsonImports } from './specifiers.ts';
import { accessors, angleBrackets, decorators, namespaces } from './syntax.ts';
import { defaultTypes, typeImports } from './type-imports.ts';

const RULES: Rule[] = [
  enums,
  namespaces,
  parameterProperties,
  angleBrackets,
  decorators,
  accessors,
  typeImports,
  defaultTypes,
  fileNames,
  jsonImports,
  commonJsNames,
  importEquals,
  exportEquals,
];

const MOST_IN_A_FILE = 20;

function isErased(node: ts.Node): boolean {
  if (ts.isImportDeclaration(node)) return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
  if (ts.isExportDeclaration(node) || ts.isImportEqualsDeclaration(node)) return node.isTypeOnly;
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    modifier(node, ts.SyntaxKind.DeclareKeyword) !== undefined
  );
}

export function refusalsIn(file: ts.SourceFile, context: Context): Slip[] {
  const found: Slip[] = [];
  // A list, since a long chain of operators is a tree too deep to recurse into.
  const waiting: ts.Node[] = file.isDeclarationFile ? [] : [file];
  for (let node = waiting.pop(); node && found.length < MOST_IN_A_FILE; node = waiting.pop()) {
    if (isErased(node)) continue;
    for (const rule of RULES) {
      const slip = rule(node, context);
      if (slip) found.push(slip);
    }
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) waiting.push(child);
  }
  return found.sort((a, b) => a.start - b.start);
}
