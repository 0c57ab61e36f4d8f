import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { visit } from './kept-page.ts';
import { FIRST, LESSON, openLesson, RIGHT, SECOND, SLOW, test, Workbench } from './workbench.ts';

async function open(page: Page) {
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit(page, LESSON);
  const bench = new Workbench(page, SECOND);
  await bench.focus();
  return bench;
}

const saved = (page: Page, name = 'receipts.ts', id = SECOND) =>
  expect.poll(() =>
    page.evaluate(
      ([id, name]) => JSON.parse(localStorage[`groundwork:draft:${id}`] ?? '{}').files?.[name],
      [id, name],
    ),
  );

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function accept(page: Page, typed: string, suggestion: RegExp) {
  // Only the last word is typed: Monaco would reuse a list for an earlier one that came after the typing had ended.
  const start = typed.search(/\S*$/);
  if (start > 0) await page.keyboard.insertText(typed.slice(0, start));
  await page.keyboard.type(typed.slice(start));
  await expect(page.locator('.suggest-widget.visible .monaco-list-row.focused')).toHaveText(suggestion);
  await press(page, 'Tab');
}

async function choose(page: Page, title: string) {
  await expect(page.locator('.action-widget .monaco-list-row.focused')).toContainText(title);
  await press(page, 'Enter');
}

