import { Terminal } from '@xterm/headless';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { charactersIn, WIDTHS } from '../../src/components/terminal/characters.ts';
import { Display } from '../../src/components/terminal/display.ts';
import { meaningOf } from '../../src/components/terminal/keyboard.ts';
import { keysIn, TAB_KEY } from '../../src/components/terminal/keys.ts';
import { emptyMemory, LineEditor } from '../../src/components/terminal/line-editor.ts';
import { Prompt } from '../../src/components/terminal/prompt.ts';
import { TypedInput } from '../../src/components/terminal/typed-input.ts';
import { complete } from '../../src/shell/complete.ts';
import { unfinished } from '../../src/shell/scan.ts';

const NAMED: Record<string, string> = {
  left: '\x1b[D',
  right: '\x1b[C',
  up: '\x1b[A',
  down: '\x1b[B',
  home: '\x1b[H',
  bs: '\x7f',
  del: '\x1b[3~',
  tab: TAB_KEY,
  'C-left': '\x1b[1;5D',
  'C-right': '\x1b[1;5C',
  'M-left': '\x1b[1;3D',
  'C-del': '\x1b[3;5~',
  'M-bs': '\x1b\x7f',
};
/** Keys are written as {C-a}, {M-b} and {left}. */
const keys = (typed: string) =>
  keysIn(
    typed.replace(/\{(.+?)\}/g, (_, name: string) => {
      if (NAMED[name]) return NAMED[name];
      return name[0] === 'C' ? String.fromCharCode(name.charCodeAt(2) & 31) : `\x1b${name[2]}`;
    }),
  );

const NAMES = {
  commands: ['app', 'cat', 'clear', 'echo'],
  paths: ['monday.txt', 'month.txt', 'my notes.txt', "it's.txt", '.env', 'logs/a.log', 'logs/old/b.log'],
  variables: ['PORT', 'PATH'],
};

function screenOf(cols: number, rows = 12) {
  const terminal = new Terminal({ cols, rows, convertEol: true, allowProposedApi: true });
  terminal.unicode.register(WIDTHS);
  terminal.unicode.activeVersion = WIDTHS.version;
  async function look() {
    await new Promise<void>((resolve) => terminal.write('', resolve));
    const { active } = terminal.buffer;
    const lines = Array.from({ length: active.length }, (_, y) => active.getLine(y)!);
    const text = lines.map((line) => line.translateToString(true).trimEnd()).join('\n');
    return { text: text.trimEnd(), cursor: [active.baseY + active.cursorY, active.cursorX] };
  }
  return { terminal, display: new Display(terminal), look };
}

test.each([
  ['ac{left}b', 'ab|c'],
  ['bc{C-a}a{C-e}d{C-b}{C-b}{C-f}', 'abc|d'],
  ['cat a/b.txt{C-left}{M-left}{M-b}', 'cat |a/b.txt'],
  ['один два{home}{C-right}', 'один| два'],
  ['abc{C-h}{home}{C-d}', '|b'],
  ['cat a/b.txt {C-w}', 'cat |'],
  ['cat a/b.txt{M-bs}', 'cat a/b.|'],
  ['one two three{home}{M-d}{C-del}', '| three'],
  ['one two three{C-w}{C-w}{home}{C-y}', 'two three|one '],
  ['one two{M-b}{C-k}{C-u}{C-y}', 'one two|'],
  ['one{C-u}two{C-u}{C-y}{M-y}', 'one|'],
  ['one{C-u}x{M-y}{M-y}', 'x|'],
  ['sl{C-t}', 'ls|'],
  ['act{left}{left}{C-t}', 'ca|t'],
  ['one two{M-t}', 'two one|'],
  ['one{M-t}', 'one|'],
  ['one tWO X{home}{M-u}{M-c}{M-l}', 'ONE Two x|'],
  ['one two{C-w}{C-_}', 'one two|'],
  ['a👩🏽‍💻🇬🇧e\u0301❤️{bs}{bs}{bs}{left}', 'a|👩🏽‍💻'],
  ['a\tb\x07\x1b[31m', 'a\tb|'],
  ['new{up}{C-p}{up}{up}', 'cat "a b"|'],
  ['new{up}{up}{down}{C-n}{down}', 'new|'],
  ['new{M-<}{M->}', 'new|'],
  ['wc {M-.}{M-.}{M-.}', 'wc "a b"|'],
  ['{C-r}cat', '|cat two'],
  ['{C-r}cat{C-r}{C-r}{C-e}!', 'cat "a b"!|'],
  ['{C-r}onex{bs}\x1b', 'echo |one'],
  ['new{C-r}one{C-g}', 'new|'],
  ['new{C-r}one{C-e}{down}{down}', 'new|'],
  ['{C-r}one{C-g}{C-r}{C-r}', 'echo |one'],
])('typing %j leaves %j', (typed, line) => {
  const editor = new LineEditor({ ...emptyMemory(), history: ['cat "a b"', 'echo one', 'cat two'] });
  for (const key of keys(typed)) editor.press(key);
  expect(`${editor.line.before}|${editor.line.after}`).toBe(line);
});

