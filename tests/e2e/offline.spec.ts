import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { listen } from '../../src/cli/listen.ts';
import { createSiteServer } from '../../src/cli/serve.ts';
import { DIST } from '../../src/engine/paths.ts';
import { writeServiceWorker } from '../../src/offline/build.ts';
import { FIRST, LESSON, RIGHT, SECOND, source, test, Workbench, SLOW } from './workbench.ts';

test.use({ serviceWorkers: 'allow' });

/** A host whose site can be swapped, and whose network can really be cut. */
async function host() {
  let site = createSiteServer(DIST, '/');
  let held = Promise.resolve();
  const server = createServer((...args) => void held.then(() => site.emit('request', ...args)));
  const cut = () => void server.close().closeAllConnections();
  return {
    url: `http://127.0.0.1:${await listen(server, 0)}/`,
    deploy: (folder: string) => void (site = createSiteServer(folder, '/')),
    /** Answers nothing until what this returns is called. */
    hold() {
      const { promise, resolve } = Promise.withResolvers<void>();
      held = promise;
      return resolve;
    },
    cut,
    [Symbol.dispose]: cut,
  };
}

const untilSaved = (page: Page, path: string) =>
  expect
    .poll(() =>
      page.evaluate(async (path) => {
        const [name] = await caches.keys();
        return Boolean(
          name &&
          navigator.serviceWorker.controller &&
          (await caches.match(`/${path}`, { ignoreSearch: true })),
        );
      }, path),
    )
    .toBe(true);

test(
  'after one button, a lesson never visited opens offline and its SQL exercise passes',
  SLOW,
  async ({ page, context }) => {
    using site = await host();
    await page.goto(`${site.url}settings/`);
    const save = page.getByRole('button', { name: /^Save the whole course \(\d+\.\d MB\)/ });
    await save.waitFor();
    const release = site.hold();
    await save.click();
    await expect(page.getByRole('progressbar')).toBeVisible();
    release();
    await expect(page.getByText('The whole course is saved')).toBeVisible();
    site.cut();
    await context.setOffline(true);

    await page.goto(`${site.url}storage/sql-queries/`);
    const bench = new Workbench(page, 'storage/expense-claims');
    await bench.submit(source('storage/expense-claims/solution/claims.ts'));
    await bench.expectState('passed');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('dialog').getByRole('textbox').fill('savepoint');
    await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
  },
);

test(
  'what has been used works offline, and a new release is offered whole',
  SLOW,
  async ({ page, context }) => {
    using site = await host();
    const requested: string[] = [];
    context.on('request', (request) => requested.push(request.url()));
    await page.goto(site.url + LESSON);
    const bench = new Workbench(page, FIRST);
    await bench.submit(RIGHT);
    await untilSaved(page, LESSON);
    await untilSaved(page, `data/${SECOND}/suite.json`);
    expect(requested.filter((url) => url.includes('solution'))).toEqual([]);

    const next = test.info().outputPath('next');
    cpSync(DIST, next, { recursive: true, filter: (path) => !/\.(br|gz)$/.test(path) });
    const { revision } = JSON.parse(readFileSync(join(next, `data/${FIRST}/suite.json`), 'utf8'));
    for (const file of [`${LESSON}index.html`, `data/${FIRST}/suite.json`]) {
      const text = readFileSync(join(next, file), 'utf8').replaceAll(revision, 'second');
      writeFileSync(join(next, file), text.replace('</h1>', ', revised</h1>'));
    }
    await writeServiceWorker(next);
    site.deploy(next);

    // Until the offer is taken, the old page is graded by the old suite.
    await page.reload();
    await expect(page.getByRole('alert').filter({ hasText: 'new version' })).toBeVisible();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('What gets thrown');
    await bench.submit(`${RIGHT}// typed before the update`);

    site.cut();
    await page.getByRole('button', { name: 'Update' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('What gets thrown, revised');
    await bench.expectCode(`${RIGHT}// typed before the update`);
    await bench.submit();
    await expect(bench.results).toContainText('Attempt 3: passed');

    await page.goto(`${site.url}http/routing/`);
    await expect(page.getByRole('heading')).toHaveText('This page is not saved');
  },
);

test('the worker gives way when another site takes over the address', async ({ page }) => {
  using site = await host();
  await page.goto(site.url);
  await untilSaved(page, '');
  const other = test.info().outputPath();
  writeFileSync(join(other, 'index.html'), '<h1>Something else</h1>');
  site.deploy(other);

  await page.reload();
  await page.getByRole('button', { name: 'Update' }).click();
  await expect(page.getByRole('heading')).toHaveText('Something else');
});
