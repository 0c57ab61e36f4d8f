import { expect, type Page } from '@playwright/test';
import { source, test, Workbench } from './workbench.ts';

async function openConsole(page: Page, lesson: string, id: string, solution: string) {
  await page.goto(lesson);
  const bench = new Workbench(page, id);
  await bench.write(source(`${id}/solution/${solution}`));
  const panel = bench.root.getByRole('region', { name: 'Request console' });
  const press = (name: string) => panel.getByRole('button', { name, exact: true }).click();
  const log = panel.getByRole('region', { name: 'Server log' });
  return { bench, panel, press, log, exchanges: panel.locator('.exchanges > li') };
}

test('logging in through the console sets a cookie that opens a protected route', async ({ page }) => {
  const { bench, panel, press, exchanges } = await openConsole(
    page,
    'auth/cookies/',
    'auth/log-in-and-out',
    'app.ts',
  );
  const latest = exchanges.first();
  await press('Try GET /me');
  await expect(latest).toContainText('GET /me → 401');
  await expect(latest.locator('pre').last()).toContainText('{\n  "error": {\n    "code"', {
    useInnerText: true,
  });

  await press('Try POST /login');
  await expect(panel.getByRole('region', { name: 'Cookie jar' })).toContainText(/__Host-session=.*HttpOnly/);
  await press('Try GET /me');
  await expect(latest).toContainText('GET /me → 200');
  await expect(latest).toContainText('Cookie: __Host-session=');

  await press('Copy as curl');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^curl -i -H 'Cookie: __Host-session=\S+' 'http:\/\/localhost:3000\/me'$/);

  await press('Try POST /logout');
  await expect(panel.getByRole('region', { name: 'Cookie jar' })).toHaveCount(0);

  await bench.write(
    `import { createServer } from 'node:http';
    createServer((request, response) => request.pipe(response.setHeader('Content-Type', 'text/html'))).listen(3000);`,
    'demo.ts',
  );
  await panel.getByLabel('Body').fill('<img src=x onerror=alert(1)>');
  await panel.getByLabel('Headers').fill('no colon');
  await press('Send');
  await expect(panel).toContainText('Write each header as "Name: value"');
  await panel.getByLabel('Headers').fill('');
  await press('Send');
  await expect(latest.locator('pre').last()).toContainText(/text\/html[^]*<img src=x onerror=alert\(1\)>/);
  await expect(panel).toContainText('restarted with your changes');
  await expect(panel.locator('img')).toHaveCount(0);
});

test('after SIGTERM a slow request finishes, a new one is refused, and the process ends', async ({
  page,
}) => {
  const { bench, panel, press, log, exchanges } = await openConsole(
    page,
    'http/shutdown/',
    'http/drain-on-sigterm',
    'drain.ts',
  );
  // The slow request lasts until a second SIGTERM, which the solution ignores, so the test is in no race with it.
  const demo = source('http/drain-on-sigterm/starter/demo.ts')
    .replace(
      'await sleep(1500)',
      "for (const _ of [1, 2]) await new Promise((go) => process.once('SIGTERM', go))",
    )
    .replace('deadlineMs: 5000', 'deadlineMs: 1e6');
  await bench.write(demo, 'demo.ts');
  await press('Start server');
  await expect(panel).toContainText('Listening on port 3000');
  await press('Try GET /slow');
  await expect(log).toContainText('slow request started');
  await press('Send SIGTERM');
  await press('Send');

  await expect(exchanges.nth(0)).toContainText('Connection refused');
  await press('Send SIGTERM');
  await expect(exchanges.nth(1)).toContainText('GET /slow → 200');
  await expect(log).toContainText(/\[SIGTERM\]\s+slow request finished\s+database closed[^]*\[exit code 0\]/);
  await expect(panel).toContainText('Not running');
});

test("a client's retries are on a timeline, and a failed test shows its request and response", async ({
  page,
}) => {
  await page.goto('clients/timeouts-and-retries/');
  const bench = new Workbench(page, 'clients/patient-client');
  await bench.submit();
  await expect(
    bench.root.locator('[data-first-failure] .timeline details[open] .exchange').first(),
  ).toContainText(/Request[^]*HTTP\/1.1[^]*Response/);

  await bench.write(source('clients/patient-client/solution/send.ts'));
  // Only the third request, on which the firm stalls, may run out of time.
  const patient = 'get timeoutMs() { return ++tries === 3 ? 900 : 1e6; }';
  const demo = source('clients/patient-client/starter/demo.ts').replace('timeoutMs: 400', patient);
  await bench.write(`let tries = 0;\n${demo}`, 'demo.ts');
  await bench.button('Run').click();
  const rows = bench.results.locator('.timeline summary');
  await expect(rows.nth(4)).toContainText('200 OK');
  await expect(rows).toContainText([/503/, /503.*again/, /The client gave up/, /429/, /200/]);
});
