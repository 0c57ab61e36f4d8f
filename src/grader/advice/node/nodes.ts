import ts from 'typescript';
import type { Files } from '../../verdict.ts';
import type { Slip, Span, TextEdit } from '../advice.ts';

export interface Context {
  program: ts.Program;
  sources: Files;
  /** The path of the file that is being read, in `sources`. */
  path: string;
}

/** Says whether Node would refuse this one node. It is not asked about types, which Node erases. */
export type Rule = (node: ts.Node, context: Context) => Slip | undefined;

export function at(node: ts.Node): Span {
  return { start: node.getStart(), length: node.getWidth() };
}

export function replace(node: ts.Node, text: string): TextEdit {
  return { ...at(node), text };
}

export function between(start: number, end: number, text: string): TextEdit {
  return { start, length: end - start, text };
}

export function insert(start: number, text: string): TextEdit {
  return { start, length: 0, text };
}

export function modifier(node: ts.Node, kind: ts.SyntaxKind): ts.Modifier | undefined {
  return ts.canHaveModifiers(node) ? ts.getModifiers(node)?.find((one) => one.kind === kind) : undefined;
}

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))?.[0] ?? '';
}

export function descendants(root: ts.Node): ts.Node[] {
  const found = [root];
  for (const node of found) node.forEachChild((child) => void found.push(child));
  return found;
}
