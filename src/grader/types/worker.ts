import { expose } from 'comlink';
import ts from 'typescript';
import { explainCurlyQuotes } from '../curly-quotes.ts';
import type { Diagnostic, Files } from '../verdict.ts';
import { importsAfterMove } from './move-file.ts';
import { Project } from './project.ts';

/** A position in one of a mounted workspace's files. */
export interface Cursor {
  sources: Files;
  path: string;
  offset: number;
}

export interface TypeProblem extends Diagnostic {
  start: number;
  length: number;
}

export interface Description {
  signature: string;
  documentation: string;
}

export interface Completion {
  name: string;
  kind: string;
  sortText: string;
}

export interface Signatures {
  signatures: (Description & { parameters: string[] })[];
  activeSignature: number;
  activeParameter: number;
}

const MOST_PROBLEMS = 50;
const NO_CHECK = /^\s*\/\/\/?\s*@ts-nocheck\b/;
const project = new Project();
const text = ts.displayPartsToString;

function problemsIn(service: ts.LanguageService, path: string, source: string): TypeProblem[] {
  const syntactic = service.getSyntacticDiagnostics(`/${path}`);
  const found = (syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(`/${path}`))
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, length = 0, messageText }) => ({
      start,
      length,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));

  const optOut = ts
    .getLeadingCommentRanges(source, 0)
    ?.find(({ pos, end }) => NO_CHECK.test(source.slice(pos, end)));
  if (optOut) {
    const message = 'Remove @ts-nocheck: a pass needs this file to be type-checked.';
    found.push({ start: optOut.pos, length: optOut.end - optOut.pos, message });
  }

  const lines = source.split('\n');
  return found.slice(0, MOST_PROBLEMS).map(({ start, length, message }) => {
    const before = source.slice(0, start).split('\n');
    const column = before.at(-1)?.length ?? 0;
    return {
      file: path.replace(/^solution\//, ''),
      line: before.length,
      column: column + 1,
      start,
      length,
      message: explainCurlyQuotes(message, lines[before.length - 1] ?? '', column),
    };
  });
}

const api = {
  addDeclarations: (files: Files): void => project.addDeclarations(files),

  importsAfterMove: (sources: Files, from: string, to: string): Files =>
    importsAfterMove(project.open(sources), sources, from, to),

  check(sources: Files): TypeProblem[] {
    const service = project.open(sources);
    return Object.entries(sources)
      .filter(([path]) => path.startsWith('solution/') && path.endsWith('.ts'))
      .flatMap(([path, source]) => problemsIn(service, path, source));
  },

  complete({ sources, path, offset }: Cursor): Completion[] {
    const entries = project.open(sources).getCompletionsAtPosition(`/${path}`, offset, {})?.entries ?? [];
    return entries.map(({ name, kind, sortText }) => ({ name, kind, sortText }));
  },

  describeCompletion({ sources, path, offset }: Cursor, name: string): Description | undefined {
    const entry = project
      .open(sources)
      .getCompletionEntryDetails(`/${path}`, offset, name, {}, undefined, {}, undefined);
    return entry && { signature: text(entry.displayParts), documentation: text(entry.documentation) };
  },

  hover({ sources, path, offset }: Cursor): Description | undefined {
    const info = project.open(sources).getQuickInfoAtPosition(`/${path}`, offset);
    return info && { signature: text(info.displayParts), documentation: text(info.documentation) };
  },

  signatures({ sources, path, offset }: Cursor): Signatures | undefined {
    const help = project.open(sources).getSignatureHelpItems(`/${path}`, offset, {});
    if (!help) return undefined;
    const signatures = help.items.map((item) => {
      const parameters = item.parameters.map((parameter) => text(parameter.displayParts));
      const signature = text(item.prefixDisplayParts) + parameters.join(', ') + text(item.suffixDisplayParts);
      return { signature, parameters, documentation: text(item.documentation) };
    });
    return { signatures, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex };
  },
};

export type TypeApi = typeof api;

expose(api);