/** `audit` resizes the window, which closes a menu. */
async function expectAccessible(page: Page, part: string) {
  const axe = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
  const { violations } = await axe.include(part).setLegacyMode().analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${html} ${any[0]?.message}`),
      ),
    )
    .toEqual([]);
}

const editorOf = (bench: Workbench) => bench.root.getByRole('textbox', { name: /code editor/ });
const messageOf = (bench: Workbench) => bench.root.locator('.monaco-editor-overlaymessage:not(.fadeOut)');

test('completions add the import, and replace what was typed', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await bench.write('');
  await accept(page, "import fs from 'node:f", /^node:fs$/);
  await saved(page).toBe("import fs from 'node:fs'");

  await bench.write('const all = [];\n');
  await accept(page, 'readFile', /^readFile.*node:fs\/promises/);
  await accept(page, ';\nwriteFile', /^writeFile.*node:fs\/promises/);
  await accept(page, ';\nnew HTTPExc', /^HTTPException.*hono\/http-exception/);
  await accept(page, ';\nlet order: Orde', /^Order.*given\/mail\.ts/);
  await saved(page).toBe(
    [
      "import { readFile, writeFile } from 'node:fs/promises';",
      "import { HTTPException } from 'hono/http-exception';",
      "import type { Order } from '../given/mail.ts';",
      '\nconst all = [];\nreadFile;\nwriteFile;\nnew HTTPException;\nlet order: Order',
    ].join('\n'),
  );

  await bench.write('export const f = (date?: Date) => date');
  await accept(page, '.getFullY', /^getFullYear/);
  await saved(page).toBe('export const f = (date?: Date) => date?.getFullYear');
});

test('quick fixes come by key and by the light bulb', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await bench.write('export const id = z.uuid();');
  await press(page, 'ControlOrMeta+.');
  await page.locator('.action-widget .focused').waitFor();
  await expectAccessible(page, '.action-widget');
  await press(page, 'Escape');
  await expect(editorOf(bench)).toBeFocused();
  await press(page, 'ControlOrMeta+.');
  await choose(page, "Import z from 'zod'");
  await saved(page).toBe("import { z } from 'zod';\n\nexport const id = z.uuid();");

  await bench.write("\nexport const n = 'a'.lenght");
  await bench.root.locator('.lightBulbWidget, [class*=gutter-lightbulb]').first().click();
  await choose(page, "Change spelling to 'length'");
  await saved(page).toBe("\nexport const n = 'a'.length");
});

test('what Node would refuse is a warning, with its fix', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await bench.write("import { Order } from '../given/mail.ts'; export let order: Order;");
  await expect(bench.root.locator('.squiggly-warning')).toHaveCount(1);
  await press(page, 'ControlOrMeta+.');
  await choose(page, 'Mark Order as a type');
  await saved(page).toMatch(/^import (type \{|\{ type) Order/);
  await expect(bench.root.locator('.squiggly-warning')).toHaveCount(0);
});

test('definitions open in their tab, or in a read-only peek', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  const code =
    "import { join } from 'node:path';\nimport type { Order } from '../given/mail.ts';\nlet a: Order;\njoin";
  await bench.write(code);
  await bench.button('Full window').click();
  await bench.focus();
  await press(page, 'F12');
  const peek = bench.root.locator('.peekview-widget');
  await expect(peek.locator('.view-lines')).toContainText('join(...paths');
  await expectAccessible(page, '.peekview-widget');
  await peek.getByRole('textbox').focus();
  await page.keyboard.type('x');
  await expect(messageOf(bench)).toContainText('read-only');
  await press(page, 'Escape');
  await expect(peek).toHaveCount(0);
  await expect(editorOf(bench)).toBeFocused();
  await bench.button('Exit full window').click();

  await bench.root
    .locator('.view-line', { hasText: 'let' })
    .getByText('Order')
    .click({ modifiers: ['ControlOrMeta'] });
  await expect(bench.root.getByRole('tab', { selected: true })).toContainText('mail.ts');
  await expect(editorOf(bench)).toBeFocused();
  await press(page, 'Shift+F12');
  await expect(peek.locator('.ref-tree')).toContainText('receipts.ts');
  await expectAccessible(page, '.peekview-widget');
  await press(page, 'Escape');
  await expect(peek).toHaveCount(0);
  await press(page, 'F2');
  await expect(messageOf(bench)).toContainText('this file is read-only');
  await saved(page).toBe(code);
});

test(
  'a rename reaches the demo, is one step to undo, and stays in its editor',
  SLOW,
  async ({ keptPage: page }) => {
    const bench = await open(page);
    await new Workbench(page, FIRST).write('export const sendAll = 1;');
    await bench.write(
      "import type { Order } from '../given/mail.ts';\nexport const sendAll = (order: Order) => order.id;\nsendAll",
    );
    await press(page, 'Shift+F12');
    await expect(bench.root.locator('.ref-tree')).toContainText('demo.ts');
    await expect(bench.root.locator('.ref-tree')).not.toContainText('to-error.ts');
    await press(page, 'Escape');

    const box = bench.root.locator('.rename-box input');
    async function renameTo(name: string) {
      await press(page, 'F2');
      await expect(box).toBeFocused();
      await box.fill(name);
      await press(page, 'Enter');
    }
    await press(page, 'F2');
    await expect(box).toBeFocused();
    await expectAccessible(page, `[data-exercise="${SECOND}"] .rename-box`);
    await press(page, 'Escape');
    await expect(editorOf(bench)).toBeFocused();
    await renameTo('not a name');
    await expect(messageOf(bench)).toContainText('cannot be used as a name');
    await renameTo('post');
    await expect(messageOf(bench)).toContainText('Also renamed in demo.ts');
    await saved(page).toContain('export const post');
    await saved(page, 'demo.ts').toContain('await post(');
    await saved(page, 'to-error.ts', FIRST).toBe('export const sendAll = 1;');
    await press(page, 'ControlOrMeta+Z');
    await saved(page).toContain('export const sendAll');
    await saved(page, 'demo.ts').toContain('await sendAll(');
    await press(page, 'ControlOrMeta+Shift+Z');
    await saved(page, 'demo.ts').toContain('await post(');

    await press(page, 'ArrowUp', 'End', 'ArrowLeft', 'F2');
    await expect(messageOf(bench)).toContainText('id cannot be renamed: it comes from given/mail.ts');
  },
);

test('the context menu works, in a full and narrow window too', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await page.setViewportSize({ width: 375, height: 720 });
  await bench.button('Full window').click();
  const menu = page.locator('.monaco-menu').first();
  async function pick(name: string) {
    await press(page, 'Shift+F10');
    await expect(menu).toBeInViewport({ ratio: 1 });
    const item = menu.getByRole('menuitem', { name });
    for (const wanted = item.and(page.locator(':focus')); (await wanted.count()) === 0;)
      await press(page, 'ArrowDown');
    await press(page, 'Enter');
  }

  await bench.write('const  a=[1,2,middle,3]');
  await bench.root.locator('.view-lines').getByText('middle').click({ button: 'right', delay: 200 });
  await expect(menu.getByRole('menuitem')).toHaveText(
    [
      'Go to Definition',
      'Go to Type',
      'Go to References',
      'Peek',
      'Quick Fix',
      'Rename',
      'Change All',
      'Format',
      'Cut',
      'Copy',
      'Paste',
      'Command Palette',
    ].map((name) => new RegExp(`^${name}`)),
  );
  await expectAccessible(page, '.context-view');
  await press(page, 'Escape');
  await expect(editorOf(bench)).toBeFocused();
  await expect(bench.button('Exit full window')).toBeVisible();

  await press(page, 'Shift+F10');
  await menu.getByRole('menuitem', { name: 'Peek' }).hover();
  // An item heeds the mouse only once it has been on show for a moment.
  await expect(async () => {
    await page.getByRole('menuitem', { name: 'Peek Definition' }).click({ timeout: 2000 });
    await expect(menu).toBeHidden({ timeout: 2000 });
  }).toPass();
  await expect(messageOf(bench)).toContainText("No definition found for 'middle'");
  await page.mouse.move(0, 0);

  await press(page, 'End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await pick('Format Document');
  await saved(page).toBe('const a = [1, 2, middle, 3];\n');
  await page.keyboard.insertText('_');
  await saved(page).toContain('middl_e');
  await press(page, 'ControlOrMeta+Z', 'ControlOrMeta+Z');
  await saved(page).toBe('const  a=[1,2,middle,3]');

  await press(page, 'ControlOrMeta+A');
  await pick('Cut');
  await saved(page).toBe('');
  await pick('Paste');
  await saved(page).toBe('const  a=[1,2,middle,3]');
  await pick('Command Palette');
  await page.keyboard.type('toggle line comment');
  await expect(page.locator('.quick-input-list .monaco-list-row.focused')).toContainText(
    'Toggle Line Comment',
  );
  await expectAccessible(page, '.quick-input-widget');
  await press(page, 'Enter');
  await saved(page).toBe('// const  a=[1,2,middle,3]');
  await press(page, 'F1');
  await expect(page.locator('.quick-input-box input')).toBeFocused();
  await press(page, 'Escape');
  await expect(editorOf(bench)).toBeFocused();
  await bench.button('Exit full window').click();
  await page.setViewportSize({ width: 1280, height: 720 });
});

test('invisible characters are labelled, and can be taken out', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await bench.write("// Привет\u00ad 👩\u200d💻\nexport const a = 'x\u200by\u00a0z\ufeff\u202e';");
  await expect(bench.root.locator('.invisible-character')).toHaveText([
    'U+00AD',
    'U+200B',
    'U+00A0',
    'U+FEFF',
    '[U+202E]',
  ]);
  await expectAccessible(page, `[data-exercise="${SECOND}"] .editor`);
  await press(page, 'ControlOrMeta+.');
  await page.locator('.action-widget .focused').waitFor();
  while (!(await page.locator('.action-widget .focused').innerText()).includes('all 5'))
    await press(page, 'ArrowDown');
  await press(page, 'Enter');
  await saved(page).toBe("// Привет 👩\u200d💻\nexport const a = 'xy z';");
  await expect(bench.root.locator('.invisible-character')).toHaveCount(0);
});

/** Changes the draft as another window would. */
function storeFiles(page: Page, files: Record<string, string | undefined>) {
  return page.evaluate(
    ([key, files]) => {
      const draft = JSON.parse(localStorage[key]);
      localStorage[key] = JSON.stringify({ ...draft, files: { ...draft.files, ...files } });
      dispatchEvent(new StorageEvent('storage', { key, storageArea: localStorage }));
    },
    [`groundwork:draft:${SECOND}`, files] as const,
  );
}

test('the editor follows files as they come and go', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await bench.write(
    "import data from './in/data.json' with { type: 'json' };\nexport const sendAll = 0, sendReceipt = data.size",
  );
  await expect(bench.root.locator('.squiggly-error')).toHaveCount(1);
  await storeFiles(page, { 'in/data.json': '{ "size": 1 }' });
  await expect(bench.root.locator('.squiggly-error')).toHaveCount(0);
  await press(page, 'F12');
  await expect(bench.root.getByRole('tab', { selected: true })).toContainText('data.json');
  await expect(bench.root.locator('[data-mode-id]')).toHaveAttribute('data-mode-id', 'json');

  await storeFiles(page, { 'in/data.json': undefined });
  await expect(bench.root.locator('.squiggly-error')).toHaveCount(1);
  await bench.write('// kept');
  await saved(page).toBe('// kept');
  await saved(page, 'in/data.json').toBeUndefined();
});

test('the page follows the caret, but not the mouse or another window', SLOW, async ({ keptPage: page }) => {
  const bench = await open(page);
  await page.setViewportSize({ width: 1280, height: 650 });
  const lines = Array.from({ length: 26 }, (_, i) => `// line ${i + 1}.`);
  await bench.write(lines.join('\n'));
  const caret = bench.root.locator('.cursor').first();
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  async function putEditorAt(y: number) {
    await frames();
    await bench.root
      .locator('.editor')
      .evaluate((editor, y) => scrollBy(0, editor.getBoundingClientRect().top - y), y);
  }
  async function expectCaretOnShow() {
    const header = (await page.locator('header.header').boundingBox())!;
    await frames();
    await expect
      .poll(async () => {
        const { top, bottom } = await caret.evaluate((one) => one.getBoundingClientRect().toJSON());
        return top >= header.height && bottom <= 650;
      })
      .toBe(true);
  }

  await press(page, 'ControlOrMeta+Home');
  await putEditorAt(400);
  await press(page, ...Array(25).fill('ArrowDown'));
  await expectCaretOnShow();
  await putEditorAt(-200);
  await press(page, ...Array(25).fill('ArrowUp'));
  await expectCaretOnShow();
  await putEditorAt(-200);
  await press(page, 'Space');
  await expectCaretOnShow();
  await putEditorAt(400);
  await press(page, 'ControlOrMeta+F');
  await page.keyboard.type('line 25');
  await expectCaretOnShow();
  await press(page, 'Escape');

  await putEditorAt(400);
  const scrolled = await page.evaluate(() => scrollY);
  await page.mouse.click(700, 645);
  await storeFiles(page, { 'receipts.ts': ['// a', '// b', ...lines.slice(0, 24)].join('\n') });
  await frames();
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await page.setViewportSize({ width: 1280, height: 720 });
});

test('a verdict downloads neither the list of exports nor the types of a package', SLOW, async ({ page }) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  const downloads = () => asked.flatMap((url) => /engine\/(exports|\w+-types)\./.exec(url)?.[1] ?? []);
  const bench = await openLesson(page);
  await bench.submit(RIGHT);
  await bench.expectState('passed');
  expect(downloads()).toEqual([]);

  await bench.write('');
  await accept(page, 'SignJ', /^SignJWT.*jose$/);
  await expect.poll(downloads).toEqual(['exports', 'jose-types']);
});