test.each([
  ['a', 1],
  ['語', 2],
  ['e\u0301', 1],
  ['😀', 2],
  ['❤', 1],
  ['❤️', 2],
  ['1️⃣', 2],
  ['👩🏽‍💻', 2],
  ['🇬🇧', 2],
  ['한'.normalize('NFD'), 2],
])('%s is one character, %i wide', (text, width) =>
  expect(charactersIn(text + text)).toEqual(Array(2).fill({ text, width })),
);

test.each([
  ['echo a \\', 'backslash'],
  ['echo a \\\\', undefined],
  ["echo 'a\\", 'quote'],
  ['echo "a\\"', 'quote'],
  ["echo a # it's \\", undefined],
  ["echo a#'", 'quote'],
  ['echo a | ', 'operator'],
  ['echo a &&\n', 'operator'],
  ['echo a || # why\n \\\n', 'operator'],
  ['echo a |\nwc', undefined],
  ['echo a \\|', undefined],
  ['echo a 2>&1', undefined],
  ['echo a >', undefined],
  ['echo a;', undefined],
  ['| ', undefined],
])('after %j, sh waits for more because of: %s', (line, reason) => expect(unfinished(line)).toBe(reason));

test.each([
  ['ec', 'ho '],
  ['A=1 ap', 'p '],
  ['echo a |\nca', 't '],
  ['cat ap', ''],
  ['cat mo', 'n'],
  ['app <mond', 'ay.txt '],
  ['app 2>&1 mond', 'ay.txt '],
  ['cat my', '\\ notes.txt '],
  ['cat my\\ n', 'otes.txt '],
  ['cat "my', ' notes.txt" '],
  ["cat 'it", "'\\''s.txt' "],
  ['cat .', 'env '],
  ['cat l', 'ogs/'],
  ['cat ./logs/o', 'ld/'],
  ['cat /app/logs/old/../a', '.log '],
  ['app --file=mond', 'ay.txt '],
  ['echo "$PO', 'RT'],
  ['cat # mond', ''],
])('Tab after %j adds %j', (line, addition) => expect(complete(line, NAMES).addition).toBe(addition));

describe('a key', () => {
  const means = (chord: string, code: string, setting = {}) => {
    const held = chord.split(' ');
    const [ctrlKey, altKey, shiftKey, metaKey] = ['Ctrl', 'Alt', 'Shift', 'Cmd'].map((name) =>
      held.includes(name),
    );
    const press = { key: held.at(-1), code, ctrlKey, altKey, shiftKey, metaKey, isComposing: false };
    return meaningOf({ ...press, getModifierState: (name: string) => held.includes(name) } as any, {
      isMac: false,
      hasSelection: false,
      ...setting,
    });
  };

  test.each([
    ['with Caps Lock', 'Ctrl C', 'KeyC', { send: '\x03' }],
    ['with Caps Lock', 'Ctrl V', 'KeyV', 'for-browser'],
    ['in Russian', 'Ctrl с', 'KeyC', { send: '\x03' }],
    ['in Russian', 'Ctrl м', 'KeyV', 'for-browser'],
    ['in Russian', 'Alt и', 'KeyB', { send: '\x1bb' }],
    ['in Arabic', 'Ctrl لا', 'KeyB', { send: '\x02' }],
    ['on Dvorak', 'Ctrl c', 'KeyI', { send: '\x03' }],
    ['on Dvorak', 'Ctrl k', 'KeyV', { send: '\x0b' }],
    ['on Dvorak', 'Ctrl ,', 'KeyW', 'for-xterm'],
    ['in German', 'Ctrl Alt @', 'KeyQ', { send: '@' }],
    ['in Polish', 'Ctrl Alt AltGraph ć', 'KeyC', { send: 'ć' }],
    ['in French', 'Dead', 'BracketLeft', 'for-xterm'],
    ['anywhere', 'Shift Tab', 'Tab', 'for-browser'],
    ['anywhere', 'Ctrl Shift C', 'KeyC', 'copy'],
  ])('%s: %s', (_, chord, code, meaning) => expect(means(chord, code)).toEqual(meaning));

  test('on a Mac, Option types and Ctrl+C never copies', () => {
    expect(means('Alt ∫', 'KeyB', { isMac: true })).toBe('for-xterm');
    expect(means('Cmd ArrowLeft', 'ArrowLeft', { isMac: true })).toEqual({ send: '\x01' });
    expect(means('Ctrl c', 'KeyC', { isMac: true, hasSelection: true })).toEqual({ send: '\x03' });
    expect(means('Ctrl с', 'KeyC', { hasSelection: true })).toBe('copy');
  });
});

