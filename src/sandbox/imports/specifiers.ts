/** Paths here are those of an exercise's folder: `solution/a.ts`, `given/b.ts`. */
import { builtinModules, offered } from 'node-facts';
import { WORKING_DIRECTORY } from '../node/machine.ts';

export function isBuiltin(specifier: string): boolean {
  return (
    builtinModules.includes(specifier) || builtinModules.includes(specifier.replace(/^node:(?!node:)/, ''))
  );
}

export function namesAFile(specifier: string): boolean {
  return /^(\.\.?(\/|$)|\/|file:)/.test(specifier);
}

/** Whether this is one of the packages that are offered, or a path inside one. */
export function isInOfferedPackage(specifier: string): boolean {
  const packageOf = (name: string): string | undefined => /^(@[^/]+\/)?[^/]+/.exec(name)?.[0];
  return offered.some((other) => packageOf(other) === packageOf(specifier));
}

/** The learner's files behave as if they were in the working directory. */
export function filenameOf(path: string): string {
  return `${WORKING_DIRECTORY}/${path.replace(/^solution\//, '')}`;
}

/** The paths that a filename can stand for, with the endings that Vitest would try. */
export function pathsFor(filename: string): string[] {
  const inside = filename.replace(`${WORKING_DIRECTORY}/`, '');
  return (inside === filename ? [filename.slice(1)] : [`solution/${inside}`, inside])
    .flatMap((path) => [path, path.replace(/(\.js)?$/, '.ts'), `${path}/index.ts`])
    .filter((path) => path.includes('/'));
}
