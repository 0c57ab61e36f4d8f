import { expose } from 'comlink';
import ts from 'typescript';
import type { Advice } from '../advice/advice.ts';
import type { Files } from '../verdict.ts';
import { importsAfterMove } from './move-file.ts';
import { errorsIn, foreseenIn, type Review, warningsIn } from './problems.ts';
import { Project } from './project.ts';

/** A position in one of a mounted workspace's files. */
export interface Cursor {
  sources: Files;
  path: string;
  offset: number;
}

export type TypeProblem = Advice;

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

const project = new Project();
const text = ts.displayPartsToString;

const api = {
  addDeclarations: (files: Files): void => project.addDeclarations(files),

  importsAfterMove: (sources: Files, from: string, to: string): Files =>
    importsAfterMove(project.open(sources), sources, from, to),

  review(sources: Files): Review {
    const service = project.open(sources);
    return { errors: errorsIn(service, sources), warnings: warningsIn(service, sources) };
  },

  warnings: (sources: Files): Advice[] => warningsIn(project.open(sources), sources),

  foresee: (sources: Files, suite?: string): Advice[] => foreseenIn(project.open(sources), sources, suite),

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
