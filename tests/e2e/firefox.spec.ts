/** Playwright drives only its own build of Firefox, so an ordinary one is driven by Puppeteer. */
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { listen } from '../../src/cli/listen.ts';
import { createSiteServer } from '../../src/cli/serve.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { DIST, ROOT } from '../../src/engine/paths.ts';
import { FIRST, LESSON, RIGHT, SLOW, WRONG } from './workbench.ts';

const executablePath =
  process.env.FIREFOX_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'firefox-esr'), join(folder, 'firefox')])
    .concat('/Applications/Firefox.app/Contents/MacOS/firefox')
    .find(existsSync);

test.skip(!executablePath, 'Firefox is not installed.');

let browser: Browser;
let page: Page;
test.beforeAll(async () => {
  // A headless Firefox reports no mouse unless it is told of one.
  const extraPrefsFirefox = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };
  browser = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    timeout: 0,
    protocolTimeout: 0,
    defaultViewport: { width: 1280, height: 900 },
  });
});
test.beforeEach(async () => {
  page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(0);
});
test.afterEach(() => page.browserContext().close());
test.afterAll(() => browser.close());

const textOf = (selector: string) =>
  page.evaluate((selector) => document.querySelector(selector)?.textContent ?? '', selector);
const expectText = (selector: string, pattern: RegExp) =>
  expect.poll(() => textOf(selector), { intervals: [200] }).toMatch(pattern);
const exercise = (id: string) => `[data-exercise="${id}"]`;

async function click(selector: string) {
  await page.waitForSelector(selector);
  await page.$eval(selector, (element) => element.scrollIntoView({ block: 'center' }));
  await page.locator(selector).click();
}

async function submit(id: string, verdict: RegExp) {
  await click(`${exercise(id)} .workbench-code > .toolbar .primary:enabled`);
  await expectText(`${exercise(id)} .results-head`, new RegExp(`^Attempt`));
  await expectText(`${exercise(id)} .results-head`, verdict);
}

const saveDraft = (id: string, files: object) =>
  page.evaluate(
    (key, value) => localStorage.setItem(key, value),
    `groundwork:draft:${id}`,
    JSON.stringify({ version: 1, files, starter: '', savedAt: 1 }),
  );

test('Firefox: the journey', SLOW, async () => {
  await page.goto(process.env.SITE_URL + LESSON);
  await click(`${exercise(FIRST)} .editor`);
  await click(`${exercise(FIRST)} .monaco-editor`);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.type(WRONG);
  for (const attempt of [1, 2, 3]) await submit(FIRST, new RegExp(`^Attempt ${attempt}: not yet`));
  await click(`${exercise(FIRST)} .help-actions [aria-expanded]:enabled`);
  await expectText(`${exercise(FIRST)} .solution`, /Returning the same object keeps/);

  await click(`${exercise(FIRST)} .keys button`);
  await click(`${exercise(FIRST)} .plain-editor`);
  await page.$eval(`${exercise(FIRST)} .plain-editor`, (area: any) => area.select());
  await page.keyboard.type(RIGHT);
  await submit(FIRST, /^Attempt 4: passed/);
  const question = `[data-question="${LESSON}what-as-does"]`;
  await click(`${question} input`);
  await click(`${question} button`);

  await page.reload();
  await expectText(`${exercise(FIRST)} .badge`, /Passed/);
  await expectText(`${question} [role=status]`, /Correct, first time/);
  expect(await page.$eval(`${exercise(FIRST)} .editor`, (editor: any) => editor.dataset.print)).toBe(RIGHT);
});

test('Firefox: Retry works after the connection dropped before the grader had loaded', SLOW, async () => {
  let connected = true;
  const site = createSiteServer(DIST, '/');
  const server = createServer((request, response) =>
    connected && request.url !== '/sw.js' ? site.emit('request', request, response) : request.destroy(),
  );
  using cleanUp = new DisposableStack();
  cleanUp.defer(() => server.close().closeAllConnections());

  await page.goto(`http://127.0.0.1:${await listen(server, 0)}/${LESSON}`);
  await saveDraft(FIRST, { 'to-error.ts': RIGHT });
  await page.reload();
  const button = `${exercise(FIRST)} .workbench-code > .toolbar .primary:enabled`;
  await page.waitForSelector(button);
  connected = false;
  await click(button);
  await expectText(`${exercise(FIRST)} [role=alert]`, /Could not download/);

  connected = true;
  await click(`${exercise(FIRST)} [role=alert] button`);
  await expectText(`${exercise(FIRST)} .results-head`, /^Attempt 1: passed/);
});

for (const [lesson, id] of Object.entries({
  'cli/streams-and-exit-codes': 'cli/honest-total',
  'config/layering': 'config/explain-settings',
  'http/shutdown': 'http/drain-on-sigterm',
  'clients/timeouts-and-retries': 'clients/patient-client',
  'auth/cookies': 'auth/log-in-and-out',
  'storage/repositories': 'storage/one-contract',
  'testing/testing-http': 'testing/test-a-client',
  'capstone/service': 'capstone/service',
})) {
  test(`Firefox: ${id}`, SLOW, async () => {
    await page.goto(`${process.env.SITE_URL}${lesson}/`);
    await saveDraft(id, loadExercise(ROOT, id).solution);
    await submit(id, /^Attempt 1: passed/);
  });
}
