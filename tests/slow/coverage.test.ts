import { expect, test } from 'vitest';
import { listExercises, loadExercise } from '../../src/course/exercise.ts';
import { probeTested } from '../../src/coverage/probes.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { measureCoverage } from '../../src/grader/coverage.ts';
import { allPassed } from '../../src/grader/decide.ts';
import { useGrader } from '../grader/headless.ts';

const grader = useGrader();
const exercises = listExercises(ROOT).flatMap((id) => {
  const { solution, given, suite } = loadExercise(ROOT, id);
  return typeof suite === 'string' ? [] : [{ id, files: solution, given, bugs: suite }];
});

test.each(exercises)('the solution of $id passes on code with probes, and reaches some', async (exercise) => {
  const files = await measureCoverage(
    exercise,
    probeTested(exercise.given, exercise.bugs),
    async (probed) => {
      const outcome = await grader.runTests(probed);
      expect(allPassed(outcome)).toBe(true);
      return outcome;
    },
  );
  expect(files?.flatMap(({ lines }) => lines.map(({ state }) => state))).toContain('ran');
});

test('tests that were cut short say nothing of what would have run', async () => {
  const { given, bugs } = exercises[0]!;
  const files = {
    'a.test.ts': `import { test } from 'vitest';\ntest('waits', () => new Promise(() => {}));`,
  };
  expect(await measureCoverage({ files, given }, probeTested(given, bugs), grader.runTests)).toBeUndefined();
});
