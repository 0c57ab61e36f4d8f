import { expect } from '@playwright/test';
import {
  FIRST,
  LESSON,
  openLesson,
  RIGHT,
  SECOND,
  SLOW,
  STARTER,
  test,
  Workbench,
  WRONG,
  withoutGrader,
} from './workbench.ts';

test('a draft survives an instant reload, and going on and coming back', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.write(RIGHT);
  await page.keyboard.type('// last');
  await page.reload();
  await bench.expectCode(`${RIGHT}// last`);

  await bench.submit();
  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Errors as values');
  await page.goBack();
  await bench.expectCode(`${RIGHT}// last`);
  await bench.expectState('passed');
});

test('the solution leaves the draft alone, and neither Reset nor a failure takes the pass', async ({
  keptPage: page,
}) => {
  const bench = await openLesson(page);
  await bench.submit(RIGHT);
  await bench.button('Show solution').click();
  await expect(bench.root.locator('.solution pre')).toBeVisible();
  await bench.button('Show solution').click();
  await expect(bench.root.locator('.solution')).toHaveCount(0);
  await bench.expectCode(RIGHT);

  await bench.button('Reset').click();
  await bench.submit();
  await expect(bench.root.locator('.badge')).toHaveText('Passed');
  await page.reload();
  await bench.expectState('passed');
});

test('Reset can be undone, even after a reload', async ({ page }) => {
  await withoutGrader(page);
  const bench = await openLesson(page);
  await bench.write(WRONG);
  await bench.button('Reset').click();
  await bench.expectCode(STARTER);
  await page.reload();
  await bench.button('Undo reset').click();
  await bench.expectCode(WRONG);
});

test('open tabs keep in step, and closing a stale one loses nothing', SLOW, async ({ page, context }) => {
  const stale = await context.newPage();
  await stale.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  await (await openLesson(stale)).write(WRONG);
  const other = await openLesson(await context.newPage());
  await other.expectCode(WRONG);

  await page.bringToFront();
  const bench = await openLesson(page);
  await bench.submit(RIGHT);
  await other.page.bringToFront();
  await other.expectState('passed');
  await other.expectCode(RIGHT);

  await new Workbench(stale, FIRST).expectAttempts(0);
  await stale.close({ runBeforeUnload: true });
  await page.bringToFront();
  await page.reload();
  await bench.expectCode(RIGHT);
  await bench.expectState('passed');
});

test('with storage denied, grading works and a notice says that nothing is saved', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      configurable: true,
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  const bench = await openLesson(page);
  await expect(page.locator('.storage-notice')).toContainText(
    'your code, attempts and quiz answers are not saved',
  );
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await bench.submit(RIGHT);
  await bench.expectState('passed');
});

test('with storage full, grading works, a notice names what is not saved, and the rest survives', async ({
  page,
}) => {
  const bench = await openLesson(page);
  const second = new Workbench(page, SECOND);
  await second.write('// kept');
  await page.evaluate(() => {
    for (let size = 2 ** 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`filler${i}`, 'x'.repeat(size));
      } catch {
        size = Math.floor(size / 2);
      }
    }
  });
  await bench.submit(RIGHT);
  await bench.expectState('passed');
  await expect(page.locator('.storage-notice')).toContainText(
    `storage is full. Not saved: your code for ${FIRST}`,
  );
  await page.reload();
  await second.expectCode('// kept');
});

test('a damaged entry is named, and takes nothing else with it', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.write(RIGHT);
  await page.evaluate((id) => localStorage.setItem(`groundwork:exercise:${id}`, '{"attem'), FIRST);
  await page.reload();
  await expect(page.locator('.storage-notice')).toContainText(`your attempts, hints and pass for ${FIRST}`);
  await bench.submit();
  await bench.expectState('passed');
});

test('when a release changes the starter, the draft is kept and the new starter is offered', async ({
  page,
}) => {
  await withoutGrader(page);
  const bench = await openLesson(page);
  await bench.write(WRONG);
  await page.route(`**/${LESSON}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text()).replaceAll('TODO: replace', 'TODO: swap'),
    });
  });
  await page.reload();
  await bench.expectCode(WRONG);
  await bench.button('Use the new starter').click();
  await bench.expectCode(STARTER.replace('TODO: replace', 'TODO: swap'));
  await bench.button('Undo reset').click();
  await bench.expectCode(WRONG);
  await bench.button('Keep my draft').click();
  await expect(bench.button('Use the new starter')).toHaveCount(0);
});

for (const [change, url, response] of [
  ['changes the suite', '**/suite.json', { json: { revision: 'next', suite: '' } }],
  ['renames the engine', '**/engine/**', { status: 404 }],
  ['renames the scripts', '**/_astro/grader.*', { status: 404 }],
] as const) {
  test(`when a release ${change} under an open lesson, Submit offers a reload`, SLOW, async ({ page }) => {
    await page.route(url, (route) => route.fulfill(response));
    const bench = await openLesson(page);
    await bench.write(RIGHT);
    await bench.button('Submit').click();
    await expect(bench.results).toContainText('been updated');
    await bench.expectAttempts(0);

    await page.unroute(url);
    await Promise.all([page.waitForEvent('load'), bench.button('Reload').click()]);
    await bench.submit();
    await bench.expectState('passed');
  });
}
