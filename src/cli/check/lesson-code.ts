import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Example, loadExample } from '../../course/example.ts';
import { readText } from '../../course/files.ts';
import type { Lesson } from '../../course/lesson.ts';
import type { Problem } from '../../course/problem.ts';
import { EXAMPLE } from '../../grader/layout.ts';
import { importsVitest } from '../../grader/own-tests.ts';
import { lookAlikes } from '../../requests/names.ts';
import type { HeadlessGrader } from '../headless.ts';
import { runExampleOnNode } from './node-program.ts';
import { type NodeResult, runOnNode } from './oracle.ts';
import { keepFrames } from './stage.ts';
import { lackingFor } from './windows.ts';

const TRIES = 3;

/** Runs a lesson's examples and predict-the-output questions, and compares what they print. */
export async function checkLessonCode(
  lesson: Lesson,
  grader: HeadlessGrader,
  update: boolean,
): Promise<{ problems: Problem[]; notes: string[] }> {
  const problems: Problem[] = [];
  const notes: string[] = [];
  /** Whether only the sandbox can run it here. It is then held to what Node printed on another system. */
  function skipsNode(name: string, code: string, output: string): boolean {
    const lacking = lackingFor(code, output);
    if (lacking) notes.push(`${lesson.id}, ${name}: not run on Node, since Windows lacks ${lacking}.`);
    return lacking !== undefined;
  }

  const examples = [...new Set(lesson.body.examples)]
    .map((name) => ({ name, file: join(lesson.folder, `${name}.ts`) }))
    .filter(({ file }) => existsSync(file))
    .map(({ name, file }) => ({ name, file, example: loadExample(lesson.folder, name) }));
  // Together, because Vitest is slow to start.
  const tests = examples.map(({ example }) => example.code).filter(importsVitest);
  const tested = await runOnNode(
    tests.map((code) => ({ workspace: { files: { [EXAMPLE]: code }, given: {} }, suite: [] })),
  );

  for (const { name, file, example } of examples) {
    for (const message of lookAlikes(example.requests))
      problems.push({ file: join(lesson.folder, `${name}.http`), message });

    const outFile = join(lesson.folder, `${name}.out`);
    const isRecorded = (output: string): boolean => existsSync(outFile) && readText(outFile) === output;
    let real = existsSync(outFile) ? readText(outFile) : '';
    if (!skipsNode(name, example.code, real)) {
      real = tests.includes(example.code)
        ? showTests(tested[tests.indexOf(example.code)])
        : await runUntil(
            (output) => update || isRecorded(output),
            () => runExampleOnNode(example),
          );
      if (update) writeFileSync(outFile, real);
    }
    if (!isRecorded(real)) {
      problems.push({
        file: outFile,
        message: `This is not what Node prints. Run check with --update to get:\n${real}`,
      });
    }

    // A test's message is worded by Vitest's reporter, so only its outcome is compared.
    const expected = importsVitest(example.code) ? real.replace(/^ .*\n/gm, '') : real;
    const agrees = (output: string): boolean => withoutStacks(output) === withoutStacks(expected);
    const sandboxed = await runUntil(agrees, () => runExampleInSandbox(example, grader));
    if (!agrees(sandboxed)) {
      const message = `The sandbox and Node differ. Use only what both do alike.\nNode:\n${real}Sandbox:\n${sandboxed}`;
      problems.push({ file, message });
    }
  }

  for (const { id, kind, code = '', options } of lesson.questions) {
    if (kind !== 'predict') continue;
    const right = options.find((option) => option.correct)?.text.trimEnd();
    const isCorrect = (output: string): boolean => output === right;
    const run = skipsNode(id, code, right ?? '') ? runExampleInSandbox : runExampleOnNode;
    const real = await runUntil(isCorrect, async () => (await run({ code }, grader)).trimEnd());
    if (!isCorrect(real)) {
      const message = `${id}: make the correct option what Node prints:\n${real}`;
      problems.push({ file: join(lesson.folder, 'quiz.yaml'), message });
    }
  }
  return { problems, notes };
}

/** A program's timers are on the real clock, where a busy machine can reorder them. A real difference comes back. */
async function runUntil(
  isExpected: (output: string) => boolean,
  run: () => Promise<string>,
): Promise<string> {
  let output = await run();
  for (let tries = 1; tries < TRIES && !isExpected(output); tries++) output = await run();
  return output;
}

function showTests(result: NodeResult | undefined): string {
  const lines = result?.tests.map(
    ({ name, status, message }) =>
      `${status}  ${name}\n${message && `        ${message.split('\n', 1)[0]}\n`}`,
  );
  return [
    ...(lines ?? []),
    ...(result?.problems ?? []).map((problem) => `        outside the tests: ${problem.split('\n', 1)[0]}\n`),
  ].join('');
}

/** An example's output from the sandbox, in the form that a lesson prints. */
export async function runExampleInSandbox(
  { code, commands = [], requests = [], disk = {} }: Partial<Example> & { code: string },
  grader: HeadlessGrader,
): Promise<string> {
  const lines = commands.length > 0 ? commands : ['app'];
  const outcome = await grader.run({ files: { [EXAMPLE]: code }, given: {} }, EXAMPLE, {
    commands: lines,
    requests,
    disk,
  });
  if (outcome.kind === 'compile-error') return outcome.errors.map((error) => `${error.message}\n`).join('');
  if (importsVitest(code)) return outcome.tests.map(({ name, status }) => `${status}  ${name}\n`).join('');
  const printed = [
    ...outcome.output.map(({ text }) => text),
    ...outcome.problems.map(({ message }) => message),
  ].join('');
  return commands.length > 0 ? printed : printed.replace('$ app\n', '');
}

export function withoutStacks(output: string): string {
  return keepFrames(output, () => false);
}
