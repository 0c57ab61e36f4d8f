import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { audit } from './audit.ts';
import { openPlain, PlainBench } from './plain-bench.ts';
import { FIRST, LESSON, RIGHT, SLOW, source, STARTER, test, withoutGrader } from './workbench.ts';

test(
  'a file of one’s own is graded, run, renamed, downloaded, exported and restored',
  SLOW,
  async ({ page }) => {
    await page.goto(LESSON);
    const bench = new PlainBench(page, FIRST);
    await bench.write("export { toError } from './helpers.ts';");
    await bench.add('words.json');
    await bench.write('{"word":"mine"}');
    await page.keyboard.press('ControlOrMeta+s');
    await expect(bench.toast).toHaveText('Draft saved. Formatted words.json.');
    await bench.add('helpers');
    await bench.write(
      `import words from './words.json' with { type: 'json' };\nconsole.log(words.word);\n${RIGHT}`,
    );

    await bench.tab('helpers.ts').press('F2');
    await page.keyboard.type('lib/errors\n');
    await expect(bench.toast).toHaveText(
      'Renamed helpers.ts to lib/errors.ts, and updated the imports in 2 files.',
    );
    await expect(bench.tab('lib/errors.ts')).toBeFocused();
    const files = await bench.saved();
    expect(files).toMatchObject({
      'to-error.ts': "export { toError } from './lib/errors.ts';",
      'words.json': '{ "word": "mine" }\n',
      'lib/errors.ts': expect.stringContaining("from '../words.json'"),
    });
    await bench.expectCode(files['lib/errors.ts']!);
    await bench.button('Run').click();
    await expect(bench.results).toContainText('mine');
    await expect(bench.results).toContainText('exit code 0');
    await bench.submit();
    await bench.expectState('passed');

    const [zip] = await Promise.all([page.waitForEvent('download'), bench.button('Download').click()]);
    const unpacked = unzipSync(readFileSync(await zip.path()));
    expect(Buffer.from(unpacked['errors-to-error/solution/lib/errors.ts']!).toString()).toBe(
      files['lib/errors.ts'],
    );

    await bench.button('Reset').click();
    await expect(bench.tabs).toHaveText(['to-error.ts', 'demo.ts']);
    await bench.expectCode(STARTER);
    await bench.button('Undo reset').click();
    expect(await bench.saved()).toEqual(files);

    await page.goto('progress/');
    const press = (name: string) => page.getByRole('button', { name }).first().click();
    const [exported] = await Promise.all([page.waitForEvent('download'), press('Export')]);
    await press('Erase everything');
    await press('Erase it all');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Import')]);
    await chooser.setFiles(await exported.path());
    await press('Merge');
    const key = `groundwork:draft:${FIRST}`;
    expect(await page.evaluate((key) => JSON.parse(localStorage[key]).files, key)).toEqual(files);
    await page.evaluate((key) => localStorage.removeItem(key), key);
    const row = page.locator(`[data-progress="${FIRST}"]`);
    await press('Recent attempts');
    await row.getByText(/: passed$/).click();
    await expect(row.locator('.file-name')).toContainText(['words.json', 'lib/errors.ts']);
    await row.getByRole('button', { name: 'Restore' }).click();
    await row.getByRole('link', { name: 'Open the exercise' }).click();
    await expect(bench.tabs).toHaveText(['to-error.ts', 'words.json', 'lib/errors.ts', 'demo.ts']);
  },
);

