import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { listExercises } from '../../src/course/exercise.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { SLOW } from './workbench.ts';

test('twelve grade commands at once, each with a solution, all say passed', SLOW, async () => {
  const all = listExercises(ROOT);
  const ids = Array.from({ length: 12 }, (_, i) => all[Math.floor((i * all.length) / 12)]);
  const printed = await Promise.all(
    ids.map((id) =>
      promisify(execFile)(process.execPath, [
        'src/cli/grade.ts',
        `exercises/${id}`,
        `exercises/${id}/solution`,
        '--json',
      ])
        // A command that exits with 1 has printed its row too.
        .catch((failed) => failed),
    ),
  );
  for (const { stdout } of printed) expect(JSON.parse(stdout)).toMatchObject({ verdict: 'passed' });
});
