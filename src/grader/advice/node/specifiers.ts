/** Node imports a file only by its whole name, and JSON only when it is told that it is JSON. */
import ts from 'typescript';
import type { Slip } from '../advice.ts';
import { candidatesFor, pathFrom, specifierFor } from '../import-paths.ts';
import { at, between, type Context, descendants, insert, replace, type Rule } from './nodes.ts';

export const AS_JSON = "with { type: 'json' }";

/** The specifier that Node needs for the file that a bundler finds by this one. */
export function exactSpecifier(specifier: string, { sources, path }: Context): string {
  if (!specifier.startsWith('.')) return specifier;
  const wanted = pathFrom(path, specifier);
  const found = candidatesFor(wanted).find((name) => Object.hasOwn(sources, name));
  return found === undefined || found === wanted ? specifier : specifierFor(path, found);
}

function isDynamicImport(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}

function specifierOf(node: ts.Node): ts.StringLiteralLike | undefined {
  const isStatic = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
  const specifier = isStatic ? node.moduleSpecifier : isDynamicImport(node) ? node.arguments[0] : undefined;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

export const fileNames: Rule = (node, context) => {
  const specifier = specifierOf(node);
  const exact = specifier && exactSpecifier(specifier.text, context);
  if (!specifier || !exact || exact === specifier.text) return undefined;

  let fact = 'Node does not add the extension to an import.';
  if (specifier.text.endsWith('.js')) fact = 'Node looks for exactly this name, and the file ends in .ts.';
  else if (exact.endsWith('/index.ts') && !specifier.text.endsWith('index'))
    fact = 'Node cannot import a folder.';
  const edits = [between(specifier.getStart() + 1, specifier.end - 1, exact)];
  return {
    ...at(specifier),
    message: `${fact} Write \`'${exact}'\`.`,
    fix: { title: `Import '${exact}'`, edits },
  };
};

export const jsonImports: Rule = (node) => {
  const specifier = specifierOf(node);
  if (!specifier?.text.endsWith('.json')) return undefined;
  const needs = (text: string, edit: ReturnType<typeof insert>): Slip => ({
    ...at(specifier),
    message: `Node imports JSON only when it is told to. Write \`${text}\` after the file's name.`,
    fix: { title: `Add ${text}`, edits: [edit] },
  });

  if (isDynamicImport(node)) {
    const options = ", { with: { type: 'json' } }";
    return node.arguments.length === 1 ? needs(options, insert(specifier.end, options)) : undefined;
  }
  if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return undefined;
  const named = namedFromJson(node, specifier);
  if (named || node.attributes?.token === ts.SyntaxKind.WithKeyword) return named;
  return needs(AS_JSON, between(specifier.end, (node.attributes ?? specifier).end, ` ${AS_JSON}`));
};

function namedFromJson(
  node: ts.ImportDeclaration | ts.ExportDeclaration,
  specifier: ts.Node,
): Slip | undefined {
  const list = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
  const elements: readonly ts.ImportOrExportSpecifier[] = list && 'elements' in list ? list.elements : [];
  const isProperty = ({ isTypeOnly, propertyName, name }: ts.ImportOrExportSpecifier): boolean =>
    !isTypeOnly && (propertyName ?? name).text !== 'default';
  if (!list || !elements.some(isProperty)) return undefined;

  const taken = descendants(node.getSourceFile())
    .filter(ts.isIdentifier)
    .map(({ text }) => text);
  const own = ts.isImportDeclaration(node) ? node.importClause?.name?.text : undefined;
  const whole = own ?? ['data', 'json', 'jsonData'].find((name) => !taken.includes(name));
  const line = `import ${whole ?? 'data'} from ${specifier.getText()} ${AS_JSON};`;
  const names = elements.map(({ propertyName, name }) =>
    propertyName ? `${propertyName.getText()}: ${name.text}` : name.text,
  );
  const edits = [replace(node, `${line}\nconst { ${names.join(', ')} } = ${whole};`)];
  const isMechanical = whole && ts.isImportDeclaration(node) && elements.every(isProperty);
  return {
    ...at(list),
    message: `On Node, a JSON file has only a default export. Write \`${line}\` and read its properties.`,
    fix: isMechanical ? { title: 'Import the whole file', edits } : undefined,
  };
}
