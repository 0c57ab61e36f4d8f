import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { zipProject } from '../../src/components/download/project.ts';
import { toDisk, toText } from '../../src/shell/disk.ts';

const project = { revision: '', title: 'T', task: '', scripts: {}, versions: {}, standIn: {} };

/** Each file holds its own number, so that it can be found whatever it is called. */
function download(onDisk: string[], inDraft: string[] = []) {
  const numbered = (names: string[], mark: string) =>
    Object.fromEntries(names.map((name, i) => [name, `${mark}${i}`]));
  const { zip, renames } = zipProject({
    id: 'a/b',
    project,
    suite: '',
    workspace: { files: { 'main.ts': '', ...numbered(inDraft, 'draft') }, given: {} },
    disk: toDisk(numbered(onDisk, 'disk')),
  });
  const entries = Object.entries(unzipSync(zip)).filter(([path]) => path !== 'a-b/');
  expect(entries.filter(([path]) => !path.startsWith('a-b/'))).toEqual([]);
  const files = new Map(entries.map(([path, bytes]) => [path.slice('a-b/'.length), toText(bytes)]));
  const placeOf = (text: string) => [...files].find((file) => file[1] === text)?.[0];
  return { files, renames, placeOf };
}

test('names that are safe and free are kept', () => {
  const names = [
    'notes.txt',
    'solution/extra.txt',
    'café ☕.txt',
    '.env',
    '__proto__',
    'constructor',
    'a~b',
    'console.log',
  ];
  const { placeOf, renames, files } = download(names);
  expect(names.map((_, i) => placeOf(`disk${i}`))).toEqual(names);
  expect(renames).toEqual([]);
  expect(files.get('README.md')).not.toContain('Renamed');
});

test.each([
  [['solution'], ['disk/solution']],
  [['package.json'], ['disk/package.json']],
  [['Package.json'], ['disk/Package.json']],
  [['README.md/x'], ['disk/README.md/x']],
  [['node_modules/x/index.js'], ['disk/node_modules/x/index.js']],
  [['..\\..\\x.txt'], ['.._.._x.txt']],
  [
    ['../x', '/etc/x', 'C:/x'],
    ['__/x', '_/etc/x', 'C_/x'],
  ],
  [
    ['nul', 'COM1.txt', 'a?.', 'PACKAG~1.JSO'],
    ['_nul', '_COM1.txt', 'a__', 'PACKAG_1.JSO'],
  ],
  [
    ['a:b', 'a_b'],
    ['disk/a_b', 'a_b'],
  ],
  [
    ['ab.txt', 'Ab.txt', 'AB.txt'],
    ['ab.txt', 'disk/Ab.txt', 'disk/AB (2).txt'],
  ],
  [
    ['\u00e9', 'e\u0301'],
    ['\u00e9', 'disk/e\u0301'],
  ],
  [
    ['task.md', 'disk'],
    ['disk (2)/task.md', 'disk'],
  ],
  [
    ['task.md', 'disk/task.md'],
    ['disk/task (2).md', 'disk/task.md'],
  ],
  [[`${'x'.repeat(300)}.txt`], [`${'x'.repeat(100)}.txt`]],
])('%j are downloaded as %j, and the README says so', (names, places) => {
  const { placeOf, renames, files } = download(names);
  expect(names.map((_, i) => placeOf(`disk${i}`))).toEqual(places);
  expect(renames).toEqual(
    names.map((from, i) => ({ from, to: places[i] })).filter(({ from, to }) => from !== to),
  );
  for (const { to } of renames) expect(files.get('README.md')).toContain(JSON.stringify(to));
});

test('whatever files are called, each is in the zip, under a path that is safe and its own', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'a A ß SS ς Σ \u00e9 e\u0301 / / . .. \\ : * \0 \n \ud800 \u200d ~1 .ts'.split(' '),
      ' ',
      ' (2)',
    ),
    fc.constantFrom(
      'disk',
      'solution',
      'Main.ts',
      'package.json',
      'CON',
      'lpt1',
      '__proto__',
      '한'.repeat(40),
    ),
  );
  const names = fc.uniqueArray(
    fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
    { maxLength: 25, size: 'max' },
  );

  const property = fc.property(names, names, (onDisk, inDraft) => {
    const { files, renames, placeOf } = download(onDisk, inDraft);
    const places = [
      ...onDisk.map((from, i) => ({ from, to: placeOf(`disk${i}`) })),
      ...inDraft.map((name, i) => ({ from: `solution/${name}`, to: placeOf(`draft${i}`) })),
    ];
    expect(new Set(renames)).toEqual(new Set(places.filter(({ from, to }) => from !== to)));
    expect(JSON.parse(files.get('package.json')!).name).toBe('a-b');

    const paths = [...files.keys()].map((path) => path.normalize().toUpperCase());
    const unsafe = /^$|[. ]$|[<>:"\\|?*\p{Cc}\ufffd]|^(CON|LPT1)(\.|$)/u;
    expect(paths.filter((path) => path.split('/').some((name) => unsafe.test(name)))).toEqual([]);
    expect(paths.filter((path) => Buffer.byteLength(path) > 200)).toEqual([]);
    expect(new Set(paths).size).toBe(paths.length);
    expect(paths.filter((path) => paths.some((other) => other.startsWith(`${path}/`)))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
}, 0);
