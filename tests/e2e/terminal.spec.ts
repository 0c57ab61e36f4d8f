import { expect, type Page } from '@playwright/test';
import { visit } from './kept-page.ts';
import { source, test, Workbench } from './workbench.ts';

async function openTerminal(page: Page, lesson: string, id: string) {
  await visit(page, lesson);
  const bench = new Workbench(page, id);
  const panel = bench.root.getByRole('region', { name: 'Terminal' });
  const screen = panel.locator('.xterm-rows');
  async function type(line: string) {
    await panel.scrollIntoViewIfNeeded();
    await panel.locator('.xterm-screen').click();
    await page.keyboard.type(line);
    await page.keyboard.press('Enter');
  }
  /** The rows that end the screen, down to the prompt if there is one. */
  const expectEnd = (...rows: (string | RegExp)[]) =>
    expect
      .poll(async () => {
        const shown = (await screen.locator('> div').allTextContents()).map((row) =>
          row.replaceAll('\xa0', ' ').trim(),
        );
        return shown.filter(Boolean).slice(-rows.length);
      })
      .toEqual(rows.map((row) => (typeof row === 'string' ? row : expect.stringMatching(row))));
  return { bench, panel, type, expectEnd };
}

const openTotal = (page: Page) => openTerminal(page, 'cli/streams-and-exit-codes/', 'cli/honest-total');

test('a program gets flags, variables and input, and its streams and exit code are shown', async ({
  keptPage: page,
}) => {
  const { bench, type, expectEnd } = await openTotal(page);
  await bench.write(source('cli/honest-total/solution/total.ts'));

  await type('app < monday.txt');
  await expectEnd('4650', '[exit code 0]', '$');
  await type("printf '1\\nx\\n2\\n' | app --skip-bad");
  await expectEnd(/^! line 2/, '3', '[exit code 0]', '$');
  await type('app --nope');
  await expectEnd(/^! .*--nope/, '[exit code 2]', '$');

  await type('app 2> /dev/null');
  await page.keyboard.type('40\n2\n');
  await expectEnd('40', '2');
  await page.keyboard.press('Control+D');
  await expectEnd('42', '[exit code 0]', '$');

  await bench.write('console.log(process.env.PORT, JSON.stringify(process.argv.slice(2)));', 'demo.ts');
  await type('PORT=9 app -n 3 "two words"');
  await expectEnd('9 ["-n","3","two words"]', '[exit code 0]', '$');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Home');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Enter');
  await expectEnd('undefined ["-n","3","two words"]', '[exit code 0]', '$');
  await bench.expectAttempts(0);
});

test('Ctrl+C is SIGINT, whether a program waits, loops or handles it', async ({ keptPage: page }) => {
  const { bench, type, expectEnd } = await openTotal(page);
  await bench.write(
    `const how = process.argv[2];
    if (how === 'handle') process.on('SIGINT', () => { console.log('tidied up'); process.exit(3); });
    setInterval(() => {}, 1000);
    console.log('ready');
    while (how === 'loop');`,
    'demo.ts',
  );
  for (const [how, ...end] of [
    ['wait', '^C', '[exit code 130]'],
    ['loop', '^C', '[exit code 130]'],
    ['handle', '^Ctidied up', '[exit code 3]'],
  ]) {
    await type(`app ${how}`);
    await expectEnd(`$ app ${how}`, 'ready');
    await page.keyboard.press('Control+C');
    await expectEnd(...end, '$');
  }
});

test('Ctrl+C ends a line, but Kill and exit code 130 end only a program', async ({ page }) => {
  const { bench, panel, type, expectEnd } = await openTotal(page);
  await bench.write(
    `if (process.argv[2]) process.exit(130);
    setInterval(() => {}, 1000);
    console.log('ready');`,
    'demo.ts',
  );
  await type('app now || echo no; app; app now; echo $?');
  await expectEnd('no', 'ready');
  await panel.getByRole('button', { name: 'Kill' }).click();
  await expectEnd('130', '[exit code 0]', '$');
  await type('app || echo no');
  await expectEnd('$ app || echo no', 'ready');
  await page.keyboard.press('Control+C');
  await expectEnd('^C', '[exit code 130]', '$');
});

test('readline asks a question at the terminal, and a synchronous read says why it cannot', async ({
  keptPage: page,
}) => {
  const { bench, type, expectEnd } = await openTotal(page);
  await bench.write(
    `import { readFileSync } from 'node:fs';
    import { createInterface } from 'node:readline/promises';
    if (process.argv[2]) try { readFileSync(0); } catch (error) { console.log((error as { code: string }).code); process.exit(); }
    const lines = createInterface({ input: process.stdin, output: process.stdout });
    console.log('hello', await lines.question('Name? '));
    lines.close();`,
    'demo.ts',
  );
  await type('app');
  await expectEnd('Name?');
  await page.keyboard.type('Gx');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('o\n');
  await expectEnd('Name? Go', 'hello Go', '[exit code 0]', '$');
  await type('app sync');
  await expectEnd('ERR_NOT_OFFERED', '[exit code 0]', '$');
});

test('a file on the disk can be broken, is kept, and can be restored', async ({ page }) => {
  const { bench, panel, type, expectEnd } = await openTerminal(
    page,
    'config/config-files/',
    'config/name-the-key',
  );
  await bench.write(source('config/name-the-key/solution/parse-config.ts'));
  const disk = bench.root.getByRole('region', { name: 'Files on the disk' });
  await disk.getByRole('tab', { name: 'radio.json' }).click();
  await disk.getByRole('textbox').fill('{ broken');
  await panel.getByRole('button', { name: 'Try app radio.json' }).click();
  await expect(panel.getByRole('log')).toContainText(/radio\.json.*\[exit code 1\]/s);

  await type('echo hello > new.txt; rm radio.ini');
  await expectEnd(/rm radio.ini$/, '[exit code 0]', '$');
  await page.reload();
  await expect(disk.getByRole('tab', { name: 'new.txt' })).toBeVisible();
  await expect(disk.getByRole('tab', { name: 'radio.ini' })).toHaveCount(0);

  await disk.getByRole('button', { name: 'Restore files' }).click();
  await expect(disk.getByRole('tab', { name: 'radio.ini' })).toBeVisible();
  await bench.button('Run').click();
  await expect(bench.results).toContainText('Finished with exit code 0');
  await expect(bench.results).toContainText('$ app radio.json');
});

test('a library is downloaded only when it is imported', async ({ page }) => {
  const packs: string[] = [];
  page.on('request', (request) => packs.push(/engine\/(fs|yaml|zod)\./.exec(request.url())?.[1] ?? ''));
  const { bench } = await openTotal(page);
  await bench.runDemo("import { parse } from 'yaml'; console.log(parse('a: 1'));");
  await expect(bench.results).toContainText('{ a: 1 }');
  expect(packs.filter(Boolean)).toEqual(['yaml']);
});
