import { expect } from '@playwright/test';
import { audit } from './audit.ts';
import { openLesson, RIGHT, SLOW, test, WRONG } from './workbench.ts';

const LENIENT = `enum Level { Low }\nexport const level = <number>Level.Low;\n${RIGHT}`;

test('a fence and a default export are named, with the fix', SLOW, async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  await bench.submit(`Here's my answer:\n\`\`\`ts\n${RIGHT}\`\`\`\n`);
  await expect(bench.results).toContainText('Markdown code fences');
  await expect(bench.results.getByRole('link', { name: 'to-error.ts, line 2' })).toBeVisible();
  await bench.button('Apply the fix').click();
  await bench.expectCode(RIGHT);

  await bench.submit(
    '\nexport default function toError(thrown: unknown) {\n  return new Error(String(thrown));\n}',
  );
  await expect(bench.results).toContainText('export function toError');
  await expect(bench.results).not.toContainText('__missing');
  await bench.button('Run').click();
  await expect(bench.results).toContainText('which demo.ts imports. It is the default export');
  await bench.button('Apply the fix').click();
  await expect.poll(() => bench.code()).toContain('export function toError');
});

test(
  'what Node would refuse passes with warnings, whose fixes apply in turn',
  SLOW,
  async ({ keptPage: page }) => {
    const bench = await openLesson(page);
    const warnings = bench.results.getByRole('group', { name: 'Warnings' });
    const fixes = warnings.getByRole('button', { name: 'Apply the fix' });
    await bench.submit(LENIENT);
    await bench.expectState('passed');
    await expect(warnings.getByRole('listitem')).toHaveText([
      /refuses an enum.*line 1/,
      /angle brackets.*line 2/,
    ]);

    await fixes.first().press('Enter');
    await expect(fixes.first()).toBeFocused();
    await expect(warnings).toContainText('Applied.');
    await audit(page, '.warnings');
    await fixes.last().click();
    await expect
      .poll(() => bench.code())
      .toMatch(/^const Level = \{ Low: 0 \} as const;\n.*\n.* = Level.Low as number;/);
    await bench.submit();
    await bench.expectState('passed');
    await expect(warnings).toHaveCount(0);
  },
);

test(
  'Run warns too, and in the plain editor a fix waits for the text it was made for',
  SLOW,
  async ({ keptPage: page }) => {
    const bench = await openLesson(page);
    await bench.button('Use the plain editor').click();
    const editor = bench.root.locator('textarea.plain-editor');
    const fix = bench.results.getByRole('button', { name: 'Apply the fix' }).last();
    await editor.fill(LENIENT);
    await bench.submit();
    await bench.button('Run').click();
    await expect(bench.results).toContainText('This page is more lenient');

    await editor.fill(`\n${LENIENT}`);
    await expect(fix).toBeDisabled();
    await expect(bench.results).toContainText('The file has changed since');
    await editor.fill(LENIENT);
    await fix.click();
    await expect(editor).toHaveValue(LENIENT.replace('<number>Level.Low', 'Level.Low as number'));
  },
);

test('the editor names a slip before Submit, with a quick fix', SLOW, async ({ keptPage: page }) => {
  const bench = await openLesson(page);
  // Monaco draws squiggles only on the lines in sight.
  const short = `${WRONG}\n`;
  const squiggles = bench.root.locator('.squiggly-error');
  for (const [code, says] of [
    [`\`\`\`ts\n${short}\`\`\``, 'Markdown code fences'],
    [short.replace('const toError =', 'default'), 'which the tests need'],
  ] as const) {
    await bench.write(code);
    await expect(squiggles).toHaveCount(1);
    await page.keyboard.press('F8');
    await expect(bench.root.locator('.marker-widget')).toContainText(says);
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.locator('.action-widget .monaco-list-row.focused')).toContainText(
      /Remove the|Write export/,
    );
    await page.keyboard.press('Enter');
    await expect(squiggles).toHaveCount(0);
    await bench.expectCode(short);
  }
});
