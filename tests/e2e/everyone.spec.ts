import { expect } from '@playwright/test';
import {
  FIRST,
  LESSON,
  openLesson,
  RIGHT,
  STARTER,
  test,
  Workbench,
  WRONG,
  withoutGrader,
} from './workbench.ts';

test('the same failure twice is announced twice, in words', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  const status = bench.results.getByRole('status');
  await bench.submit(WRONG);
  await expect(status).toHaveText(/^Attempt 1: not yet\. \d of \d+ tests passed/);
  await bench.submit();
  await expect(status).toHaveText(/^Attempt 2: not yet\./);
  await expect(bench.results.locator('.test-status').first()).toHaveText('Not met');
});

for (const editor of ['full', 'plain']) {
  test(`${editor} editor: AltGr and IME text go in once, and Escape is a way out`, async ({
    keptPage: page,
  }) => {
    const bench = await openLesson(page);
    await bench.write('// ');
    if (editor === 'plain') await bench.button('Use the plain editor').click();
    const box = bench.root.getByRole('textbox', { name: /code editor/ });
    await expect(bench.root.locator('.monaco-editor')).toHaveCount(editor === 'full' ? 1 : 0);
    await box.focus();
    await page.keyboard.press('End');

    const input = await page.context().newCDPSession(page);
    const [ALT, CTRL] = [1, 2];
    for (const [key, code, windowsVirtualKeyCode, modifiers] of [
      [']', 'Digit9', 57, ALT | CTRL],
      ['}', 'Digit9', 57, ALT],
    ] as const) {
      const event = { key, code, windowsVirtualKeyCode, modifiers };
      await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...event });
      await input.send('Input.insertText', { text: key });
      await input.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
    }
    await page.keyboard.press('Control+Alt+Enter');
    // Each step of the composition is saved, which renders the workbench again.
    for (const text of ['に', 'にほ', 'にほん'])
      await input.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await input.send('Input.insertText', { text: '日本' });

    const saved = () =>
      page.evaluate((id) => JSON.parse(localStorage[`groundwork:draft:${id}`]).files['to-error.ts'], FIRST);
    await expect.poll(saved).toBe('// ]}日本');
    await expect(bench.results).toHaveText('');
    await expect(bench.root.getByText('leaves the editor')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(bench.button('Run')).toBeFocused();
  });
}

test('the wheel scrolls the editor, and then the page', async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.write('// line\n'.repeat(60));
  await page.keyboard.press('ControlOrMeta+Home');
  await bench.root.locator('.editor').hover();
  const top = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 100);
  expect(await page.evaluate(() => scrollY)).toBe(top);
  await expect
    .poll(async () => (await page.mouse.wheel(0, 600), page.evaluate(() => scrollY)), { intervals: [20] })
    .toBeGreaterThan(top);
});

test('a translated page keeps its code, and is marked the same', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.submit(WRONG);
  const code = () => page.locator('main :is(pre, code, samp)').allTextContents();
  const before = await code();
  // As Chrome's translator does: each piece of text that may be translated is swapped for a <font>.
  await page.evaluate(() => {
    for (const element of document.querySelectorAll<HTMLElement>('main :not(script, style, svg *)'))
      for (const node of element.translate ? [...element.childNodes] : [])
        if (node instanceof Text && node.data.trim())
          node.replaceWith(Object.assign(document.createElement('font'), { textContent: `«${node.data}»` }));
  });
  expect(await code()).toEqual(before);

  const question = page.locator(`[data-question="${LESSON}what-as-does"]`);
  await question.locator('input').first().check();
  await question.getByRole('button').click();
  await expect(question.getByRole('status')).toHaveText('Correct, first time.');
  await bench.write(RIGHT);
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await expect(bench.results.getByRole('status')).toHaveText(/^Attempt 2: passed/);
});

test.describe('before any script has run', () => {
  test.use({ javaScriptEnabled: false });
  test('all code is marked as not to be translated', async ({ page }) => {
    for (const path of [LESSON, 'auth/cookies/', 'go-to-typescript/', '']) {
      await page.goto(path);
      const code = page.locator('main :is(pre, code, samp, kbd, .file-name)');
      expect(await code.count()).toBeGreaterThan(0);
      expect(
        await code.evaluateAll((all: HTMLElement[]) =>
          all.filter((e) => e.translate).map((e) => e.outerHTML.slice(0, 80)),
        ),
      ).toEqual([]);
    }
  });
});

test('the text size and the choice of editor are remembered', async ({ page }) => {
  await withoutGrader(page);
  await page.goto('settings/');
  await page.getByRole('radio', { name: 'Largest' }).check();
  const bench = await openLesson(page);
  await bench.focus();
  await expect(page.locator('html')).toHaveCSS('font-size', '20.8px');
  await expect(bench.root.locator('.view-lines')).toHaveCSS('font-size', '16.9px');

  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByRole('radio', { name: /^Plain/ }).check();
  await page.goto(LESSON);
  await bench.root.scrollIntoViewIfNeeded();
  await expect(bench.root.locator('.plain-editor')).toHaveValue(STARTER);
  await bench.button('Use the full editor').click();
  await bench.expectCode(STARTER);
});

test('with reduced motion, nothing animates', async ({ page }) => {
  const moving = () =>
    page
      .locator('*')
      .evaluateAll(
        (all) => all.filter((one) => parseFloat(getComputedStyle(one).transitionDuration) > 0).length,
      );
  await page.goto(LESSON);
  expect(await moving()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await moving()).toBe(0);
});

test('a lesson prints dark on light, with all its code and none of its controls', async ({ page }) => {
  await withoutGrader(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  const bench = await openLesson(page);
  await bench.write('// line\n'.repeat(60));
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('main button:not([aria-selected=true]):visible')).toHaveCount(0);
  await expect(page.locator('.listing .keyword').first()).toHaveCSS('color', 'rgb(160, 58, 20)');
  expect((await page.locator('.in-go').first().boundingBox())!.height).toBeGreaterThan(200);
  expect((await bench.root.locator('.editor').boundingBox())!.height).toBeGreaterThan(60 * 21);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test('one can paste, type, copy all and submit', async ({ page }) => {
    await page.goto(LESSON);
    const bench = new Workbench(page, FIRST);
    await bench.root.scrollIntoViewIfNeeded();
    await bench.root.locator('.plain-editor').fill('');
    await page.evaluate((text) => navigator.clipboard.writeText(text), RIGHT);
    await page.keyboard.press('ControlOrMeta+V');
    await page.keyboard.type('// typed');
    await bench.button('Copy all').tap();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(`${RIGHT}// typed`);
    await bench.submit();
    await bench.expectState('passed');
  });
});
