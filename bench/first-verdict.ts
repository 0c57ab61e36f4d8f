import type { Browser } from 'playwright-core';
import { type Encoding, ENCODINGS } from '../src/cli/serve-headers.ts';
import { openExercise } from './learner.ts';
import { type Sent, serveMetered } from './metered-site.ts';

export const FIRST_VERDICT = { exercise: 'errors/to-error', mostBytes: 5_300_000 };
const HEAVY_EXERCISE = 'http/read-a-body';

/** A file is of the first kind that matches. */
const KINDS: Record<string, RegExp> = {
  compiler: /^\/engine\/esbuild\./,
  'type checker': /^\/engine\/typescript\./,
  declarations: /^\/engine\/([\w-]+-)?types\./,
  'Node and Vitest': /^\/engine\/(runtime|disposal)\./,
  libraries: /^\/engine\//,
  editor: /^\/_astro\/(session|monaco|editor\.worker|codicon)\b/,
  fonts: /\.woff2$/,
  'page and the rest': /^/,
};

/** All that a new visitor downloads, who opens the exercise's lesson and submits a right answer. */
export async function weighFirstVerdict(browser: Browser, id: string, encoding: Encoding): Promise<Sent[]> {
  using site = await serveMetered(encoding);
  await using learner = await openExercise(browser, site.url, id);
  const { page } = learner;
  const root = page.locator(`[data-exercise="${id}"]`);

  // Whoever types an answer sees a list of completions, and so needs the editor's icons.
  await page.evaluate(() => document.fonts.load('16px codicon').then(() => 0));
  await root.getByRole('button', { name: /^Submit/ }).click();
  await root.and(page.locator('[data-attempts="1"]:not([data-state="running"])')).waitFor();
  if ((await root.getAttribute('data-state')) !== 'passed') throw new Error(`${id} did not pass.`);

  await page.evaluate(() => Promise.all([document.fonts.ready, navigator.serviceWorker.ready]).then(() => 0));
  return await site.sent();
}

export const bytesIn = (sent: Sent[]): number => sent.reduce((sum, { bytes }) => sum + bytes, 0);

export async function benchFirstVerdict(browser: Browser): Promise<void> {
  const kindOf = ({ path }: Sent): string | undefined =>
    Object.keys(KINDS).find((kind) => KINDS[kind]?.test(path));
  const table: Record<string, Record<string, number>> = {};
  for (const id of [FIRST_VERDICT.exercise, HEAVY_EXERCISE]) {
    for (const encoding of ENCODINGS) {
      const sent = await weighFirstVerdict(browser, id, encoding);
      const note = (row: string, some: Sent[]): void => {
        table[row] = { ...table[row], [`${id}, ${encoding}`]: Math.round(bytesIn(some) / 1000) };
      };
      for (const kind of Object.keys(KINDS))
        note(
          kind,
          sent.filter((file) => kindOf(file) === kind),
        );
      note('first verdict', sent);
    }
  }
  console.log(`KB until a first verdict. The first column's budget is ${FIRST_VERDICT.mostBytes / 1000}.`);
  console.table(table);
}
