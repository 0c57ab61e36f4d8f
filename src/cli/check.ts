import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../engine/paths.ts';
import { checkCourse } from './check/course.ts';
import { runCommand } from './command.ts';
import { startHeadlessGrader } from './headless.ts';

const USAGE = `Usage: npm run check [-- <id or module>... [options]]

Verifies the course's content: all of it, or the modules, lessons and exercises named.
  --quick        do not grade the exercises' mistakes, or wait for warm-ups
  --update       write each example's .out file from real Node
  --require-go   fail, instead of skipping the Go module, when Go is missing`;

await runCommand(USAGE, async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', default: false },
      update: { type: 'boolean', default: false },
      'require-go': { type: 'boolean', default: false },
    },
  });

  await using grader = await startHeadlessGrader();
  const options = {
    only: positionals,
    quick: values.quick,
    update: values.update,
    requireGo: values['require-go'],
  };
  const { problems, notes } = await checkCourse(ROOT, grader, options);

  for (const { file, message } of problems) console.error(`${relative(ROOT, file)}: ${message}\n`);
  for (const note of notes) console.log(note);
  console.log(problems.length === 0 ? 'No problems.' : `${problems.length} to fix.`);
  return problems.length === 0 ? 0 : 1;
});
