/** Questions about TypeScript's syntax. */
import ts from 'typescript';

const Kind = ts.SyntaxKind;

const SHORT_CUTS = [Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken];
const ASSIGNING_SHORT_CUTS = [
  Kind.AmpersandAmpersandEqualsToken,
  Kind.BarBarEqualsToken,
  Kind.QuestionQuestionEqualsToken,
];
const TYPE_WORDS = [Kind.AsKeyword, Kind.SatisfiesKeyword, Kind.TypeParameter, Kind.IndexSignature];

/** Whether nothing of this is left to run. A field with no value counts as a type, as it reads like one. */
export function isOnlyForTypes(node: ts.Node): boolean {
  if (node.kind === Kind.SourceFile || node.kind === Kind.SyntaxList || node.kind === Kind.NullKeyword)
    return false;
  const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  return (
    ts.isJSDoc(node) ||
    ts.isPartOfTypeNode(node) ||
    TYPE_WORDS.includes(node.kind) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    (ts.isHeritageClause(node) && node.token === Kind.ImplementsKeyword) ||
    (ts.isPropertyDeclaration(node) && !node.initializer) ||
    (ts.isFunctionLike(node) && !('body' in node && node.body)) ||
    modifiers.some(({ kind }) => kind === Kind.DeclareKeyword)
  );
}

/** A statement that does something when it is reached. Imports and function declarations are hoisted. */
export function isRunnable(node: ts.Node): boolean {
  return (
    ts.isStatement(node) &&
    !ts.isFunctionDeclaration(node) &&
    !ts.isImportDeclaration(node) &&
    !ts.isExportDeclaration(node) &&
    !ts.isEmptyStatement(node)
  );
}

/** An arm of `?:`, or what follows `&&`, `||` or `??`. */
export function isBranch(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (ts.isConditionalExpression(parent)) return node === parent.whenTrue || node === parent.whenFalse;
  return (
    ts.isBinaryExpression(parent) && node === parent.right && SHORT_CUTS.includes(parent.operatorToken.kind)
  );
}

/** What this is given to, if it is a default value, a field's first value, or what follows `??=` and the like. */
export function receiverOf(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (ts.isParameter(parent) || ts.isBindingElement(parent) || ts.isPropertyDeclaration(parent))
    return node === parent.initializer ? parent.name : undefined;
  if (ts.isShorthandPropertyAssignment(parent))
    return node === parent.objectAssignmentInitializer ? parent.name : undefined;
  if (!ts.isBinaryExpression(parent) || node !== parent.right) return undefined;
  const { kind } = parent.operatorToken;
  const isConditional =
    ASSIGNING_SHORT_CUTS.includes(kind) || (kind === Kind.EqualsToken && isInPattern(parent));
  return isConditional ? parent.left : undefined;
}

/** Whether this is inside the left of an assignment such as `[a = 1] = list`. */
function isInPattern(node: ts.Node): boolean {
  const { parent } = node;
  if (
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent)
  )
    return isInPattern(parent);
  if (ts.isForOfStatement(parent)) return node === parent.initializer;
  return (
    ts.isBinaryExpression(parent) && node === parent.left && parent.operatorToken.kind === Kind.EqualsToken
  );
}

/** A function or class that takes its name from where it is put. */
export function isNameless(node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return isNameless(node.expression);
  return (
    ts.isArrowFunction(node) || ((ts.isFunctionExpression(node) || ts.isClassExpression(node)) && !node.name)
  );
}
