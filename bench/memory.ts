import { execFileSync } from 'node:child_process';
import type { Browser, Page } from 'playwright-core';
import { openExercise } from './learner.ts';

async function measure(browser: Browser, page: Page): Promise<Record<string, number>> {
  await page.waitForTimeout(3_000);
  const [inPage, inBrowser] = [
    await page.context().newCDPSession(page),
    await browser.newBrowserCDPSession(),
  ];
  await inPage.send('HeapProfiler.collectGarbage');
  const { usedSize } = await inPage.send('Runtime.getHeapUsage');
  const { processInfo } = await inBrowser.send('SystemInfo.getProcessInfo');
  const pids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', pids.join()], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  return {
    'page heap MB': Math.round(usedSize / 1e5) / 10,
    'renderers MB': Math.round(kilobytes.reduce((sum, size) => sum + Number(size), 0) / 1000),
    workers: page.workers().length,
    frames: page.frames().length - 1,
  };
}

export async function benchMemory(browser: Browser, site: string): Promise<void> {
  if (process.platform === 'win32') return console.log('Memory: skipped, since Windows has no ps.');
  await using learner = await openExercise(browser, site, 'errors/keep-the-cause');
  const rows: Record<string, object> = {};
  for (let submits = 1; submits <= 200; submits++) {
    await learner.submit(0, 0);
    if (submits === 20 || submits === 200) rows[`after ${submits}`] = await measure(browser, learner.page);
  }
  console.table(rows);
}
