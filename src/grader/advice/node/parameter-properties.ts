import ts from 'typescript';
import type { TextEdit } from '../advice.ts';
import { at, between, indentOf, insert, type Rule } from './nodes.ts';

export const parameterProperties: Rule = (node) => {
  if (!ts.isConstructorDeclaration(node)) return undefined;
  const properties = node.parameters.filter((parameter) =>
    ts.isParameterPropertyDeclaration(parameter, node),
  );
  const [first] = properties;
  if (!first) return undefined;
  const name = first.name.getText();
  const edits = asFields(node, properties);
  return {
    ...at(first),
    message: `Node only erases types, and refuses a parameter property. Declare ${name} as a field of the class, and write \`this.${name} = ${name}\` in the constructor.`,
    fix: edits && { title: 'Declare the fields, and assign them', edits },
  };
};

function asFields(
  node: ts.ConstructorDeclaration,
  properties: ts.ParameterDeclaration[],
): TextEdit[] | undefined {
  const { body, parent } = node;
  const superCall = body?.statements.find(
    (statement) =>
      ts.isExpressionStatement(statement) &&
      ts.isCallExpression(statement.expression) &&
      statement.expression.expression.kind === ts.SyntaxKind.SuperKeyword,
  );
  const isDerived = parent.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  if (!body || (isDerived && !superCall)) return undefined;

  const indent = indentOf(node);
  const fields = properties.map(({ modifiers = [], name, questionToken, type }) => {
    const words = [...modifiers, name].map((word) => word.getText()).join(' ');
    return `\n${indent}${words}${questionToken ? '?' : ''}${type ? `: ${type.getText()}` : ''};`;
  });
  const assignments = properties.map(
    ({ name }) => `\n${indent}  this.${name.getText()} = ${name.getText()};`,
  );
  const isOneLine = !body.getText().includes('\n');
  return [
    insert(parent.members.pos, `${fields.join('')}\n`),
    ...properties.map((parameter) => between(parameter.getStart(), parameter.name.getStart(), '')),
    insert(superCall?.end ?? body.statements.pos, assignments.join('') + (isOneLine ? `\n${indent}` : '')),
  ];
}
