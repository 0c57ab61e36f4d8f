import { expect, type Page } from '@playwright/test';
import { audit, sideways } from './audit.ts';
import { EXPORT_FILE, loadStored } from './stored.ts';
import { FIRST, LESSON, SLOW, test, Workbench, WRONG } from './workbench.ts';

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first().click();

test('the pages around the lessons', SLOW, async ({ page }) => {
  await loadStored(page);
  const states: Record<string, () => Promise<unknown>> = {
    '': () => page.locator('.due a').waitFor(),
    'settings/': () => page.getByText('cannot be saved here').waitFor(),
    'go-to-typescript/': () => page.getByRole('table').first().waitFor(),
    'nothing/': () => page.getByText('404').waitFor(),
    'errors/checkpoint/': () =>
      press(page, 'Take it again').then(() => page.locator('[data-question]').waitFor()),
    async 'review/'() {
      await press(page, /^Review/);
      await page.locator('[data-question] input').first().check();
      await press(page, 'Check answer');
    },
    async 'progress/'() {
      await press(page, 'Recent attempts');
      await page.locator('.rows .saved-code summary').first().click();
      await page.locator('[type=file]').setInputFiles(EXPORT_FILE);
      await page.getByText('You already have').waitFor();
    },
  };
  for (const [path, open] of Object.entries(states)) {
    await page.goto(path);
    await open();
    await audit(page);
  }
});

test(
  'a lesson with results, hints, the solution, a Go panel and an answered question',
  SLOW,
  async ({ page }) => {
    await loadStored(page);
    await page.goto(LESSON);
    const bench = new Workbench(page, FIRST);
    await bench.submit(WRONG);
    await bench.button('Show solution').click();
    await bench.root.getByRole('tab', { name: 'Compare with yours' }).click();
    await page.locator('.in-go summary').click();
    await audit(page);
  },
);

test('the terminal, the request console and the database panel', SLOW, async ({ page }) => {
  await page.goto('capstone/store/');
  const store = new Workbench(page, 'capstone/store');
  await store.runDemo(`import { DatabaseSync } from 'node:sqlite';
    new DatabaseSync(':memory:').exec("CREATE TABLE t (a, b); INSERT INTO t VALUES (1, 'two')");`);
  await store.root.getByRole('cell').first().waitFor();
  await audit(page, '[data-exercise]');

  await page.goto('cli/streams-and-exit-codes/');
  const terminal = new Workbench(page, 'cli/honest-total').root;
  await terminal.getByRole('region', { name: 'Terminal' }).scrollIntoViewIfNeeded();
  await terminal.locator('.xterm-screen').click();
  await page.keyboard.type('app < monday.txt\n');
  await expect(terminal.locator('.xterm-rows')).toContainText('exit code');
  await audit(page, '[data-exercise="cli/honest-total"]');

  await page.goto('auth/cookies/');
  const server = new Workbench(page, 'auth/log-in-and-out');
  await server.button('Try POST /login').first().click();
  await expect(server.root.locator('.exchanges > li')).toContainText(/→ \d{3}/);
  await audit(page, '[data-exercise="auth/log-in-and-out"]');
});

test.describe('at 375 px', () => {
  test.use({ viewport: { width: 375, height: 700 }, javaScriptEnabled: false });

  test('no page scrolls sideways', SLOW, async ({ page, request }) => {
    const { modules } = await (await request.get('course.json')).json();
    const urls = modules.flatMap(({ lessons }: any) => lessons.map(({ url }: any) => url));
    for (const url of [...urls, 'glossary/']) {
      await page.goto(url);
      expect.soft(await sideways(page), url).toBe(0);
    }
  });
});
