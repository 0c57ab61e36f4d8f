import ts from 'typescript';
import type { TextEdit } from '../advice.ts';
import { at, between, type Context, descendants, indentOf, insert, modifier, type Rule } from './nodes.ts';

export const enums: Rule = (node, context) => {
  if (!ts.isEnumDeclaration(node)) return undefined;
  const edits = asObject(node, context);
  return {
    ...at(node.name),
    message: `Node only erases types, and refuses an enum. Make ${node.name.text} an object with \`as const\`, or a union of strings.`,
    fix: edits && { title: 'Turn the enum into an object', edits },
  };
};

function asObject(node: ts.EnumDeclaration, context: Context): TextEdit[] | undefined {
  const checker = context.program.getTypeChecker();
  const values = node.members.map((member) => checker.getConstantValue(member));
  const isMerged = checker.getSymbolAtLocation(node.name)?.declarations?.length !== 1;
  const hasNumbers = values.some((value) => typeof value === 'number');
  if (isMerged || values.includes(undefined) || !isUsedAsAnObject(node.name.text, hasNumbers, context))
    return undefined;

  const name = node.name.text;
  const exported = modifier(node, ts.SyntaxKind.ExportKeyword) ? 'export ' : '';
  const members = node.members.map(({ name, initializer, end }, i) =>
    between(
      name.end,
      end,
      `: ${initializer && ts.isLiteralExpression(initializer) ? initializer.getText() : JSON.stringify(values[i])}`,
    ),
  );
  return [
    between(node.getStart(), node.name.end, `${exported}const ${name} =`),
    ...members,
    insert(
      node.end,
      ` as const;\n${indentOf(node)}${exported}type ${name} = (typeof ${name})[keyof typeof ${name}];`,
    ),
  ];
}

/** An object's members are not types, and it does not map numbers back to their names. */
function isUsedAsAnObject(name: string, hasNumbers: boolean, { program, sources }: Context): boolean {
  const uses = Object.keys(sources)
    .flatMap((path) => program.getSourceFile(`/${path}`) ?? [])
    .flatMap((file) => descendants(file))
    .filter((node) => ts.isIdentifier(node) && node.text === name);
  const isPlain = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) ||
    ts.isTypeNode(parent) ||
    ts.isEnumDeclaration(parent) ||
    ts.isImportOrExportSpecifier(parent);
  return uses.every((use) => (hasNumbers ? isPlain(use) : !ts.isQualifiedName(use.parent)));
}
