import ts from 'typescript';
import type { Cursor } from './answers.ts';
import type { ExportIndex } from './exports.ts';

/** A cursor, with all that is needed to answer a question about it. */
export interface Asked extends Cursor {
  service: ts.LanguageService;
  checker: ts.TypeChecker;
  program: ts.Program;
  file: ts.SourceFile;
  index: ExportIndex;
}

/** The innermost node that holds the offset, or ends at it. */
export function nodeAt(file: ts.SourceFile, offset: number, within: ts.Node = file): ts.Node {
  const child = ts.forEachChild(within, (node) =>
    node.getStart(file) <= offset && offset <= node.end ? node : undefined,
  );
  return child ? nodeAt(file, offset, child) : within;
}

export function isOwn(fileName: string): boolean {
  return fileName.startsWith('/solution/');
}

export function isLibrary(fileName: string): boolean {
  return fileName.startsWith('/node_modules/');
}
