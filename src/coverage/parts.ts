/** The parts of a program that may or may not run, and how to put a probe in each without changing what it does. */
import ts from 'typescript';
import { isBranch, isNameless, isRunnable, receiverOf } from './syntax.ts';

export interface Part {
  from: number;
  to: number;
  /** `probe` is an expression. */
  open: { at: number; text: (probe: string) => string };
  close?: { at: number; text: string };
}

/** The parts that are this node, the outer first. */
export function partsOf(node: ts.Node): Part[] {
  return [asStatement, asBranch, asLink, asBody].flatMap((find) => find(node) ?? []);
}

function around(node: ts.Node, open: Part['open']['text'], close: string, stands: ts.Node = node): Part {
  return {
    from: stands.getStart(),
    to: stands.end,
    open: { at: node.getStart(), text: open },
    close: { at: node.end, text: close },
  };
}

function asStatement(node: ts.Node): Part | undefined {
  if (!isRunnable(node)) return undefined;
  const { parent } = node;
  if ('statements' in parent) return around(node, (probe) => `${probe}; `, '');
  // Braces would part a loop from its label.
  if (ts.isLabeledStatement(parent)) return undefined;
  const part = around(node, (probe) => `{ ${probe}; `, ' }');
  const keyword = parent.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ElseKeyword);
  return keyword && keyword.end <= node.pos ? { ...part, from: keyword.getStart() } : part;
}

function asBranch(node: ts.Node): Part | undefined {
  const receiver = receiverOf(node);
  if (!receiver && !isBranch(node)) return undefined;
  const stands = ts.isPropertyDeclaration(node.parent) ? node.parent : node;
  // A function takes the name of what it is given to, but not from behind a comma.
  const mayName = receiver && isNameless(node);
  if (mayName && ts.isComputedPropertyName(receiver)) return undefined;
  if (!mayName || !('text' in receiver)) return around(node, (probe) => `(${probe}, `, ')', stands);
  const key = `[${JSON.stringify(receiver.text)}]`;
  return around(node, (probe) => `(${probe}, { ${key}: `, ` }${key})`, stands);
}

/** `a?.b` becomes `a?.[(probe, "b")]`, which keeps both its `this` and its short cut. */
function asLink(node: ts.Node): Part | undefined {
  const { parent } = node;
  if (!parent || !ts.isOptionalChain(parent) || ts.isNonNullChain(parent) || !parent.questionDotToken)
    return undefined;
  let chain: ts.Node = parent;
  while (ts.isOptionalChain(chain.parent) && chain.parent.expression === chain) chain = chain.parent;
  const stands = { from: parent.questionDotToken.end, to: chain.end };

  if (ts.isPropertyAccessExpression(parent) && node === parent.name && ts.isIdentifier(node))
    return { ...around(node, (probe) => `[(${probe}, "`, '")]'), ...stands };
  if (ts.isElementAccessExpression(parent) && node === parent.argumentExpression)
    return { ...around(node, (probe) => `(${probe}, `, ')'), ...stands };
  if (ts.isCallExpression(parent) && node.kind === ts.SyntaxKind.OpenParenToken)
    return { ...stands, open: { at: node.end, text: (probe) => `...(${probe}, []), ` } };
  return undefined;
}

/** A function, a `catch` and a `case` each stand or fall with their head. */
function asBody(node: ts.Node): Part | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  const after = (at: number): Part => ({
    from: parent.getStart(),
    to: parent.end,
    open: { at, text: (probe) => ` ${probe};` },
  });
  if (ts.isCaseOrDefaultClause(parent) && node.kind === ts.SyntaxKind.ColonToken) return after(node.end);
  const isBody = ts.isFunctionLike(parent) && 'body' in parent && parent.body === node;
  if (ts.isBlock(node) && (isBody || ts.isCatchClause(parent))) return after(node.getStart() + 1);
  return isBody ? around(node, (probe) => `(${probe}, `, ')', parent) : undefined;
}
