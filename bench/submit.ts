import { spawnSync } from 'node:child_process';
import { mkdtempDisposableSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { loadExercise } from '../src/course/exercise.ts';
import { writeFolder } from '../src/course/files.ts';
import { CACHE, ROOT } from '../src/engine/paths.ts';
import { mount, SUITE } from '../src/grader/layout.ts';
import { openExercise, type Timing } from './learner.ts';

const EXERCISES = [
  'errors/keep-the-cause',
  'cli/honest-total',
  'config/name-the-key',
  'http/read-a-body',
  'clients/tool-shed',
  'auth/log-in-and-out',
  'storage/expense-claims',
  'testing/remind-the-donors',
  'capstone/api',
];
const POSTGRES = 'storage/one-contract';
const RUNS = 5;
const VISITORS = 3;
const PAUSE_MS = 1_500;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** `vitest run`, as a whole process, on the same suite and answer. */
function timeVitest(id: string): number {
  const { solution, given, suite } = loadExercise(ROOT, id);
  using project = mkdtempDisposableSync(join(CACHE, 'bench-'));
  const times = Array.from({ length: RUNS }, (_, run) => {
    const edited = mapValues(solution, (text) => `${text}// ${run}`);
    writeFolder(project.path, {
      ...mount({ files: edited, given }),
      ...(typeof suite === 'string' && { [SUITE]: suite }),
      'vitest.config.js': 'export default {};',
    });
    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'],
      { cwd: project.path },
    );
    if (status !== 0) throw new Error(`Vitest failed on ${id}:\n${stderr.toString()}`);
    return performance.now() - start;
  });
  return median(times);
}

type Moment = 'first' | 'paused' | 'hasty';

/** A hasty submit follows its keystroke at once, so that nothing has been compiled or checked ahead of it. */
async function timeBrowser(browser: Browser, site: string, id: string): Promise<Record<Moment, Timing>> {
  const samples: Record<Moment, Timing[]> = { first: [], paused: [], hasty: [] };
  for (let visitor = 0; visitor < VISITORS; visitor++) {
    await using learner = await openExercise(browser, site, id);
    samples.first.push(await learner.submit(0, 10_000));
    for (let round = 0; round < 2; round++) {
      samples.paused.push(await learner.submit(0, PAUSE_MS));
      samples.hasty.push(await learner.submit(PAUSE_MS, 0));
    }
  }
  const medians = (moment: Moment): Timing => ({
    tests: median(samples[moment].map(({ tests }) => tests)),
    verdict: median(samples[moment].map(({ verdict }) => verdict)),
  });
  return { first: medians('first'), paused: medians('paused'), hasty: medians('hasty') };
}

export async function benchSubmit(browser: Browser, site: string): Promise<void> {
  const times: Rows = {};
  const ratios: Rows = {};
  for (const id of [...EXERCISES, POSTGRES]) {
    console.error(`Measuring ${id}…`);
    const { first, paused, hasty } = await timeBrowser(browser, site, id);
    const vitest = timeVitest(id);
    const warm = { ...paused, 'hasty tests': hasty.tests, 'hasty verdict': hasty.verdict };
    times[id] = { vitest, ...warm, first: first.tests };
    ratios[id] = { ...mapValues(warm, (ms) => ms / vitest), 'first/warm': first.tests / paused.tests };
  }
  const over = (pick: (values: number[]) => number): Rows[string] =>
    mapValues(ratios[POSTGRES] ?? {}, (_, column) =>
      pick(EXERCISES.map((id) => ratios[id]?.[column] ?? NaN)),
    );
  ratios['median, without PostgreSQL'] = over(median);
  ratios['worst, without PostgreSQL'] = over((values) => Math.max(...values));

  print('Milliseconds', times, 0);
  print('As a share of Vitest’s time', ratios, 2);
}

type Rows = Record<string, Record<string, number>>;

function mapValues<A, B>(record: Record<string, A>, map: (value: A, key: string) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

function print(title: string, rows: Rows, decimals: number): void {
  console.log(title);
  console.table(mapValues(rows, (row) => mapValues(row, (value) => Number(value.toFixed(decimals)))));
}
