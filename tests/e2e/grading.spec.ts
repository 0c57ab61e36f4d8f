// What the learner sees of grading. tests/grader/verdicts.test.ts has the verdicts in more variety.
import { expect } from '@playwright/test';
import { openLesson, RIGHT, SECOND, source, test, Workbench, WRONG } from './workbench.ts';

test('a type error shows beside passing tests, and is no pass', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.submit(`${RIGHT}const n: number = "x";`);
  await expect(bench.results).toContainText('7 of 7 tests passed. Fix 1 type error to pass.');
  await expect(bench.results).toContainText("Type 'string' is not assignable to type 'number'.");
  await bench.expectState('failed');
  await expect(bench.button('Show solution')).toBeDisabled();
});

test('test results show while the type check is still to come', async ({ page }) => {
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/engine/types.*', (route) => held.then(() => route.continue()));
  const bench = await openLesson(page);
  await bench.write(RIGHT);
  await bench.button('Submit').click();
  await expect(bench.results).toContainText('7 of 7 tests passed. Checking types…');
  await bench.expectState('running');
  release();
  await bench.expectState('passed');
});

test('a file that cannot be graded says why, and each try is an attempt', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  for (const [code, says] of [
    ['', 'to-error.ts does not export "toError"'],
    [WRONG.replace('toError', 'toErorr'), 'to-error.ts does not export "toError"'],
    ['const s = “x”', '“ is a curly quote'],
    ["import 'lodash';", /"lodash" is not offered here.*zod/],
  ] as const) {
    await bench.submit(code);
    await expect(bench.results).toContainText(says);
    await bench.expectState('failed');
  }
});

for (const loop of ['for (;;) {}', 'for (;;) await 0;']) {
  test(`${loop} times out, and leaves the page usable`, async ({ keptPage: page }) => {
    const bench = await openLesson(page);
    await bench.write(`${RIGHT}${loop}`);
    await bench.button('Submit').click();
    await bench.button('Hint').click();
    await expect(bench.root.locator('.hints li')).toHaveCount(1);
    await expect(bench.results).toContainText('Timed out after 2 s');

    await bench.button('Run').click();
    await expect(bench.results).toContainText('The program did not finish');

    await page.reload();
    await bench.expectCode(`${RIGHT}${loop}`);
    await bench.expectState('idle');
    await bench.expectAttempts(1);
    await bench.submit(RIGHT);
    await bench.expectState('passed');
    await expect(page.locator('iframe')).toHaveCount(1);
  });
}

test('a hang in one test shows which passed and which never ran', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.submit(RIGHT.replace(/: Error \{/, ': Error { while (thrown === 503);'));
  const requirements = bench.results.locator('.requirements > .rows > li > details > summary .test-status');
  await expect(requirements).toHaveText(['Met', 'Timed out', ...Array(3).fill('Not run')]);
  await expect(bench.results.locator('[data-first-failure] .row-body .test-status')).toHaveText([
    'Passed',
    'Timed out',
    'Not run',
  ]);
});

test('a flood of output is cut with a notice', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  for (const flood of ['for (let i = 0; i < 1e6; i++) console.log(i);', "console.log('x'.repeat(50e6));"]) {
    await bench.runDemo(flood);
    await expect(bench.results).toContainText('Finished with exit code 0');
    await expect(bench.results).toContainText('Output was cut');
    await bench.button('Reset').click();
  }
  await bench.expectAttempts(0);
});

test('a throw links to its line', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.submit(
    `interface A {\n  a: 1;\n  b: 2;\n  c: 3;\n  d: 4;\n}\n\nexport function toError(): A {\n  throw new Error('here');\n}`,
  );
  await bench.root.getByRole('tab', { name: 'demo.ts' }).click();
  await bench.root.locator('[data-first-failure]').getByRole('link', { name: 'to-error.ts, line 9' }).click();
  await expect(bench.root.locator('.active-line-number')).toHaveText('9');
  await expect(bench.root.getByRole('textbox', { name: /^to-error.ts/ })).toBeFocused();
});

test('logs are printed as Node prints them, and always as text', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  const tag = '<img src=x onerror=alert(1)>';
  await bench.runDemo(`console.log({ ids: new Set([7n]) }); console.log('${tag}'); console.log("it’s");`);
  await expect(bench.results.locator('.output')).toHaveText(`{ ids: Set(1) { 7n } }\n${tag}\nit’s\n`);

  await bench.write(
    `export function toError() { console.log('${tag}'); throw new Error('${tag}'); }`,
    'to-error.ts',
  );
  await bench.submit();
  await expect(bench.root.locator('[data-first-failure]')).toContainText(`Logged by this test${tag}`);
  await expect(bench.root.locator('img')).toHaveCount(0);
});

test('a falsy value is shown beside what was expected', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  for (const [value, shown] of [
    ['0', '0'],
    ["''", "''"],
    ['undefined', 'undefined'],
  ]) {
    await bench.submit(`export const toError = () => ${value};`);
    await expect(bench.root.locator('[data-first-failure] dd')).toHaveText(['[Error: disk full]', shown!]);
  }
});

test('two editors submitted at once on a cold page share one compiler', async ({ page }) => {
  let downloads = 0;
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/*.wasm', async (route) => {
    downloads++;
    await held.then(() => route.continue());
  });
  const first = await openLesson(page);
  const second = new Workbench(page, SECOND);
  await second.write(source(`${SECOND}/solution/receipts.ts`));
  await first.button('Submit').click();
  await second.button('Submit').click();
  release();
  await first.expectState('failed');
  await second.expectState('passed');
  expect(downloads).toBe(1);
});

test('each blocked download offers Retry and costs no attempt', async ({ page }) => {
  const downloads = [
    ['the grader', '**/_astro/{grader,app}.*'],
    ['the tests', '**/suite.json'],
    ['the compiler', '**/*.wasm'],
    ['the test runner', '**/engine/runtime.*'],
    ['the type checker', '**/engine/typescript.*'],
  ].map(([what, url]) => ({ what, url: url!, turn: Promise.withResolvers<void>(), blocked: true }));
  // Each is held until its turn, so that only one fails at a time.
  for (const download of downloads)
    await page.route(download.url, async (route) => {
      await download.turn.promise;
      await (download.blocked ? route.abort() : route.continue());
    });

  const bench = await openLesson(page);
  await bench.write(RIGHT);
  for (const [i, download] of downloads.entries()) {
    download.turn.resolve();
    await bench.button(i === 0 ? 'Submit' : 'Retry').click();
    await expect(bench.results).toContainText(`Could not download ${download.what}`);
    await bench.expectAttempts(0);
    download.blocked = false;
  }
  await bench.button('Retry').click();
  await bench.expectState('passed');
  await bench.expectAttempts(1);
});
