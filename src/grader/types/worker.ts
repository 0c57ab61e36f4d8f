import { expose } from 'comlink';
import type { Advice } from '../advice/advice.ts';
import type { Files } from '../verdict.ts';
import { editorServices } from './editor/services.ts';
import { importsAfterMove } from './move-file.ts';
import { errorsIn, foreseenIn, type Review, warningsIn } from './problems.ts';
import { Project } from './project.ts';

export type TypeProblem = Advice;

const project = new Project();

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

  ...editorServices(project),
};

export type TypeApi = typeof api;

expose(api);
