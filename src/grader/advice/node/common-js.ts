/** What Node gives to a CommonJS file, and not to an ES module. */
import ts from 'typescript';
import type { Slip } from '../advice.ts';
import { codeOnly } from '../code-only.ts';
import { exportInPlaceOf } from '../common-js-exports.ts';
import { at, between, type Context, modifier, replace, type Rule } from './nodes.ts';
import { AS_JSON, exactSpecifier } from './specifiers.ts';

const NAMES = new Set(['require', 'module', 'exports', '__dirname', '__filename']);

export const commonJsNames: Rule = (node, context) => {
  if (!ts.isIdentifier(node) || !NAMES.has(node.text) || !isGlobalValue(node, context)) return undefined;
  const { parent, text: name } = node;
  const lacks = `Node has no \`${name}\` in an ES module.`;
  const instead = (old: ts.Node, text: string, shown = text): Slip => ({
    ...at(node),
    message: `${lacks} Write \`${shown}\`.`,
    fix: { title: `Write ${shown}`, edits: [replace(old, text)] },
  });

  if (name.startsWith('__')) {
    const meta = `import.meta.${name.slice(2)}`;
    return instead(node, ts.isShorthandPropertyAssignment(parent) ? `${name}: ${meta}` : meta, meta);
  }
  const mainTest = ts.findAncestor(
    node,
    (one) =>
      ts.isBinaryExpression(one) &&
      /^(require\.main ===? module|module ===? require\.main)$/.test(one.getText()),
  );
  if (mainTest) return name === 'require' ? instead(mainTest, 'import.meta.main') : undefined;

  if (name === 'require') {
    const statement = requireStatement(parent, context);
    return statement
      ? instead(statement.old, statement.text)
      : { ...at(node), message: `${lacks} Use \`import\` at the top of the file, or \`await import(…)\`.` };
  }
  const edit = exportInPlaceOf(codeOnly(node.getSourceFile().text), node.getStart());
  const shown = edit?.text.replace(/ $/, ' …');
  return {
    ...at(node),
    message: `${lacks} ${edit ? `Write \`${shown}\`.` : 'Put `export` before each declaration that other files need.'}`,
    fix: edit && { title: `Write ${shown}`, edits: [edit] },
  };
};

function isGlobalValue(node: ts.Identifier, { program }: Context): boolean {
  const parent: ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node } = node.parent;
  const isLabel = [parent.name, parent.propertyName, parent.label].includes(node);
  if (isLabel && !ts.isShorthandPropertyAssignment(parent)) return false;
  // Code that asks first is meant to run either way.
  const file = node.getSourceFile();
  if (new RegExp(`\\btypeof ${node.text}\\s*[!=]=`).test(file.text)) return false;

  const symbol = program
    .getTypeChecker()
    .resolveName(node.text, node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  const isOwn = (declaration: ts.Declaration): boolean =>
    declaration.getSourceFile() === file &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient);
  return !symbol?.declarations?.some(isOwn);
}

/** The import to put for a top-level `require('m');`, `const x = require('m');` or `const { a } = require('m');`. */
function requireStatement(call: ts.Node, context: Context): { old: ts.Node; text: string } | undefined {
  const [specifier] = ts.isCallExpression(call) ? call.arguments : [];
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  const parent = ts.isAsExpression(call.parent) ? call.parent.parent : call.parent;
  if (ts.isExpressionStatement(parent) && ts.isSourceFile(parent.parent) && !specifier.text.endsWith('.json'))
    return { old: parent, text: `import '${exactSpecifier(specifier.text, context)}';` };

  if (!ts.isVariableDeclaration(parent) || !ts.isVariableDeclarationList(parent.parent)) return undefined;
  const old = parent.parent.parent;
  if (
    !ts.isSourceFile(old.parent) ||
    parent.parent.declarations.length > 1 ||
    modifier(old, ts.SyntaxKind.ExportKeyword)
  )
    return undefined;
  const text = importOf(parent.name, specifier.text, context);
  return text === undefined ? undefined : { old, text };
}

function importOf(name: ts.BindingName, specifier: string, context: Context): string | undefined {
  const isJson = specifier.endsWith('.json');
  const from = `from '${exactSpecifier(specifier, context)}'${isJson ? ` ${AS_JSON}` : ''};`;
  if (ts.isIdentifier(name)) {
    const isBuiltIn = context.program
      .getTypeChecker()
      .getAmbientModules()
      .some((one) => one.name === `"${specifier}"`);
    return `import ${isJson || isBuiltIn ? '' : '* as '}${name.text} ${from}`;
  }
  if (isJson || !ts.isObjectBindingPattern(name)) return undefined;
  if (name.elements.some((one) => one.initializer || one.dotDotDotToken || !ts.isIdentifier(one.name)))
    return undefined;
  const names = name.elements.map((one) => one.getText().replace(/\s*:\s*/, ' as '));
  return `import { ${names.join(', ')} } ${from}`;
}

export const importEquals: Rule = (node, context) => {
  if (!ts.isImportEqualsDeclaration(node)) return undefined;
  const { name, moduleReference: source } = node;
  const required =
    ts.isExternalModuleReference(source) && ts.isStringLiteral(source.expression)
      ? source.expression.text
      : undefined;
  const checker = context.program.getTypeChecker();
  const alias = checker.getSymbolAtLocation(name);
  const isValue = alias && checker.getAliasedSymbol(alias).flags & ts.SymbolFlags.Value;
  const text =
    (required && importOf(name, required, context)) ||
    `${isValue ? 'const' : 'type'} ${name.text} = ${source.getText()};`;
  return {
    ...at(node),
    message: `Node only erases types, and refuses \`import ${name.text} = …\`. Write \`${text}\`.`,
    fix: modifier(node, ts.SyntaxKind.ExportKeyword)
      ? undefined
      : { title: `Write ${text}`, edits: [replace(node, text)] },
  };
};

export const exportEquals: Rule = (node) => {
  if (!ts.isExportAssignment(node) || !node.isExportEquals) return undefined;
  const edit = between(node.getStart(), node.expression.getStart(), 'export default ');
  return {
    start: edit.start,
    length: edit.length,
    message:
      'Node only erases types, and refuses `export =`. Write `export default`, or export each thing by name.',
    fix: { title: 'Write export default', edits: [edit] },
  };
};
