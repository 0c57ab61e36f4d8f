import { expect } from '@playwright/test';
import { visit } from './kept-page.ts';
import { LESSON, openLesson, RIGHT, SECOND, test, Workbench, withoutGrader } from './workbench.ts';

test('the highlighted starter does not move when Monaco takes its place', async ({ page }) => {
  await withoutGrader(page);
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/_astro/session.*.js', (route) => held.then(() => route.continue()));
  const bench = await openLesson(page);
  await bench.root.scrollIntoViewIfNeeded();
  await page.evaluate(() => document.fonts.ready);

  const place = async (within: string) => {
    const word = bench.root.locator(within).getByText('return', { exact: true });
    await expect(word).toHaveCSS('color', 'rgb(160, 58, 20)');
    const { x, y } = (await word.boundingBox())!;
    return [x, y, (await bench.root.boundingBox())!.height];
  };
  const before = await place('.editor-preview');
  release();
  const after = await place('.view-lines');
  for (const [i, value] of after.entries()) expect(Math.abs(value - before[i]!)).toBeLessThanOrEqual(1);
});

test('completion, hover and diagnostics know what a file imports', async ({ keptPage: page }) => {
  await visit(page, LESSON);
  const bench = new Workbench(page, SECOND);
  await bench.write(
    "import type { Order } from '../given/mail.ts';\ndeclare const parcel: Order;\nconst n: number = parcel",
  );
  await page.keyboard.type('.');
  await expect(page.locator('.suggest-widget .monaco-list-row')).toHaveText([/^email/, /^id/]);
  await page.keyboard.press('Tab');
  await expect(bench.root.locator('.squiggly-error')).toHaveCount(1);

  const line = bench.root.locator('.view-line > span').nth(2);
  await line.hover({ position: { x: (await line.boundingBox())!.width - 12, y: 8 } });
  await expect(page.locator('.monaco-hover:visible')).toContainText('Order.email: string');
});

test('the demo is checked too, and what it declares does not hide an error in a graded file', async ({
  keptPage: page,
}) => {
  const bench = await openLesson(page);
  await bench.write("export const n: number = 'x';\ndeclare global { const leaked: 1 }", 'demo.ts');
  await expect(bench.root.locator('.squiggly-error')).toHaveCount(1);
  await bench.write(`export const toError = () => [leaked, leaked];`, 'to-error.ts');
  await expect(bench.root.locator('.squiggly-error')).toHaveCount(2);
});

test('a keystroke does not restyle the lesson', async ({ keptPage: page, browser }) => {
  const bench = await openLesson(page);
  await bench.write('// ');
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.keyboard.type('note');
  await expect(bench.root.locator('.view-lines')).toContainText('note');
  const restyled = JSON.parse(String(await browser.stopTracing()))
    .traceEvents.filter(({ name }) => name === 'UpdateLayoutTree')
    .map(({ args }) => args.elementCount ?? 0)
    .sort((a, b) => a - b);
  expect(restyled.length).toBeGreaterThan(0);
  expect(restyled.at(-1)).toBeLessThan((await page.locator('main *').count()) / 2);
});

test('two editors do not see each other, and a shortcut acts on one', async ({ keptPage: page }) => {
  const first = await openLesson(page);
  const second = new Workbench(page, SECOND);
  await second.write('const port = 1;\ndeclare global { const leaked: 1 }');
  await first.write(`const port = 1;\n${RIGHT}export const use = () => leaked;`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(first.results).toContainText('Finished with exit code 0');
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await expect(first.results).toContainText('Fix 1 type error');
  await expect(first.results).toContainText("Cannot find name 'leaked'");
  await first.expectCode(`const port = 1;\n${RIGHT}export const use = () => leaked;`);
  await second.expectAttempts(0);
  await expect(second.results).toHaveText('');
});

test('nothing can be pressed or typed in until the page is able to act on it', async ({ page }) => {
  await page.route(/_astro\/(Workbench|Playground|Question)\./, (route) => route.abort());
  for (const lesson of ['config/config-files/', 'auth/cookies/']) {
    await page.goto(lesson);
    const controls = page.locator('astro-island :is(button, input, select, textarea)');
    expect(await controls.count()).toBeGreaterThan(20);
    await expect(controls.and(page.locator(':enabled:not([readonly])'))).toHaveCount(0);
  }
});

test('a given file cannot be edited', async ({ keptPage: page }) => {
  await visit(page, LESSON);
  const bench = new Workbench(page, SECOND);
  await bench.write('// scribble', 'mail.ts');
  expect(await bench.code()).toContain('export interface Order');
});

test('Format tidies the file, and says so when it cannot', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.write('const a:string="x"');
  await bench.button('Format').click();
  await bench.expectCode("const a: string = 'x';\n");
  await bench.write('const (');
  await bench.button('Format').click();
  await expect(bench.root).toContainText('Cannot format to-error.ts until it parses');
  await bench.expectCode('const (');
});

test('hints come one at a time, and run out', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  for (const count of [1, 2, 3]) {
    await bench.button('Hint').click();
    await expect(bench.root.locator('.hints li')).toHaveCount(count);
  }
  await expect(bench.button('Hint')).toBeDisabled();
});

test('full window puts the task beside the code, and Escape leaves first the editor and then it', async ({
  keptPage: page,
}) => {
  const bench = await openLesson(page);
  await bench.button('Full window').click();
  expect(await bench.root.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  const task = (await bench.root.locator('.workbench-task').boundingBox())!;
  expect((await bench.root.locator('.editor').boundingBox())!.x).toBeGreaterThanOrEqual(task.width);

  await bench.focus();
  await page.keyboard.press('Escape');
  await expect(bench.button('Run')).toBeFocused();
  await expect(bench.button('Exit full window')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(bench.button('Full window')).toBeInViewport();
});

test('an example can be edited, run, stopped and put back', async ({ keptPage: page }) => {
  await visit(page, LESSON);
  const example = new Workbench(page, `${LESSON}missing-await`, 'example');
  await example.button('Run').click();
  await expect(example.results).toContainText('Finished with exit code 1');

  await example.results.getByRole('link', { name: 'main.ts:7:12' }).click();
  await expect(example.root.getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText('await ');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(example.results).toContainText('rate: 1.17');

  await example.write("setInterval(() => console.log('tick'), 100);");
  await example.button('Run').click();
  await expect(example.results).toContainText('tick');
  await example.button('Stop').click();
  await expect(example.results).toContainText('Stopped.');
  await example.button('Reset').click();
  expect(await example.code()).toContain('return fetchRate();');
});

test('if Monaco cannot be downloaded, a plain editor takes its place', async ({ page }) => {
  await page.route('**/_astro/session.*.js', (route) => route.abort());
  const bench = await openLesson(page);
  await bench.root.scrollIntoViewIfNeeded();
  await bench.root.locator('textarea').fill(RIGHT);
  await bench.submit();
  await bench.expectState('passed');
});
