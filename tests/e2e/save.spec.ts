import { expect } from '@playwright/test';
import { audit } from './audit.ts';
import { openPlain, PlainBench } from './plain-bench.ts';
import { LESSON, SECOND, SLOW, test, withoutGrader } from './workbench.ts';

test('Ctrl+S formats, and says truthfully what was saved', SLOW, async ({ page }) => {
  await withoutGrader(page);
  const formatter = '**/_astro/format.*.js';
  const bench = await openPlain(page, LESSON, SECOND);
  await page.evaluate(() =>
    addEventListener('keydown', ({ key }) => key === 's' && (document.title = 'left to the browser')),
  );
  const save = () => page.keyboard.press('ControlOrMeta+s');

  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route(formatter, (route) => held.then(() => route.continue()));
  await bench.area.fill('let a=1');
  const place = await bench.area.boundingBox();
  await save();
  await expect(bench.toast).toHaveText('Draft saved. Fetching the formatter…');
  await page.keyboard.type('2');
  release();
  await expect(bench.toast).toContainText('changed meanwhile');
  await expect(bench.area).toHaveValue('let a=12');

  const input = await page.context().newCDPSession(page);
  await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'ы', code: 'KeyS', modifiers: 2 });
  await expect(bench.toast).toHaveText(/^Draft saved\. Formatted/);
  await expect(bench.area).toHaveValue('let a = 12;\n');
  await expect(bench.toast.locator('p')).toBeInViewport();
  expect(await bench.area.boundingBox()).toEqual(place);
  await audit(page, `[data-exercise="${SECOND}"] .toast`);

  await bench.area.fill('let (');
  await bench.root.locator('.workbench-head h3').click();
  await save();
  await expect(bench.toast).toHaveText(/^Draft saved\. Cannot format .* until it parses/);
  await bench.tabs.last().click();
  await save();
  await expect(bench.toast).toContainText('mail.ts is read-only');

  const example = new PlainBench(page, `${LESSON}missing-await`, 'example');
  await example.button('Edit').click();
  await example.area.fill('let b=2');
  await save();
  await expect(example.area).toHaveValue('let b = 2;\n');
  await expect(example.toast).toHaveText('Draft saved. Formatted main.ts.');

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await example.area.fill('let c=3');
  await save();
  await expect(example.toast).toHaveText(/^Not saved: browser storage is full.*Formatted main.ts/);
  await expect(page).not.toHaveTitle('left to the browser');

  await page.addInitScript(() => Object.defineProperty(window, 'localStorage', { value: undefined }));
  await page.reload();
  await page.route(formatter, (route) => route.abort());
  await bench.button('New file').focus();
  await save();
  await expect(bench.toast).toContainText(
    /^Not saved: this browser is not letting.*Could not download the formatter/,
  );
});
