import { execFile } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { promisify } from 'node:util';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { stage } from '../../src/cli/check/stage.ts';
import type { HeadlessGrader } from '../../src/cli/headless.ts';
import { ENVIRONMENT } from '../../src/grader/layout.ts';
import { printed, program } from '../grader/headless.ts';

/** What each side made of some cases: one value for each, in order. */
export interface Observed {
  ours: unknown[];
  real: unknown[];
}

interface Subject<T> {
  cases: fc.Arbitrary<T>;
  /** How many cases `npm test` tries, and how many `npm run differential` does. */
  runs: { quick: number; long: number };
  /** How many cases `observe` is given at once, since starting a process costs more than a case does. */
  batch: number;
  observe: (cases: T[]) => Promise<Observed>;
}

const SHRINKING_MS = 20_000;
const isLong = process.env.MODE === 'long';
const seed = Number(process.env.SEED ?? (isLong ? randomInt(2 ** 31) : 1));

/** Declares a test that generates cases, and shrinks the first on which the two sides differ. */
export function differential<T>(name: string, { cases, runs, batch, observe }: Subject<T>) {
  const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

  test(`${name} (seed ${seed})`, async ({ skip }) => {
    skip(
      process.platform === 'win32',
      'The sandbox imitates Linux, so Windows is nothing to compare it with.',
    );
    const numRuns = isLong ? runs.long : runs.quick;
    const agreesAlone = fc.asyncProperty(cases, async (one) => {
      const { ours, real } = await observe([one]);
      expect(ours).toEqual(real);
    });
    // Left to itself, sampling would also run each case alone.
    const drawn = await fc.sample(agreesAlone, { seed, numRuns, noPredicateExecution: true });
    const all = drawn.map(([one]) => one);
    let compared = 0;
    while (compared < all.length) {
      const some = all.slice(compared, compared + batch);
      const { ours, real } = await observe(some);
      const i = some.findIndex((_, i) => !isSame(ours[i], real[i]));
      if (i >= 0) {
        const plugins = [fc.interruptAfterTimeLimit(SHRINKING_MS)];
        const replay = { seed, path: String(compared + i), numRuns: 1, plugins };
        await fc.assert(agreesAlone, replay).catch((error) => {
          if (error.cause) throw error;
        });
        // There was no time to shrink it, or an earlier case of the batch had a part in it.
        expect(ours[i], fc.stringify(some[i])).toEqual(real[i]);
      }
      expect([ours.length, real.length]).toEqual([some.length, some.length]);
      compared += some.length;
    }
    expect(compared).toBe(numRuns);
  });
}

/** Runs a program in the sandbox and on Node. It prints one line of JSON for each case, within the output limits. */
export async function onBoth(grader: HeadlessGrader, code: string): Promise<Observed> {
  using staged = stage(code, {});
  const [outcome, { stdout }] = await Promise.all([
    grader.run(program(code), 'main.ts'),
    promisify(execFile)(process.execPath, [staged.script], { cwd: staged.cwd, env: ENVIRONMENT }),
  ]);
  const values = (text: string) => text.trimEnd().split('\n').map(parseLine);
  return { ours: values(printed(outcome)), real: values(stdout.replaceAll(staged.cwd, '/app')) };
}

/** A line that is no JSON, such as a crash's, is kept, to show in the difference. */
function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return line;
  }
}
