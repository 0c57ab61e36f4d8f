import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { saveScan } from './solution/scans.ts';

function folderWith(files: Record<string, string> = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'scans-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.writeFileSync(join(folder, name), text);
  }
  return folder;
}

const filesIn = (folder: string) =>
  Object.fromEntries(
    fs
      .readdirSync(folder)
      .map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
  );

async function expectSaved(taken: string[], name: string, expected: string) {
  const before = Object.fromEntries(taken.map((file) => [file, `old ${file}`]));
  const folder = folderWith(before);
  const call = `saveScan(folder, '${name}', 'new') beside [${taken.join(', ')}]`;
  expect(await saveScan(folder, name, 'new'), call).toBe(expected);
  expect(filesIn(folder), `the files after ${call}`).toEqual({
    ...before,
    [expected]: 'new',
  });
}

test('uses the plain name when it is free', async () => {
  await expectSaved([], 'gas', 'gas.txt');
  await expectSaved(['gas.txt'], 'water', 'water.txt');
});

test('uses the first free name, and leaves the others alone', async () => {
  await expectSaved(['gas.txt'], 'gas', 'gas-2.txt');
  await expectSaved(['vet.txt', 'vet-2.txt', 'vet-4.txt'], 'vet', 'vet-3.txt');
});

test('makes the file private', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows has no POSIX modes.');
  const folder = folderWith();
  for (const text of ['first', 'second']) {
    const name = await saveScan(folder, 'tax', text);
    const mode = fs.statSync(join(folder, name)).mode & 0o777;
    expect(mode.toString(8), `the mode of ${name}, in octal`).toBe('600');
  }
});

test('stops after the ninth name', async () => {
  const taken = [
    'tax.txt',
    ...[2, 3, 4, 5, 6, 7, 8].map((n) => `tax-${n}.txt`),
  ];
  await expectSaved(taken, 'tax', 'tax-9.txt');

  const full = Object.fromEntries([...taken, 'tax-9.txt'].map((n) => [n, n]));
  const folder = folderWith(full);
  const call = "saveScan(folder, 'tax', 'new') with all nine names taken";
  await expect(saveScan(folder, 'tax', 'new'), call).rejects.toThrow(Error);
  expect(filesIn(folder), `the files after ${call}`).toEqual(full);
});

test('rejects with any other failure', async () => {
  await expect(
    saveScan(join(folderWith(), 'absent'), 'gas', 'new'),
    'saveScan into a folder that does not exist',
  ).rejects.toMatchObject({ code: 'ENOENT' });
});

test('gives each of several calls at once its own file', async () => {
  // Several rounds, so that checking before writing cannot get by on luck.
  for (const count of [2, 3, 4, 5, 6, 7, 8, 9]) {
    const folder = folderWith();
    const texts = Array.from({ length: count }, (_, i) => `letter ${i + 1}`);
    const names = await Promise.all(
      texts.map((text) => saveScan(folder, 'post', text)),
    );
    expect(names.toSorted(), `the names from ${count} calls at once`).toEqual(
      texts.map((_, i) => (i === 0 ? 'post.txt' : `post-${i + 1}.txt`)).sort(),
    );
    const files = filesIn(folder);
    expect(
      names.map((name) => files[name]),
      `the contents of ${names.join(', ')}`,
    ).toEqual(texts);
  }
});
