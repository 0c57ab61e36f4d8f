import { expect } from '@playwright/test';
import { audit } from './audit.ts';
import { SLOW, source, test, Workbench } from './workbench.ts';

test('an error that a server turned into a 500 is shown with its line', SLOW, async ({ page }) => {
  await page.goto('http/middleware/');
  const bench = new Workbench(page, 'http/limit-each-client');
  const thrown = bench.results.locator('[data-thrown]:visible');
  const faulty = source('http/limit-each-client/solution/limit.ts').replace(
    'const seconds = ',
    "$&JSON.parse('null')['<b>ms</b>'] + ",
  );

  await test.step('in a failing test', async () => {
    await bench.write(faulty, 'limit.ts');
    await bench.submit();
    await expect(thrown).toContainText(
      /Your code threw this while handling GET \/forecast\S*, and the server answered 500/,
    );
    await expect(thrown).toContainText("TypeError: Cannot read properties of null (reading '<b>ms</b>')");
    await audit(page, '[data-exercise="http/limit-each-client"] .results');
    await bench.root.getByRole('tab', { name: 'demo.ts' }).click();
    await thrown.getByRole('link', { name: 'limit.ts, line 21' }).press('Enter');
    await expect(bench.root.getByRole('textbox', { name: /^limit\.ts/ })).toBeFocused();
  });

  const demo = (onError: string) =>
    `import { serve } from '@hono/node-server';\nimport { Hono } from 'hono';\n` +
    `const app = new Hono().all('*', () => { throw new RangeError('no forecast'); });\n` +
    `app.onError((error, c) => { ${onError}; return c.text('Sorry', 500); });\n` +
    `serve({ fetch: app.fetch, port: 3000 });\n`;

  await test.step('in Run and the request console', async () => {
    await bench.runDemo(demo(''));
    await expect(thrown).toContainText('RangeError: no forecast');
    await expect(thrown.getByRole('link', { name: 'demo.ts, line 3' })).toBeVisible();
    await bench.root.getByRole('button', { name: 'Send', exact: true }).click();
    const log = bench.root.getByRole('region', { name: 'Server log' });
    await expect(log).toContainText(/the server answered 500:\s+RangeError: no forecast/);
    await expect(log.getByRole('link', { name: /^demo\.ts:3:/ })).toBeVisible();
  });

  await test.step('but not twice', async () => {
    await bench.runDemo(demo("console.error('logged', error)"));
    await expect(bench.results).toContainText('logged RangeError: no forecast');
    await expect(bench.results.getByRole('button', { name: 'Stop' })).toBeHidden();
    await expect(thrown).toHaveCount(0);
  });
});

test("the lines that a learner's tests never ran are listed and marked", SLOW, async ({ page }) => {
  await page.goto('testing/table-tests/');
  const bench = new Workbench(page, 'testing/every-refusal');
  const coverage = bench.results.locator('[data-coverage]');
  const start = `import { expect, test } from 'vitest';\nimport { selectPages } from '../given/pages.ts';\n`;

  await test.step('after Submit', async () => {
    await bench.submit(
      `${start}test('a range', async () => expect(await selectPages('leaflet', '1-2')).toEqual([1, 2]));`,
    );
    await expect(coverage).toContainText(
      /Your tests never ran 8 of 27 lines of pages\.ts, and only part of 1 more\./,
    );
    await expect(coverage.locator('[data-line="never"]').last()).toContainText("PrintError('no_such_page'");
    await expect(coverage.locator('[data-line="partly"] mark')).toHaveText(['match[1]']);
    await audit(page, '[data-coverage]');
  });

  await test.step('in the read-only tab', async () => {
    await coverage.getByRole('link', { name: 'pages.ts, line 38' }).press('Enter');
    await expect(bench.root.getByRole('textbox', { name: /^pages\.ts/ })).toBeFocused();
    await expect(bench.root.locator('.monaco-editor .unrun-partly')).toHaveCount(1);
  });

  await test.step('after Run, when all ran', async () => {
    const calls = `['nothing', '1'], ['leaflet', 'x'], ['leaflet', '2-1'], ['leaflet', '9'], ['leaflet', '1']`;
    await bench.write(
      `${start}test.each([${calls}])('%s %s', async (a, b) => expect(await selectPages(a, b).catch(String)).toBe(0));`,
      'pages.test.ts',
    );
    await bench.button('Run').click();
    await expect(coverage).toContainText(
      /Your tests ran all \d+ lines of pages\.ts\.\s*Running a line is not checking it/,
    );
    await expect(coverage.getByRole('listitem')).toHaveCount(0);
    await bench.root.getByRole('tab', { name: /^pages\.ts/ }).click();
    await expect(bench.root.locator('.view-lines')).toContainText('match[2]');
    await expect(bench.root.locator('.unrun-partly, .unrun-never')).toHaveCount(0);
  });
});
