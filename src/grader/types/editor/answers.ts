/** What an editor asks the TypeScript worker, and what it is told. Paths are those of a mounted workspace. */
import type { Span, TextEdit } from '../../advice/advice.ts';
import type { Files } from '../../verdict.ts';

export interface Cursor {
  sources: Files;
  path: string;
  offset: number;
}

export type EditsByPath = Record<string, TextEdit[]>;

export interface Description {
  signature: string;
  documentation: string;
}

export interface Signatures {
  signatures: (Description & { parameters: string[] })[];
  activeSignature: number;
  activeParameter: number;
}

export interface Completion {
  name: string;
  kind: string;
  sortText: string;
  /** What is inserted, and in place of what. */
  edit: TextEdit;
  /** What the typed text is matched against, if not the name. */
  filterText?: string;
  isDeprecated?: boolean;
  /** The module that it comes from, and the edits that import it. */
  imported?: { from: string; edits: TextEdit[] };
}

export interface Completions {
  entries: Completion[];
  /** Whether there would be more once a letter is typed. */
  incomplete: boolean;
}

export interface CodeFix {
  title: string;
  edits: EditsByPath;
  isPreferred: boolean;
}

export interface Places {
  places: (Span & { path: string })[];
  /** The text of each library file among them. */
  libraries: Files;
}

export interface Refusal {
  refusal: string;
}