test(
  'bad names are refused, deleting can be undone, and another tab follows',
  SLOW,
  async ({ page, context }) => {
    await context.route('**/engine/**', (route) => route.abort());
    const other = await openPlain(await context.newPage(), LESSON, FIRST);
    const bench = await openPlain(page, LESSON, FIRST);
    await page.bringToFront();
    await bench.tab('to-error.ts').press('Delete');
    await expect(bench.toast).toContainText('cannot be renamed or deleted');
    await expect(bench.button('Rename').or(bench.button('Delete'))).toHaveCount(0);

    await bench.button('New file').click();
    await page.keyboard.type('To-Error\n');
    await expect(bench.root.getByRole('alert')).toContainText('only by case');
    await expect(bench.nameField).toHaveValue('To-Error');
    await page.keyboard.press('Escape');
    await expect(bench.tab('to-error.ts')).toBeFocused();

    await bench.add('mine', "// first, as './mine.ts'");
    await other.tab('mine.ts').dispatchEvent('click');
    await expect(other.area).toHaveValue("// first, as './mine.ts'");
    await bench.button('Delete mine.ts').click();
    await expect(other.area).toHaveValue(STARTER);
    await page.keyboard.press('Enter');
    await expect(bench.tab('mine.ts')).toBeFocused();
    await page.keyboard.press('Delete');
    await audit(page, `[data-exercise="${FIRST}"]`);

    await bench.add('mine');
    await page.keyboard.press('ControlOrMeta+z');
    expect((await bench.saved())['mine.ts']).toBe('');
    await page.reload();
    await bench.button('New file').click();
    await page.keyboard.press('Enter');
    await audit(page, `[data-exercise="${FIRST}"]`);
    await bench.button('Bring back mine.ts').click();
    await expect(bench.tab('mine-2.ts')).toHaveAttribute('aria-selected', 'true');
    await expect(bench.area).toHaveValue("// first, as './mine.ts'");

    await bench.tab('mine.ts').dblclick();
    await page.keyboard.type('yours\n');
    await expect(bench.toast).toContainText(
      'The type checker could not be reached, so no imports were updated',
    );
    await expect(other.tabs).toHaveText(['to-error.ts', 'yours.ts', 'mine-2.ts', 'demo.ts']);

    for (let i = 2; i < 20; i++) await bench.add(`file${i}`);
    await bench.button('New file').click();
    await page.keyboard.type('one-more\n');
    await expect(bench.root.getByRole('alert')).toContainText('the limit is 20');
    await bench.button('Delete').dblclick();
    await expect(bench.tabs).toHaveCount(21);
  },
);

test('a new test file is run and graded', SLOW, async ({ page }) => {
  const id = 'testing/find-the-edges';
  const bench = await openPlain(page, 'testing/table-tests/', id);
  await bench.add('more/edges.test.ts', source(`${id}/solution/parking.test.ts`).replace('../', '../../'));
  await bench.submit();
  await bench.expectState('passed');
});

test(
  'the learner’s own files come along to the next step, under another name if need be',
  SLOW,
  async ({ page }) => {
    const store = await openPlain(page, 'capstone/store/', 'capstone/store');
    await store.area.fill("import './lib/rows.ts';\nimport './input.ts';");
    await store.add('lib/rows', '// rows');
    await store.add('input', '// my input');

    const api = await openPlain(page, 'capstone/api/', 'capstone/api');
    await api.button('New file').click();
    await page.keyboard.type('store\n');
    await expect(api.root.getByRole('alert')).toContainText('comes from an earlier step');
    await page.keyboard.press('Escape');
    await api.button('Bring my code').click();
    await expect(api.root.getByRole('alert')).toContainText('your file is called input-2.ts here');
    expect(await api.saved()).toMatchObject({
      'store.ts': "import './lib/rows.ts';\nimport './input-2.ts';",
      'lib/rows.ts': '// rows',
      'input-2.ts': '// my input',
      'input.ts': source('capstone/api/starter/input.ts'),
      'demo.ts': source('capstone/api/starter/demo.ts'),
    });
    await api.tab('store.ts').click();
    await expect(api.button('Delete')).toHaveCount(0);
  },
);

test('an exercise opens where its task starts, before the editor comes and after', SLOW, async ({ page }) => {
  await withoutGrader(page);
  const { promise: held, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/_astro/Workbench.*.js', (route) => held.then(() => route.continue()));
  await page.goto('http/json-bodies/');
  const bench = new PlainBench(page, 'http/read-a-body');
  await expect(bench.tab('read-json.ts')).toHaveAttribute('aria-selected', 'true');
  await expect(bench.root.locator('.editor-preview')).toContainText('function readJson');
  await page.evaluate(() => document.fonts.ready);
  const before = (await bench.root.boundingBox())!.height;
  release();
  await bench.expectCode(source('http/read-a-body/starter/read-json.ts'));
  expect((await bench.root.boundingBox())!.height).toBeCloseTo(before, 0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test('files are added, renamed and deleted by touch', SLOW, async ({ page }) => {
    await withoutGrader(page);
    const bench = await openPlain(page, LESSON, FIRST);
    await bench.button('New file').tap();
    await page.keyboard.type('a-rather-long-name');
    await bench.button('Create').tap();
    await expect(bench.area).toBeFocused();
    await expect(bench.tab('a-rather-long-name.ts')).toBeInViewport({ ratio: 0.95 });
    await page.keyboard.insertText("// './a-rather-long-name.ts'");
    await bench.button('Rename').tap();
    await page.keyboard.type('short\n');
    await bench.button('Skip the imports').tap();
    await expect(bench.toast).toContainText('No imports were updated');
    await bench.button('Delete short.ts').tap();
    await expect(bench.tabs).toHaveCount(2);
    await bench.button('Undo delete').tap();
    await expect(bench.area).toHaveValue("// './a-rather-long-name.ts'");
  });
});
