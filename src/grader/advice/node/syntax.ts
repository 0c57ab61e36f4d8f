/** Syntax that would leave something behind if its types were erased, or that Node's JavaScript does not have. */
import ts from 'typescript';
import { at, between, insert, modifier, type Rule } from './nodes.ts';

function hasOnlyTypes({ body }: ts.ModuleDeclaration): boolean {
  if (body && ts.isModuleDeclaration(body)) return hasOnlyTypes(body);
  const statements = body && ts.isModuleBlock(body) ? body.statements : [];
  return [...statements].every(
    (one) =>
      ts.isInterfaceDeclaration(one) ||
      ts.isTypeAliasDeclaration(one) ||
      (ts.isModuleDeclaration(one) && hasOnlyTypes(one)),
  );
}

export const namespaces: Rule = (node) => {
  if (!ts.isModuleDeclaration(node) || ts.isModuleDeclaration(node.parent) || hasOnlyTypes(node))
    return undefined;
  const message = `Node only erases types, and refuses a namespace that holds values. Move them to a file of their own, and write \`import * as ${node.name.text}\`, or put them in an object.`;
  return { ...at(node.name), message };
};

export const angleBrackets: Rule = (node) => {
  if (!ts.isTypeAssertionExpression(node)) return undefined;
  const { parent, expression } = node;
  const type = node.type.getText();
  const standsAlone =
    ts.isVariableDeclaration(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isCallExpression(parent);
  const [open, close] = standsAlone ? ['', ''] : ['(', ')'];
  const bracket = between(node.getStart(), expression.getStart(), open);
  return {
    start: bracket.start,
    length: bracket.length,
    message: `Node refuses a type assertion in angle brackets. Write \`as ${type}\` after the value.`,
    fix: { title: `Write as ${type}`, edits: [bracket, insert(node.end, ` as ${type}${close}`)] },
  };
};

export const decorators: Rule = (node) => {
  if (!ts.isDecorator(node)) return undefined;
  const message =
    'Node 24 has no decorators. Remove this one, and wrap the class or method with a plain function.';
  return { ...at(node), message };
};

export const accessors: Rule = (node) => {
  const keyword = modifier(node, ts.SyntaxKind.AccessorKeyword);
  if (!keyword || !ts.isPropertyDeclaration(node) || modifier(node, ts.SyntaxKind.AbstractKeyword))
    return undefined;
  const edits = [between(keyword.getStart(), node.name.getStart(), '')];
  return {
    ...at(keyword),
    message: 'Node 24 has no `accessor` fields. Use a plain field, or write the `get` and the `set`.',
    fix: ts.getDecorators(node) ? undefined : { title: 'Make it a plain field', edits },
  };
};
