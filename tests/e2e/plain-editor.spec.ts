import { expect } from '@playwright/test';
import { audit } from './audit.ts';
import { openPlain, PlainBench } from './plain-bench.ts';
import { FIRST, LESSON, SECOND, SLOW, source, STARTER, test, withoutGrader } from './workbench.ts';

const DEMO = source(`${FIRST}/starter/demo.ts`);

test('the plain editor has one undo history for each file', SLOW, async ({ page }) => {
  await withoutGrader(page);
  const bench = await openPlain(page, LESSON, FIRST);
  const press = (keys: string) => page.keyboard.press(`ControlOrMeta+${keys}`);
  await bench.area.fill('');
  await bench.tab('demo.ts').click();
  await press('z');
  await bench.area.focus();
  await press('z');
  await page.evaluate(() => document.execCommand('undo'));
  await expect(bench.area).toHaveValue(DEMO);
  expect(await bench.saved()).toEqual({ 'to-error.ts': '', 'demo.ts': DEMO });

  await bench.tab('to-error.ts').click();
  await bench.area.focus();
  await press('z');
  await expect(bench.area).toHaveValue(STARTER);
  await press('Shift+z');
  await page.keyboard.type('let a=1');
  await bench.button('Format').click();
  await expect(bench.area).toHaveValue('let a = 1;\n');
  await bench.button('Reset').click();
  await press('z');
  await expect(bench.area).toHaveValue('let a = 1;\n');
  await bench.button('Undo edit').click();
  await expect(bench.area).toHaveValue('let a=1');

  // The browser's menu aims at the editor that was typed in last.
  const second = new PlainBench(page, SECOND);
  await second.root.locator('.editor').scrollIntoViewIfNeeded();
  await second.area.fill('// second');
  await bench.area.focus();
  const input = await page.context().newCDPSession(page);
  await input.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'Unidentified', commands: ['undo'] });
  await expect(bench.area).toHaveValue('let');
  await expect(second.area).toHaveValue('// second');
  await bench.button('Redo edit').click();
  await expect(bench.area).toHaveValue('let a=1');

  await bench.add('mine', '// mine');
  await bench.button('Rename mine.ts').click();
  await page.keyboard.type('yours\n');
  await expect(bench.tab('yours.ts')).toBeFocused();
  await press('z');
  await expect(bench.area).toHaveValue('');
});

test('invisible characters are listed under the plain editor', SLOW, async ({ page }) => {
  await withoutGrader(page);
  const bench = await openPlain(page, LESSON, FIRST);
  const text = "\ufefflet\u00a0a;\na = 'x\u200b\u202e';";
  await bench.area.fill(text);
  await expect(bench.root.locator('.invisibles li')).toContainText([
    /Line 1.*byte-order mark/,
    /Line 1.*no-break space/,
    /Line 2.*zero-width space \(U\+200B\)/,
    /Line 2.*direction mark/,
  ]);
  await audit(page, `[data-exercise="${FIRST}"]`);
  await bench.button('Line 2').first().click();
  await expect(bench.area).toBeFocused();
  await page.keyboard.press('Backspace');
  await bench.button('Replace with a space').click();
  await expect(bench.area).toHaveValue("\ufefflet a;\na = 'x\u202e';");
  await bench.button('Remove all').click();
  await expect(bench.area).toHaveValue("let a;\na = 'x';");
  await expect(bench.root.locator('.invisibles')).toHaveText('');
});
