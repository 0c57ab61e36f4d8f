import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe } from 'vitest';
import { useGrader } from '../grader/headless.ts';
import { differential, onBoth } from './compare.ts';
import type { Call } from './programs/fs.ts';

const grader = useGrader();
const source = readFileSync(new URL('programs/fs.ts', import.meta.url), 'utf8');
const one = fc.constantFrom;
const mostly = <A, B>(usual: fc.Arbitrary<A>, rare: fc.Arbitrary<B>) =>
  fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: rare, weight: 1 });

const plain = one('f', 'd', 'l', 'm', 'a', 'b', 'é', 'd/e', 'd/f', 'd/m', 'd/a', 'l/a', 'a/b', 'a/b/c');
const decorated = (endings: string[]) =>
  fc
    .tuple(mostly(fc.constant(''), one('./', 'ROOT/')), plain, mostly(fc.constant(''), one(...endings)))
    .map((parts) => parts.join(''));
const pathOf = (text: fc.Arbitrary<string>) => fc.record({ path: text });
const target = pathOf(mostly(decorated(['/', '/.', '/f']), one('', '.', 'LONG')));
const path = fc.record({
  path: mostly(
    decorated(['/', '//', '/.', '/..', '/../f', '/../a', '/f', '/LONG']),
    one('', '.', 'LONG', 'f/'),
  ),
  as: mostly(fc.constant('text'), one('bytes', 'url')),
});
const fd = fc.record({ fd: fc.nat(3) });
const text = one('', 'x', 'héllo');
const bytes = fc.record({ bytes: one('', 'ab', '.......') });
const chunks = fc.record({ chunks: one(['ab'], ['', 'ab'], ['cde', '', 'ab']) });
const position = one(null, null, 0, 3, 20, -1);
const mode = one(0, 0o100, 0o200, 0o300, 0o400, 0o500, 0o600, 0o666, 0o755, 0o1777, 0o6755);
const time = one(0, 1000, 1.5, 86400.123456);
const { O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = {
  O_RDWR: 2,
  O_CREAT: 64,
  O_EXCL: 128,
  O_TRUNC: 512,
  O_APPEND: 1024,
};
const flags = mostly(
  one('r', 'r+', 'w', 'w+', 'wx', 'a', 'a+', 'ax'),
  fc
    .subarray([O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND])
    .map((bits) => bits.reduce((all, bit) => all | bit, 0)),
);
const flag = fc.boolean();

const call = (name: string, ...args: fc.Arbitrary<unknown>[]): fc.Arbitrary<Call> =>
  fc.record({ name: fc.constant(name), form: one('sync', 'callback', 'promise'), args: fc.tuple(...args) });

const NAMES = [
  call('writeFile', path, fc.oneof(text, bytes)),
  call('appendFile', path, text),
  call('readFile', path, one('utf8', null)),
  call('mkdir', path, fc.record({ recursive: flag })),
  call('mkdtemp', pathOf(one('temp-', 'd/temp-', 'a/temp-', 'f/temp-'))),
  call('symlink', target, path),
  ...['rename', 'rename', 'link'].map((name) => call(name, path, path)),
  call('copyFile', path, path, one(0, 0, 1, 2)),
  ...['unlink', 'rmdir', 'readlink', 'realpath', 'realpathNative', 'exists', 'opendir'].map((name) =>
    call(name, path),
  ),
  ...['stat', 'lstat'].map((name) =>
    call(name, path, fc.record({ throwIfNoEntry: flag, bigint: fc.constant(false) })),
  ),
  call('readdir', path, fc.record({ withFileTypes: flag, encoding: one('utf8', 'buffer', 'hex') })),
  call('rm', path, fc.record({ force: flag })),
  call('truncate', path, fc.nat(12)),
  ...['utimes', 'lutimes'].map((name) => call(name, path, time, time)),
];

const MODES = [
  ...Array(6).fill(call('chmod', pathOf(one('f', 'd', 'd', 'l', 'd/f', 'a')), mode)),
  call('access', path, fc.nat(7)),
  call('umask', one(0, 0o077, 0o222, 0o777)),
  call('mkdir', path, fc.record({ mode })),
  call('writeFile', path, text, fc.record({ mode, flag: flags })),
  call('chown', path, one(-1, 0), one(-1)),
];

const DESCRIPTORS = [
  ...Array(4).fill(call('open', mostly(pathOf(one('f', 'm', 'a', 'd')), path), flags, one(0o666, 0o400))),
  ...['close', 'fstat', 'fsync'].map((name) => call(name, fd)),
  call('read', fd, bytes, one(0), one(0, 2), position),
  call('readv', fd, chunks, position),
  call('readFile', fd, one('utf8', null)),
  call('write', fd, text, position, one('utf8', 'latin1')),
  call('write', fd, bytes, one(0, 1), one(null, 1), position),
  call('writev', fd, chunks, position),
  call('writeFile', fd, text),
  call('ftruncate', fd, fc.nat(12)),
  call('fchmod', fd, one(0o700, 0o4755)),
  call('futimes', fd, time, time),
  call('rename', pathOf(one('f', 'a', 'd/f')), pathOf(one('f', 'a'))),
  call('unlink', pathOf(one('f', 'a'))),
];

const tidyPath = pathOf(plain);
const copying = fc.record({
  recursive: flag,
  force: flag,
  errorOnExist: flag,
  preserveTimestamps: flag,
  filtered: flag,
});
const TREES = [
  ...Array(3).fill(
    call('rm', pathOf(decorated(['/'])), fc.record({ recursive: fc.constant(true), force: flag })),
  ),
  ...Array(4).fill(call('cp', tidyPath, tidyPath, copying)),
  call('mkdir', tidyPath, fc.constant({ recursive: true })),
  call('writeFile', tidyPath, text),
  call('rename', tidyPath, tidyPath),
  call('symlink', pathOf(one('f', 'ROOT/f', 'ROOT/d/e', 'nowhere')), tidyPath),
];

// The sandbox's disk is Linux's, and other systems fail in other ways.
describe.runIf(process.platform === 'linux')('sequences of fs calls', () => {
  for (const [name, calls] of Object.entries({
    'on odd paths and links': NAMES,
    'under modes': [...NAMES, ...MODES],
    'on descriptors': DESCRIPTORS,
    'on whole folders': TREES,
  })) {
    differential(name, {
      cases: fc.array(fc.oneof(...calls), { maxLength: 20, size: 'max' }),
      runs: { quick: 20, long: 400 },
      batch: 80,
      observe: (cases) => onBoth(grader, `${source}\nawait run(${JSON.stringify(cases)});`),
    });
  }
});
