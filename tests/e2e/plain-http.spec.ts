import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { inClassroom, withClipboard } from './classroom.ts';
import { openLesson, RIGHT, SLOW, source, test, Workbench } from './workbench.ts';

// eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
test.use({ baseURL: ({}, use) => use(inClassroom(process.env.SITE_URL!)), serviceWorkers: 'allow' });

const copied = (page: Page) =>
  withClipboard(page, (page) => page.evaluate(() => navigator.clipboard.readText()));

async function saved(page: Page, press: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), press()]);
  return readFileSync(await download.path());
}

test('on plain http, code is graded, run and copied, and progress is exported and imported', async ({
  page,
}) => {
  const press = (name: string) => page.getByRole('button', { name }).click();
  const bench = await openLesson(page);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await bench.submit(RIGHT);
  await bench.expectState('passed');
  await bench.button('Use the plain editor').click();
  await bench.button('Copy all').click();
  await expect(bench.button('Copied')).toBeFocused();
  expect(await copied(page)).toBe(RIGHT);

  await bench.button('Use the full editor').click();
  await bench.runDemo(`import { createHash, randomUUID } from 'node:crypto';
    const digest = await crypto.subtle.digest('SHA-256', new Uint8Array());
    console.log(randomUUID().length, crypto.randomUUID().length, createHash('sha256').digest().equals(Buffer.from(digest)));`);
  await expect(bench.results).toContainText('36 36 true');

  await page.goto('progress/');
  const buffer = await saved(page, () => press('Export'));
  await press('Erase everything');
  await press('Erase it all');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Import')]);
  await chooser.setFiles({ name: 'progress.json', mimeType: 'application/json', buffer });
  await expect(page.getByText(/^1 exercise newly passed/)).toBeVisible();
  await press('Merge');
  await expect(page.getByText('Imported.')).toBeVisible();

  await page.goto('settings/');
  await expect(page.locator('#offline')).toContainText('this site is on plain http');
});

test('on plain http, files made in the terminal are downloaded under safe names', SLOW, async ({ page }) => {
  await page.goto('cli/streams-and-exit-codes/');
  const bench = new Workbench(page, 'cli/honest-total');
  await bench.write(source('cli/honest-total/solution/total.ts'));
  const terminal = bench.root.getByRole('region', { name: 'Terminal' });
  await terminal.locator('.xterm-screen').click();
  await page.keyboard.type(
    String.raw`app < monday.txt > solution; echo b > Package.json; echo c > '..\..\x.txt'; echo d > __proto__; echo > constructor` +
      '\n',
  );
  await expect(terminal.getByRole('log')).toContainText('[exit code 0]');

  const files = unzipSync(await saved(page, () => bench.button('Download').click()));
  const names = ['disk/solution', 'disk/Package.json', '.._.._x.txt', '__proto__', 'constructor'];
  expect(names.map((name) => strFromU8(files[`cli-honest-total/${name}`]!))).toEqual([
    '4650\n',
    'b\n',
    'c\n',
    'd\n',
    '\n',
  ]);
  await expect(bench.root.getByRole('alert')).toContainText('“Package.json” is “disk/Package.json”');
});

test(
  'on plain http, the console keeps cookies, says why it refuses one, and copies a request',
  SLOW,
  async ({ page }) => {
    await page.goto('auth/cookies/');
    const bench = new Workbench(page, 'auth/log-in-and-out');
    await bench.write(source('auth/log-in-and-out/solution/app.ts'));
    const panel = bench.root.getByRole('region', { name: 'Request console' });
    const press = (name: string) => panel.getByRole('button', { name, exact: true }).click();
    await press('Try POST /login');
    await expect(panel.getByRole('region', { name: 'Cookie jar' })).toContainText('__Host-session=');
    await press('Copy as curl');
    await expect(panel).toContainText('Copied.');
    expect(await copied(page)).toMatch(/^curl -i -X POST .*__Host-session=/);

    await bench.write(
      `import { createServer } from 'node:http';
    const cookies = ['a=1; Partitioned', 'b=2; Expires=2030-01-01T00:00:00Z'];
    createServer((_, response) => response.setHeader('Set-Cookie', cookies).end()).listen(3000);`,
      'demo.ts',
    );
    await press('Send');
    await expect(panel.locator('.cookie-note')).toHaveText([
      'The cookie “a” was refused: Partitioned needs Secure.',
      /^The cookie “b” was accepted, but its Expires is ignored/,
    ]);
  },
);
