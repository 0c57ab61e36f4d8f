import { expect } from '@playwright/test';
import { SLOW, source, test, Workbench } from './workbench.ts';

test('Run shows the statements and the rows, as text, without downloading PostgreSQL', async ({ page }) => {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('storage/sql-queries/');
  const bench = new Workbench(page, 'storage/expense-claims');
  await bench.runDemo(`import { DatabaseSync } from 'node:sqlite';
const db = new DatabaseSync(':memory:');
db.exec('CREATE TABLE notes (id INTEGER PRIMARY KEY, body TEXT)');
db.prepare('INSERT INTO notes (body) VALUES (?)').run('<b>milk</b>');
db.close();`);

  const panel = bench.root.getByRole('region', { name: 'Database' });
  await expect(panel.getByRole('listitem')).toHaveText([/^CREATE TABLE notes/, /^INSERT INTO notes.*milk/]);
  await expect(panel.getByRole('cell')).toHaveText(['1', /<b>milk<\/b>/]);
  expect(requested.filter((url) => /sqlite/.test(url))).not.toEqual([]);
  expect(requested.filter((url) => /postgres|pglite/.test(url))).toEqual([]);
});

test(
  'PostgreSQL arrives with a progress bar, and one contract runs on both engines',
  SLOW,
  async ({ page, context }) => {
    const { promise: seen, resolve: see } = Promise.withResolvers<void>();
    await context.route(/engine\/postgres\..*\.bin/, (route) => seen.then(() => route.continue()));
    await page.goto('storage/repositories/');
    const bench = new Workbench(page, 'storage/one-contract');
    for (const name of ['sqlite.ts', 'postgres.ts'])
      await bench.write(source(`storage/one-contract/solution/${name}`), name);
    await bench.button('Submit').click();

    await expect(bench.root.getByRole('progressbar', { name: /Downloading PostgreSQL/ })).toBeVisible();
    see();
    await bench.expectState('passed');
    await expect(bench.results).toContainText(/SQLite/i);
    await expect(bench.results).toContainText(/Postgres/i);
  },
);
