import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { bytesIn, FIRST_VERDICT, weighFirstVerdict } from '../../bench/first-verdict.ts';
import { weigh } from '../../bench/pages.ts';
import { CACHE } from '../../src/engine/paths.ts';
import { inClassroom } from './classroom.ts';
import { serveSite } from './serve.ts';
import { FIRST, LESSON, RIGHT, SLOW, test, Workbench, withoutGrader } from './workbench.ts';

test(
  'every lesson in /course.json has its exercises and questions, within the size budget',
  SLOW,
  async ({ page, request, baseURL }) => {
    const { modules } = await (await request.get('course.json')).json();
    const lessons = modules.flatMap((module: any) => module.lessons);
    expect(lessons.length).toBeGreaterThanOrEqual(44);
    for (const { url, title, exercises, questions } of lessons) {
      // There the browser asks for gzip, which is the heavier.
      await page.goto(inClassroom(new URL(url, baseURL).href));
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
      const ids = (kind: string) =>
        page.locator(`[data-${kind}]`).evaluateAll((all, kind) => all.map((one) => one.dataset[kind]), kind);
      expect([await ids('exercise'), await ids('question')]).toEqual([exercises, questions]);

      const { untilLoad, urls } = await weigh(page);
      expect.soft(untilLoad, url).toBeLessThanOrEqual(150_000);
      // A step of the capstone is short, so its exercise may be near the screen from the start.
      if (questions.length > 0)
        expect
          .soft(
            urls.filter((name) => /\/engine\/|\/session\./.test(name)),
            url,
          )
          .toEqual([]);
    }
  },
);

test('a first verdict stays within its budget, and downloads nothing twice', SLOW, async ({ browser }) => {
  const sent = await weighFirstVerdict(browser, FIRST_VERDICT.exercise, 'br');
  expect(bytesIn(sent)).toBeLessThanOrEqual(FIRST_VERDICT.mostBytes);

  const large = sent.filter(({ bytes }) => bytes > 20_000).map(({ path }) => path);
  expect(large).toEqual([...new Set(large)]);
  expect(large).toContainEqual(expect.stringMatching(/esbuild.*wasm$/));
});

test('each compressed copy holds its file, and none is listed for saving offline', () => {
  const unpackers = { br: brotliDecompressSync, gz: gunzipSync };
  for (const [ending, unpack] of Object.entries(unpackers)) {
    const copies = globSync(`dist/**/*.${ending}`);
    expect(copies).toContain(join('dist', LESSON, `index.html.${ending}`));
    expect(
      copies.filter((path) => !unpack(readFileSync(path)).equals(readFileSync(path.slice(0, -3)))),
    ).toEqual([]);
    expect(readFileSync('dist/sw.js', 'utf8')).not.toContain(`.${ending}"`);
  }
});

test('what is downloaded on demand stays within its budget', () => {
  const kilobytes = (pattern: string) =>
    globSync(`dist/${pattern}`).reduce((sum, path) => sum + statSync(path).size / 1000, 0);
  for (const [pattern, budget] of Object.entries({
    '_astro/*.js.gz': 1600,
    'engine/{esbuild,runtime,typescript,types}.*.gz': 6000,
    'engine/{esbuild,runtime,typescript,types}.*.br': 4200,
    'engine/sqlite.*.{gz,bin}': 700,
    'engine/postgres.*.{gz,bin}': 9000,
  })) {
    expect.soft(kilobytes(pattern), pattern).toBeLessThan(budget);
    expect.soft(kilobytes(pattern), `${pattern} has shrunk: lower its budget`).toBeGreaterThan(budget / 2);
  }
});

test('suites and solutions are nowhere in the site but their own files', () => {
  const shipped = globSync('dist/**/*.{html,js,json,map,pf_fragment}')
    .filter((path) => !/^dist.data./.test(path))
    .map((path) =>
      (path.endsWith('fragment') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString(),
    );
  const holding = (text: string) => shipped.filter((file) => file.includes(text)).length;

  expect(
    holding('Any other object becomes a new'),
    'the task is found, in the page and the search index',
  ).toBeGreaterThanOrEqual(2);
  expect(holding('Returning the same object keeps')).toBe(0);
  expect(holding('does not throw when the value has no string form')).toBe(0);
  expect(globSync('dist/**/*.map')).toEqual([]);
});

test('search finds a lesson', async ({ page }) => {
  await page.goto('');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('SuppressedError');
  await page.getByRole('dialog').getByRole('link', { name: 'Cleaning up' }).click();
  await expect(page).toHaveURL(/errors\/cleanup\/$/);
});

test('Go panels start folded, and the choice is remembered', async ({ page }) => {
  await page.goto(LESSON);
  await expect(page.locator('.in-go pre')).toBeHidden();
  await page.locator('.in-go summary').click();
  await page.goto('errors/wrapping/');
  await expect(page.locator('.in-go[open]')).toHaveCount(2);
});

test('the editor follows the theme', async ({ page }) => {
  await withoutGrader(page);
  await page.goto(LESSON);
  const bench = new Workbench(page, FIRST);
  await bench.focus();
  await page.getByRole('combobox', { name: 'Select theme' }).selectOption('dark');
  await expect(bench.root.locator('.monaco-editor-background')).toHaveCSS(
    'background-color',
    'rgb(19, 18, 15)',
  );
});

test(
  'under a base path, a deep link grades, on plain http too, and every link and asset stays inside it',
  SLOW,
  async ({ page }) => {
    test.slow();
    using site = await serveSite(join(CACHE, 'subpath-site'), '/course/');
    const base = site.url;
    const failed: string[] = [];
    page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
    await page.goto(`${base}errors/what-gets-thrown`);
    const bench = new Workbench(page, FIRST);
    await bench.submit(RIGHT);
    await bench.expectState('passed');

    const links = await page
      .locator('a[href]')
      .evaluateAll((all: HTMLAnchorElement[]) => all.map((a) => a.href));
    expect(links.filter((link) => !link.startsWith(base) && !link.startsWith('https://'))).toEqual([]);

    await page.goto(inClassroom(base + LESSON));
    await bench.submit(RIGHT);
    await bench.expectState('passed');
    expect(failed).toEqual([]);
  },
);

test('an unknown address is a 404', async ({ page }) => {
  expect((await page.goto('errors/nothing/'))?.status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('404');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson shows its examples, output, tasks, starters and answers', async ({ page }) => {
    await page.goto(LESSON);
    await expect(page.locator('[data-example]').first()).toContainText('import failed: undefined', {
      useInnerText: true,
    });
    await expect(page.locator(`[data-exercise="${FIRST}"] .listing`)).toBeVisible();
    await expect(page.getByRole('button', { name: 'Submit' })).toHaveCount(0);
    await page.locator('.quiz summary').first().click();
    await expect(page.locator('.quiz details li').first()).toBeVisible();
  });
});

test('the sidebar shows the current page, whether it is below or above the last one', async ({ page }) => {
  for (const path of ['capstone/client/', 'errors/checkpoint/']) {
    await page.goto(path);
    await expect(page.locator('.sidebar-content [aria-current=page]')).toBeInViewport();
  }
});
