import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { summarise } from '../../src/cli/summary.ts';
import { loadGradable } from '../../src/course/exercise.ts';
import { readFolder } from '../../src/course/files.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { useGrader } from '../grader/headless.ts';

const grader = useGrader();

/** Model-written answers in styles unlike the course's, as `<verdict>/<module>/<exercise>/<name>/`. */
const ANSWERS = join(import.meta.dirname, '../fixtures/answers');

test.each(globSync('*/*/*/*', { cwd: ANSWERS }))(
  '%s gets the verdict that it is filed under',
  async (path) => {
    const [verdict, module, exercise] = path.split(/[\\/]/) as [string, string, string];
    const { given, suite } = loadGradable(join(ROOT, 'exercises', module, exercise));
    const summary = summarise(
      await grader.submit({ files: readFolder(join(ANSWERS, path), '*.ts'), given }, suite),
    );
    expect(summary.verdict, JSON.stringify(summary)).toBe(verdict);
  },
);
