import { expect, type Page } from '@playwright/test';
import { audit } from './audit.ts';
import { visit } from './kept-page.ts';
import { SLOW, test, Workbench } from './workbench.ts';

const [ALT, CTRL] = [1, 2];

async function openTerminal(page: Page) {
  await visit(page, 'cli/streams-and-exit-codes/');
  const bench = new Workbench(page, 'cli/honest-total');
  const panel = bench.root.getByRole('region', { name: 'Terminal' });
  const devtools = await page.context().newCDPSession(page);
  const rows = async () =>
    (await panel.locator('.xterm-rows > div').allTextContents())
      .map((row) => row.replaceAll('\xa0', ' ').trimEnd())
      .filter(Boolean);
  async function focus() {
    await panel.scrollIntoViewIfNeeded();
    await panel.locator('.xterm-screen').click();
  }
  await focus();
  return {
    bench,
    panel,
    devtools,
    rows,
    focus,
    expectEnd: (...end: string[]) => expect.poll(async () => (await rows()).slice(-end.length)).toEqual(end),
    /** Types text, and presses the keys that are in braces. */
    async type(typed: string) {
      for (const [i, piece] of typed.split(/[{}]/).entries())
        await (i % 2 ? page.keyboard.press(piece) : page.keyboard.type(piece));
    },
    /** A key of a layout that Playwright does not have. */
    async press(modifiers: number, key: string, code: string, more: object = {}) {
      const event = {
        modifiers,
        key,
        code,
        windowsVirtualKeyCode: /^Key/.test(code) ? code.charCodeAt(3) : 0,
      };
      await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', ...event, ...more });
      await devtools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event, modifiers: 0 });
    },
    copy: (text: string) => page.evaluate((text) => navigator.clipboard.writeText(text), text),
  };
}

test.describe.configure({ mode: 'default' });

test('the prompt edits, recalls, completes and continues as bash does', SLOW, async ({ keptPage: page }) => {
  const { type, expectEnd, copy } = await openTerminal(page);
  await type('one three{Control+ArrowLeft}two {Home}echo {End} x y{Control+Backspace}{Alt+Backspace}\n');
  await expectEnd('one two three', '[exit code 0]', '$');
  await type('b a{Alt+b}{Control+k}{Control+a}{Control+y}{Control+t}{Control+e}');
  await expectEnd('$ ba');
  await type('{ArrowUp}{ArrowDown}!');
  await expectEnd('$ ba !');
  await type('{Control+u}{Control+r}tw');
  await expectEnd("(reverse-i-search)`tw': echo one two three");
  await type('{Escape}{Control+Delete}2\n');
  await expectEnd('one 2 three', '[exit code 0]', '$');

  await type('ca{Tab}mo{Tab}{Tab}{Tab}');
  await expectEnd('$ cat monday.txt', 'monday.txt   tuesday.txt', '$ cat monday.txt');
  await type('{Control+c}echo a \\\n"b\nc" |\nwc -l\n');
  await expectEnd('$ echo a \\', '> "b', '> c" |', '> wc -l', '2', '[exit code 0]', '$');

  await copy("printf 'a\tb' | wc -c\r\necho two\necho thr");
  await type('{Control+v}ee');
  await expectEnd('3', '[exit code 0]', '$ echo two', 'two', '[exit code 0]', '$ echo three');
  await type('{Control+l}');
  await expect(page.locator('.xterm-rows').first()).not.toContainText('two');
});

test('keys work with Caps Lock and on other layouts', SLOW, async ({ keptPage: page }) => {
  const { panel, type, press, expectEnd, copy, devtools } = await openTerminal(page);
  for (const [v, c] of ['VC', 'мс']) {
    await copy(`pasted${v}`);
    await press(CTRL, v!, 'KeyV');
    await expectEnd(`$ pasted${v}`);
    await press(CTRL, c!, 'KeyC');
    await expectEnd(`$ pasted${v}^C`, '$');
  }

  await copy('');
  await panel.locator('.xterm-screen').dblclick({ position: { x: 10, y: 8 } });
  await press(CTRL, 'с', 'KeyC');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Your');

  await type('a b');
  await press(ALT, 'и', 'KeyB');
  // Dvorak's K is where V is on QWERTY.
  await press(CTRL, 'k', 'KeyV');
  await press(CTRL | ALT, 'AltGraph', 'AltRight');
  await press(CTRL | ALT, '@', 'KeyQ');
  await press(CTRL | ALT, 'ć', 'KeyC');
  await type('{ArrowLeft}');
  await press(0, 'Dead', 'Equal');
  await press(0, 'é', 'KeyE', { text: 'é' });
  await devtools.send('Input.imeSetComposition', { text: 'ご', selectionStart: 1, selectionEnd: 1 });
  await devtools.send('Input.insertText', { text: '語' });
  await expectEnd('$ a @é語ć');
});

test('a long line with wide characters survives edits and resizing', SLOW, async ({ keptPage: page }) => {
  const { type, rows, copy } = await openTerminal(page);
  const long = '語e\u0301👩🏽‍💻-'.repeat(25);
  const expectAll = (text: string) => expect.poll(async () => (await rows()).join('')).toBe(text);
  await copy(`${long}👩🏽‍💻`);
  await type('{Control+l}{Control+v}{Backspace}{Home}a');
  await expectAll(`$ a${long}`);
  const height = (await rows()).length;
  await page.setViewportSize({ width: 375, height: 720 });
  await expect.poll(async () => (await rows()).length).toBeGreaterThan(height);
  await type('b');
  await expectAll(`$ ab${long}`);
  await page.setViewportSize({ width: 1280, height: 720 });
  await type('{End}c');
  await expectAll(`$ ab${long}c`);
});

test('a program reads edited lines, and the keyboard can always leave', SLOW, async ({ keptPage: page }) => {
  const { bench, panel, type, focus, expectEnd } = await openTerminal(page);
  const input = panel.getByRole('textbox');
  // Ctrl+W cannot be pressed here, so this is what the browser would do next.
  const closesUnasked = () =>
    page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.keyboard.down('Control');
  expect(await closesUnasked()).toBe(process.platform === 'darwin');
  await page.keyboard.up('Control');
  expect(await closesUnasked()).toBe(true);

  await type('{Tab}');
  await expect(input).not.toBeFocused();
  for (const keys of ['{Escape}', '{Shift+Tab}']) {
    await focus();
    await type(`x${keys}`);
    await expect(input).not.toBeFocused();
  }

  await bench.write(
    `if (process.argv[2]) process.stdin.setRawMode(true);
    console.log('ready');
    for await (const chunk of process.stdin) console.log(JSON.stringify(String(chunk)));`,
    'demo.ts',
  );
  await focus();
  await type('{Control+u}app\nno{Control+u}a{Tab}bx{Backspace} c{Control+w}d\n');
  await expectEnd('a       b d', '"a\\tb d\\n"');
  await type('e{Control+d}');
  await expectEnd('e"e"');
  await type('{Control+d}app raw\n');
  await expectEnd('$ app raw', 'ready');
  await type('x');
  await expectEnd('"x"');
  await type('{Tab}');
  await expectEnd('"\\t"');
  await type('{Escape}{Tab}{Tab}');
  await expect(panel.getByRole('button', { name: 'Kill' })).toBeFocused();
  await type('\n');
  await expectEnd('$');
  await audit(page, '[data-exercise="cli/honest-total"] .terminal-panel');
  await page.emulateMedia({ colorScheme: null, reducedMotion: null });
});
