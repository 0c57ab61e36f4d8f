import * as fs from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { replaceFile } from './solution/replace.ts';

/** A folder that holds times.txt, unless `old` is left out. */
function setUp(old?: string) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'replace-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'times.txt');
  if (old !== undefined) fs.writeFileSync(path, old);
  const files = () =>
    Object.fromEntries(
      fs.readdirSync(folder).map((name) => [name, read(join(folder, name))]),
    );
  return { folder, path, files };
}

const read = (path: string) => fs.readFileSync(path, 'utf8');

/** Yields each string, throws each error and awaits each function. */
async function* source(...steps: (string | Error | (() => unknown))[]) {
  for (const step of steps) {
    if (step instanceof Error) throw step;
    if (typeof step === 'string') yield step;
    else await step();
  }
}

type Hook = (path: string) => void;

/** An `open` whose real handles call a hook on sync and on first close. */
function watchedDisk(hooks: { sync?: Hook; close?: Hook } = {}) {
  const opened: { path: string; file: FileHandle }[] = [];
  const openFile: typeof open = async (name, ...rest) => {
    const [path, file] = [String(name), await open(name, ...rest)];
    const close = file.close.bind(file);
    let closing = false;
    // Nothing here has to survive a power cut, and a real sync can be slow.
    file.sync = async () => hooks.sync?.(path);
    file.close = async () => {
      const first = !closing;
      closing = true;
      await close();
      if (first) hooks.close?.(path);
    };
    opened.push({ path, file });
    onTestFinished(close);
    return file;
  };
  const stillOpen = () => opened.filter(({ file }) => file.fd !== -1).length;
  return { openFile, opened, stillOpen };
}

const failWith = (error: Error) => () => {
  throw error;
};

const outcomeOf = (promise: Promise<void>) =>
  promise.then(
    () => 'no rejection',
    (error: unknown) => error,
  );

test('replaces a file with the chunks, and leaves nothing else', async () => {
  for (const chunks of [['08:00\n', 'café\n', '19:00'], ['x'], []]) {
    const { path, files } = setUp('a much longer winter timetable');
    const { openFile, stillOpen } = watchedDisk();
    await replaceFile(path, source(...chunks), openFile);
    const call = `replaceFile with the chunks ${JSON.stringify(chunks)}`;
    expect(files(), `the files after ${call}`).toEqual({
      'times.txt': chunks.join(''),
    });
    expect(stillOpen(), `handles left open by ${call}`).toBe(0);
  }
});

test('creates a file that did not exist', async () => {
  const { path, files } = setUp();
  await replaceFile(path, source('first ', 'sailing'), watchedDisk().openFile);
  expect(files(), 'the files after replaceFile in an empty folder').toEqual({
    'times.txt': 'first sailing',
  });
});

test('writes as it goes, to another file in the same folder', async () => {
  const { folder, path } = setUp('winter');
  const { openFile, opened } = watchedDisk();
  // Large enough to overflow the buffers of an answer that uses a stream.
  const chunks = Array.from({ length: 6 }, () => 'x'.repeat(70_000));
  let seen = {};
  const look = () => {
    seen = {
      oldFileIntact: read(path) === 'winter',
      writingHasBegun: opened.some((file) => fs.statSync(file.path).size > 0),
    };
  };
  await replaceFile(path, source(...chunks, look, 'end'), openFile);

  expect(seen, 'after six large chunks, with one still to come').toEqual({
    oldFileIntact: true,
    writingHasBegun: true,
  });
  expect(
    opened.map((file) => dirname(file.path)),
    'the folder of the file passed to openFile',
  ).toEqual([folder]);
});

test('keeps the old file when the chunks fail', async () => {
  for (const old of ['winter', undefined]) {
    const { path, files } = setUp(old);
    const before = files();
    const { openFile, stillOpen } = watchedDisk();
    const lost = new Error('connection lost');
    const call = 'replaceFile with chunks that fail halfway';
    const saving = replaceFile(path, source('sum', lost), openFile);
    expect(await outcomeOf(saving), call).toBe(lost);
    expect(files(), `the files after ${call}`).toEqual(before);
    expect(stillOpen(), `handles left open by ${call}`).toBe(0);
  }
});

