import type { Files, Workspace } from './verdict.ts';

/** The file that Run executes. It is never graded. */
export const DEMO = 'demo.ts';

export const SUITE = 'hidden.test.ts';

/** What the one file of a lesson's example is called. */
export const EXAMPLE = 'main.ts';

/** The variables that every program starts with. */
export const ENVIRONMENT = { HOME: '/home/learner', PATH: '/usr/bin', USER: 'learner' };

/** What is graded: all but the demo. */
export function withoutDemo({ files, given }: Workspace): Workspace {
  return { files: Object.fromEntries(Object.entries(files).filter(([name]) => name !== DEMO)), given };
}

/** Lays a workspace out as an exercise's folder, with the learner's files where the solution would be. */
export function mount({ files, given }: Workspace): Files {
  const under = (folder: string, contents: Files): [string, string][] =>
    Object.entries(contents).map(([name, text]) => [`${folder}/${name}`, text]);
  return Object.fromEntries([...under('solution', files), ...under('given', given)]);
}
