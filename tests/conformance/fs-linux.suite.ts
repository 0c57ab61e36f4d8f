import { on, once } from 'node:events';
import fs from 'node:fs';
import fsp from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

// What modes forbid is left to tests/differential, since this may run as root.
beforeEach(() => {
  const [before, umask] = [process.cwd(), process.umask(0o022)];
  const folder = fs.mkdtempSync(join(tmpdir(), 'conformance-'));
  process.chdir(folder);
  fs.writeFileSync('file', 'old');
  fs.mkdirSync('dir/sub', { recursive: true });
  fs.writeFileSync('dir/sub/a', 'a');
  fs.symlinkSync('dir/sub', 'link');
  return () => {
    process.chdir(before);
    process.umask(umask);
    fs.rmSync(folder, { recursive: true });
  };
});

const failure = (code: string, more = {}) => expect.objectContaining({ code, ...more });
const modeOf = (path: string) => fs.statSync(path).mode & 0o777;

describe('a path', () => {
  test.each([
    ['readFile', ['file/'], 'ENOTDIR'],
    ['stat', ['file/'], 'ENOTDIR'],
    ['stat', ['file/..'], 'ENOTDIR'],
    ['stat', ['absent/../file'], 'ENOENT'],
    ['writeFile', ['new/', ''], 'EISDIR'],
    ['readFile', ['n'.repeat(256)], 'ENAMETOOLONG'],
    ['writeFile', ['é'.repeat(128), ''], 'ENAMETOOLONG'],
    ['stat', ['./'.repeat(2048)], 'ENAMETOOLONG'],
    ['rmdir', ['link'], 'ENOTDIR'],
    ['rmdir', ['dir/.'], 'EINVAL'],
    ['rename', ['dir', 'link/inside'], 'EINVAL'],
    ['rename', ['dir/sub', 'dir'], 'ENOTEMPTY'],
    ['link', ['dir', 'other'], 'EPERM'],
    ['readlink', ['file'], 'EINVAL'],
    ['mkdir', ['file/a/b', { recursive: true }], 'ENOTDIR'],
  ])('is refused by %s in case %#', async (name, args, code) => {
    await expect((fsp as any)[name](...args)).rejects.toMatchObject({ code });
    expect(() => (fs as any)[`${name}Sync`](...args)).toThrow(failure(code));
  });

  test('that ends in a slash names no file', () => {
    expect([fs.existsSync('file/'), fs.existsSync('dir/'), fs.lstatSync('link/').isDirectory()]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('goes up from where a link has led', () => {
    expect(fs.readdirSync('link/..')).toEqual(['sub']);
  });

  test('may be bytes that are not text', () => {
    fs.writeFileSync(Buffer.from('link/\xff', 'latin1'), '');
    expect(fs.readdirSync('link', 'latin1')).toEqual(['a', '\xff']);
  });

  test('is relative to the working directory itself, not to its name', () => {
    process.chdir('link');
    fs.renameSync('../sub', '../moved');
    expect(fs.readFileSync('a', 'utf8')).toBe('a');
  });
});

describe('a link', () => {
  test('is removed without its target', async () => {
    fs.symlinkSync('dir', 'second');
    fs.rmSync('link', { recursive: true });
    await fsp.rm('second', { recursive: true });
    expect([fs.readdirSync('.'), fs.readdirSync('dir/sub')]).toEqual([['dir', 'file'], ['a']]);
  });

  test('that leads nowhere is written through, and one that loops is an error', () => {
    fs.symlinkSync('made', 'dangling');
    fs.symlinkSync('loop', 'loop');
    expect(() => fs.writeFileSync('dangling', '', { flag: 'wx' })).toThrow(failure('EEXIST'));
    fs.writeFileSync('dangling', 'x');
    expect(fs.readFileSync('made', 'utf8')).toBe('x');
    expect(() => fs.readFileSync('loop')).toThrow(failure('ELOOP'));
  });

  test('is counted, and an open file outlasts the last', async () => {
    fs.linkSync('file', 'twin');
    await using file = await fsp.open('file');
    expect((await file.stat()).nlink).toBe(2);
    fs.unlinkSync('twin');
    fs.renameSync('dir/sub/a', 'file');
    expect([await file.readFile('utf8'), (await file.stat()).nlink]).toEqual(['old', 0]);
  });
});

describe('attributes', () => {
  test('the time of modification changes with the contents alone', () => {
    fs.utimesSync('file', 1000, 1000);
    fs.readFileSync('file');
    fs.chmodSync('file', 0o600);
    fs.renameSync('file', 'moved');
    expect(fs.statSync('moved', { bigint: true }).mtimeNs).toBe(10n ** 12n);
    fs.appendFileSync('moved', 'x');
    expect(fs.statSync('moved').mtimeMs).toBeGreaterThan(1e12);
  });

  test('fake timers do not reach the disk', () => {
    vi.useFakeTimers({ now: 0 });
    onTestFinished(() => void vi.useRealTimers());
    fs.writeFileSync('file', 'new');
    expect(fs.statSync('file').mtimeMs).toBeGreaterThan(1e12);
  });

  test('the umask applies to what is created, and not to chmod or a copy', () => {
    expect(process.umask(0o077)).toBe(0o022);
    fs.writeFileSync('new', '');
    fs.mkdirSync('folder');
    fs.chmodSync('file', 0o664);
    fs.copyFileSync('file', 'copy');
    expect(['new', 'folder', 'copy'].map(modeOf)).toEqual([0o600, 0o700, 0o664]);
  });

  test('a file can be given to its owner, and its disk has a size', () => {
    const { uid, gid } = fs.statSync('file');
    fs.chownSync('file', uid, gid);
    const { blocks, bavail } = fs.statfsSync('.');
    expect([fs.statSync('file').uid, bavail > 0, bavail <= blocks]).toEqual([process.getuid?.(), true, true]);
  });
});

test('descriptors and modes are checked before any work starts', () => {
  const message = `The "fd" argument must be of type number. Received type string ('x')`;
  expect(() => fs.fsyncSync('x' as never)).toThrow(failure('ERR_INVALID_ARG_TYPE', { message }));
  expect(() => fs.close(undefined as never, () => {})).toThrow(failure('ERR_INVALID_ARG_TYPE'));
  expect(() => fs.fstatSync(1.5)).toThrow(failure('ERR_OUT_OF_RANGE'));
  expect(() => fs.accessSync('file', 8)).toThrow(failure('ERR_OUT_OF_RANGE'));
  expect(() => fs.writeFileSync('file', 5 as never)).toThrow(failure('ERR_INVALID_ARG_TYPE'));
});

test('cpSync copies a folder, with its modes and links', () => {
  fs.chmodSync('dir/sub/a', 0o600);
  fs.symlinkSync('sub/a', 'dir/near');
  fs.cpSync('dir', 'to/copy', { recursive: true });
  expect([modeOf('to/copy/sub/a'), fs.readlinkSync('to/copy/near')]).toEqual([
    0o600,
    fs.realpathSync('dir/sub/a'),
  ]);
  expect(() => fs.cpSync('dir', 'other')).toThrow(failure('ERR_FS_EISDIR'));
  expect(() => fs.cpSync('dir', 'dir/sub/in', { recursive: true })).toThrow(failure('ERR_FS_CP_EINVAL'));
});

test('a file can be read as a Blob until it changes', async () => {
  const blob = await fs.openAsBlob('file', { type: 'text/plain' });
  expect([blob.type, await blob.text()]).toEqual(['text/plain', 'old']);
  fs.appendFileSync('file', 'er');
  await expect(blob.text()).rejects.toMatchObject({ name: 'NotReadableError' });
});

describe('watching', () => {
  test('a folder tells of each change in it', async () => {
    const watcher = fs.watch('dir');
    onTestFinished(() => watcher.close());
    const changes = on(watcher, 'change');
    fs.writeFileSync('dir/new', 'x');
    fs.renameSync('dir/new', 'dir/moved');
    const seen = [];
    for await (const change of changes) if (seen.push(change.join(' ')) === 4) break;
    expect(seen).toEqual(['rename new', 'change new', 'rename new', 'rename moved']);
    expect(() => fs.watch('absent')).toThrow(failure('ENOENT', { syscall: 'watch' }));
  });

  test('a file that is polled may not exist yet', async () => {
    const watcher = fs.watchFile('later', { interval: 1 }, () => {});
    onTestFinished(() => fs.unwatchFile('later'));
    const [absent] = await once(watcher, 'change');
    fs.renameSync('file', 'later');
    const [present] = await once(watcher, 'change');
    expect([absent.isFile(), present.size]).toEqual([false, 3]);
  });
});