test('syncs and closes the finished file before renaming it', async () => {
  const { path } = setUp('autumn');
  const seen: Record<string, object> = {};
  const look = (step: string) => (temporary: string) => {
    const written = fs.existsSync(temporary) ? read(temporary) : 'no file';
    seen[step] = { real: read(path), written };
  };
  const { openFile } = watchedDisk({
    sync: look('sync'),
    close: look('close'),
  });
  await replaceFile(path, source('spr', 'ing'), openFile);
  expect(seen, 'the contents at sync and at close').toEqual({
    sync: { real: 'autumn', written: 'spring' },
    close: { real: 'autumn', written: 'spring' },
  });
});

for (const step of ['sync', 'close']) {
  test(`keeps the old file when the ${step} fails`, async () => {
    const { path, files } = setUp('winter');
    const full = new Error('disk quota exceeded');
    const { openFile, stillOpen } = watchedDisk({ [step]: failWith(full) });
    const call = `replaceFile with a ${step} that fails`;
    const saving = replaceFile(path, source('summer'), openFile);
    expect(await outcomeOf(saving), call).toBe(full);
    expect(files(), `the files after ${call}`).toEqual({
      'times.txt': 'winter',
    });
    expect(stillOpen(), `handles left open by ${call}`).toBe(0);
  });
}

test('does not let a failed close hide an earlier failure', async () => {
  const { path, files } = setUp('winter');
  const lost = new Error('connection lost');
  const { openFile } = watchedDisk({ close: failWith(new Error('no close')) });
  const call = 'replaceFile when the chunks fail and then the close does';
  const error = await outcomeOf(replaceFile(path, source('s', lost), openFile));
  const held =
    error instanceof SuppressedError
      ? [error.suppressed, error.error]
      : [error];
  expect(held, `the errors from ${call}`).toContain(lost);
  expect(files(), `the files after ${call}`).toEqual({ 'times.txt': 'winter' });
});

test('clears up when the rename fails', async () => {
  const { folder, path } = setUp();
  const chunks = source('summer', () => fs.mkdirSync(path));
  const call = 'replaceFile when a folder takes the name first';
  const saving = replaceFile(path, chunks, watchedDisk().openFile);
  expect(await outcomeOf(saving), call).toMatchObject({ syscall: 'rename' });
  expect(fs.readdirSync(folder), `the names after ${call}`).toEqual([
    'times.txt',
  ]);
});

test('keeps the permissions of the old file', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows has no POSIX modes.');
  for (const mode of [0o600, 0o666]) {
    const { path } = setUp('winter');
    fs.chmodSync(path, mode);
    await replaceFile(path, source('summer'), watchedDisk().openFile);
    expect(
      (fs.statSync(path).mode & 0o777).toString(8),
      `the mode after replacing a file of mode ${mode.toString(8)}`,
    ).toBe(mode.toString(8));
  }
});

test('lets two calls at once both succeed', async () => {
  const { path, files } = setUp('winter');
  const { openFile } = watchedDisk();
  // The second call starts while the first is halfway through. The timer is
  // for an answer that makes it wait its turn.
  let second: Promise<unknown> | undefined;
  const interrupt = () => {
    second = outcomeOf(replaceFile(path, source('11', '22', '33'), openFile));
    return Promise.race([second, new Promise((go) => setTimeout(go, 100))]);
  };
  const first = replaceFile(path, source('ab', interrupt, 'cd'), openFile);
  const outcomes = [await outcomeOf(first), await second];
  expect(outcomes, 'two calls of replaceFile at once').toEqual([
    'no rejection',
    'no rejection',
  ]);
  expect(files(), 'the files after two calls at once').toEqual({
    'times.txt': expect.stringMatching(/^(abcd|112233)$/),
  });
});
