import type { Browser, Page } from 'playwright-core';
import type { Encoding } from '../src/cli/serve-headers.ts';
import { loadContents } from '../src/course/course.ts';
import { ROOT } from '../src/engine/paths.ts';
import { benchFirstVerdict } from './first-verdict.ts';
import { serveMetered } from './metered-site.ts';
import { median } from './submit.ts';

export interface Weight {
  /** Compressed bytes of everything that was asked for before `load`, and by the time the page has come alive. */
  untilLoad: number;
  untilAlive: number;
  shift: number;
  urls: string[];
}

/** What the lesson that has just been opened has cost. A file from the cache counts in full. */
export async function weigh(page: Page): Promise<Weight> {
  await page.locator('astro-island[ssr]').first().waitFor({ state: 'detached' });
  return page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const entries = [
      navigation ?? [],
      performance.getEntriesByType('resource') as PerformanceResourceTiming[],
    ].flat();
    const bytesBefore = (time: number): number =>
      entries.reduce(
        (sum, { startTime, encodedBodySize }) => sum + (startTime < time ? encodedBodySize : 0),
        0,
      );
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts = observer.takeRecords() as (PerformanceEntry & { value: number })[];
    return {
      untilLoad: bytesBefore(navigation?.loadEventStart ?? Infinity),
      untilAlive: bytesBefore(Infinity),
      shift: shifts.reduce((sum, { value }) => sum + value, 0),
      urls: entries.map(({ name }) => name),
    };
  });
}

async function weighLessons(browser: Browser, encoding: Encoding): Promise<Record<string, object>> {
  using site = await serveMetered(encoding);
  const weights: Weight[] = [];
  for (const id of loadContents(ROOT).flatMap(({ lessons }) => lessons)) {
    await using page = await browser.newPage();
    await page.goto(`${site.url}${id}/`);
    weights.push(await weigh(page));
  }
  const spread = (of: (weight: Weight) => number): object => ({
    median: Number(median(weights.map(of)).toPrecision(3)),
    most: Number(Math.max(...weights.map(of)).toPrecision(3)),
  });
  return {
    [`KB until load, ${encoding}`]: spread(({ untilLoad }) => untilLoad / 1000),
    [`KB until alive, ${encoding}`]: spread(({ untilAlive }) => untilAlive / 1000),
    [`layout shift, ${encoding}`]: spread(({ shift }) => shift),
  };
}

export async function benchPages(browser: Browser): Promise<void> {
  console.table({ ...(await weighLessons(browser, 'br')), ...(await weighLessons(browser, 'gzip')) });
  await benchFirstVerdict(browser);
}
