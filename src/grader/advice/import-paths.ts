import type { Files } from '../verdict.ts';
import { displayName } from './advice.ts';
import { nearest } from './nearest.ts';

/** The path that a relative specifier names in a mounted workspace. */
export function pathFrom(importer: string, specifier: string): string {
  const path = new URL(specifier, `file:///${importer}`).pathname.slice(1);
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The files that a bundler tries for that path. Node tries only the first. */
export function candidatesFor(path: string): string[] {
  return [path, path.replace(/(\.js)?$/, '.ts'), `${path.replace(/\/$/, '')}/index.ts`];
}

/** The relative specifier by which `importer` names `path`. */
export function specifierFor(importer: string, path: string): string {
  const from = importer.split('/').slice(0, -1);
  const to = path.split('/');
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return ('../'.repeat(from.length) || './') + to.join('/');
}

/** The file that was most likely meant by a path at which there is none. */
export function similarFile(path: string, sources: Files, importer: string): string | undefined {
  const stem = (name: string): string => name.replace(/^.*\/|\.\w+$/g, '');
  const paths = Object.keys(sources).filter((other) => other.includes('/') && other !== importer);
  const stems = paths.map(stem);
  const found = stems.includes(stem(path)) ? stem(path) : nearest(stem(path), stems);
  return paths.find((other) => stem(other) === found);
}

/** What to say when the tests import a file that the learner does not have. */
export function neededFile(path: string, sources: Files, suite: string): string {
  const name = displayName(path);
  const others = Object.entries(sources).filter(
    ([other]) => other.startsWith('solution/') && !suite.includes(other),
  );
  const similar = similarFile(path, Object.fromEntries(others), '');
  const fix = similar
    ? `Rename ${displayName(similar)} to ${name}.`
    : 'Add it, or give that name to the file that has your answer.';
  return `The tests need the file ${name}, and there is none of that name. ${fix}`;
}
