import type { Location } from '../../sandbox/messages.ts';

/** A stretch of a file's text, in UTF-16 units. */
export interface Span {
  start: number;
  length: number;
}

export interface TextEdit extends Span {
  text: string;
}

/** Edits that mend a slip, and do not overlap. */
export interface Fix {
  title: string;
  edits: TextEdit[];
  /** The text of the file that they were made for. They fit no other. */
  source: string;
}

/** Something wrong in a text, said in a way that tells what to do. */
export interface Slip extends Span {
  message: string;
  fix?: Omit<Fix, 'source'>;
}

/** A slip in one of the workspace's files. */
export interface Advice extends Slip, Location {
  fix?: Fix;
}

/** What the learner calls a file of a mounted workspace. */
export function displayName(path: string): string {
  return path.replace(/^(source:|\/)?(solution\/)?/, '').replace(/^given\//, '../given/');
}

export function toAdvice(path: string, source: string, { fix, ...slip }: Slip): Advice {
  const before = source.slice(0, slip.start).split('\n');
  return {
    file: displayName(path),
    line: before.length,
    column: (before.at(-1)?.length ?? 0) + 1,
    ...slip,
    ...(fix && { fix: { ...fix, source } }),
  };
}

export function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, length: match[0].length };
}

/** The line that holds `offset`, without its line break. */
export function lineAt(source: string, offset: number): Span & { text: string } {
  const start = offset === 0 ? 0 : source.lastIndexOf('\n', offset - 1) + 1;
  const end = source.indexOf('\n', start);
  const text = source.slice(start, end < 0 ? undefined : end).replace(/\r$/, '');
  return { start, length: text.length, text };
}

export function applyEdits(source: string, edits: TextEdit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start || a.length - b.length)
    .reduceRight(
      (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.start + edit.length),
      source,
    );
}