describe('the prompt', () => {
  function type(typed: string, columns = 30) {
    const screen = screenOf(columns);
    const prompt = new Prompt(screen.display, () => NAMES);
    prompt.open();
    const commands = keys(typed).flatMap((key) => {
      const command = prompt.press(key);
      if (command !== undefined) prompt.open();
      return command ?? [];
    });
    return { ...screen, commands };
  }

  test('reads on until a command is whole, and recalls it as one', async () => {
    const { commands, look } = type("echo a \\\rb |\rcat 'c\rd'\r{up}");
    expect(commands).toEqual(["echo a \\\nb |\ncat 'c\nd'"]);
    expect((await look()).text).toBe("$ echo a \\\n> b |\n> cat 'c\n> d'\n$ echo a b | cat 'c\nd'");
  });

  test('gives up on the rest at Ctrl+D', () =>
    expect(type('{C-d}echo "a\r{C-d}').commands).toEqual(['echo "a\n']));

  test('lists the choices once, and steps over a closing quote', async () => {
    expect((await type('cat mo{tab}{tab}{tab}').look()).text).toBe(
      '$ cat mon\nmonday.txt  month.txt\n$ cat mon',
    );
    expect(type('cat "my"{left}{tab}x\r').commands).toEqual(['cat "my notes.txt" x']);
  });

  test('keeps the line and the cursor at Ctrl+L', async () =>
    expect(await type('one\rtwo{left}{C-l}').look()).toEqual({ text: '$ two', cursor: [0, 4] }));

  test('shows the cursor’s part of a line that is taller than the screen, and then all of it', async () => {
    const long = 'x'.repeat(200);
    const { text, cursor } = await type(`${long}{home}a`, 10).look();
    expect([text.split('\n')[0], text.split('\n').length, cursor]).toEqual(['$ axxxxxxx', 12, [0, 3]]);
    expect((await type(`${long}{home}a\r`, 10).look()).text.replaceAll('\n', '')).toBe(`$ a${long}$`);
  });
});

test('a program gets whole lines, and its output does not break up the one being typed', async () => {
  const { display, look } = screenOf(20);
  const input = new TypedInput(display);
  const type = (typed: string) =>
    keys(typed)
      .map((key) => input.press(key))
      .filter((text) => text !== undefined);
  display.write('\x1b[1mName?\x1b[m ');
  expect(type('no{C-u}a{tab}{bs}{tab}b c{C-w}{up}{C-r}')).toEqual([]);
  expect(await look()).toEqual({ text: 'Name? a b', cursor: [0, 10] });
  display.write('\ntick\n');
  expect(type('\rrest{C-d}{C-d}')).toEqual(['a\tb \n', 'rest', null]);
  expect((await look()).text).toBe('Name?\ntick\na       b\nrest');
});

test('after any edits and resizes, the screen is as if the line had only been printed', async () => {
  const text = ['a', 'word ', '語', '😀', 'e\u0301', '👩🏽‍💻', '❤️', '🇬🇧', 'long-option=1 '];
  const edits = 'left right home C-e C-left C-right bs del C-w C-k C-y C-t M-d M-t up down C-_'.split(' ');
  const step = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...text) },
    { weight: 5, arbitrary: fc.constantFrom(...edits.map((name) => `{${name}}`)) },
    { weight: 1, arbitrary: fc.integer({ min: 8, max: 30 }) },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
      const { display, look } = screenOf(11, 200);
      const editor = new LineEditor({ ...emptyMemory(), history: ['echo 語語語語語語語語'] });
      display.write('out\n');
      display.show('$ ', editor.line);
      for (const one of steps) {
        if (typeof one === 'number') display.resize(one);
        else {
          for (const key of keys(one)) editor.press(key);
          display.show('$ ', editor.line);
        }
      }

      const [whole, start] = [screenOf(display.columns, 200), screenOf(display.columns, 200)];
      const { text: next, width } = charactersIn(`${editor.line.after} `)[0]!;
      whole.terminal.write(`out\n$ ${editor.text}`);
      start.terminal.write(`out\n$ ${editor.line.before}${next}`);
      const [row, column] = (await start.look()).cursor;
      expect(await look()).toEqual({ text: (await whole.look()).text, cursor: [row, column! - width] });
    }),
    { seed: 20261221, numRuns: 200 },
  );
});
