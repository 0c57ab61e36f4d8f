/** Makes sequences of `fs` calls, each in a folder of its own, and prints what came of them. It runs on both sides. */
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export interface Call {
  name: string;
  form: 'sync' | 'callback' | 'promise';
  args: unknown[];
}

const NOBODY = 65534;
const LONG = 'n'.repeat(256);
/** Times that a call has set are far earlier than this. */
const RECENTLY = 1e12;
const api = fs as any;

let root = '';
let descriptors: number[] = [];

/** Link targets have no `..`, and a path's own is allowed only where it cannot climb out of the folder. */
function pathFor({ path, as }: any) {
  const text: string = path.replace('ROOT', root).replace('LONG', LONG);
  const [before = '', after] = text.split('/..');
  if (after !== undefined && fs.existsSync(before) && !fs.realpathSync.native(before).startsWith(`${root}/`))
    return before;
  return as === 'bytes' ? Buffer.from(text) : as === 'url' && text ? pathToFileURL(text) : text;
}

function argumentFor(arg: any) {
  if (arg?.path !== undefined) return pathFor(arg);
  if (arg?.fd !== undefined) return descriptors[arg.fd % descriptors.length] ?? 9999;
  if (arg?.bytes !== undefined) return Buffer.from(arg.bytes);
  if (arg?.chunks) return arg.chunks.map((chunk: string) => Buffer.from(chunk));
  return arg?.filtered ? { ...arg, filter: () => true } : arg;
}

async function invoke({ name, form }: Call, args: unknown[]) {
  if (name === 'umask' || name === 'chdir') return (process as any)[name](...args);
  if (name === 'realpathNative') return fs.realpathSync.native(args[0] as string);
  if (form === 'sync') return api[`${name}Sync`](...args);
  const takesPath = name in fs.promises && name !== 'open' && typeof args[0] !== 'number';
  return form === 'promise' && takesPath ? api.promises[name](...args) : promisify(api[name])(...args);
}

function describe(value: any): unknown {
  if (Array.isArray(value)) return value.map((item) => JSON.stringify(describe(item))).sort();
  if (value instanceof fs.Dirent)
    return [String(value.parentPath), String(value.name), value.isDirectory(), value.isSymbolicLink()];
  if (Buffer.isBuffer(value)) return [value.toString('latin1')];
  if (value?.buffer || value?.buffers) return value.bytesRead ?? value.bytesWritten;
  if (value?.mode === undefined) return value;
  // A folder's size and count of links depend on the kind of disk.
  const counts = value.isDirectory() ? [] : [value.nlink, value.isFile() && value.size];
  return [value.mode.toString(8), ...counts, value.mtimeMs < RECENTLY && value.mtimeMs].join();
}

/** Node does not notice when a link leads a copy into its own source, and goes on until the path is too long. */
function leadsInto(source: string, target: string) {
  let existing = target;
  while (!fs.existsSync(existing)) existing = dirname(existing);
  return (
    fs.existsSync(source) &&
    `${fs.realpathSync.native(existing)}/`.startsWith(`${fs.realpathSync.native(source)}/`)
  );
}

/** A link that loops can make Node's `cpSync` abort the process. */
function hasLoop(path: string): boolean {
  if (fs.lstatSync(path).isDirectory())
    return fs.readdirSync(path).some((name) => hasLoop(`${path}/${name}`));
  try {
    fs.statSync(path);
    return false;
  } catch (error: any) {
    return error.code === 'ELOOP';
  }
}

async function perform(call: Call) {
  const args = call.args.map(argumentFor);
  if (call.name === 'cp' && (hasLoop('.') || (args[2].recursive && leadsInto(args[0], args[1]))))
    return 'skipped';
  const result = await invoke(call, args);
  if (call.name === 'open') return descriptors.push(result);
  if (call.name === 'close') descriptors = descriptors.filter((fd) => fd !== args[0]);
  if (call.name === 'opendir') return describe(await Array.fromAsync(result));
  if (call.name === 'mkdtemp') fs.renameSync(result, `${result.slice(0, -6)}${descriptors.length}`);
  return /^readv?$/.test(call.name) ? [describe(result), String(args[1])] : describe(result);
}

/** Everything in a folder. It is opened up on the way, so that it can be read and then removed. */
function survey(path: string): unknown {
  const stats = fs.lstatSync(path);
  if (stats.isSymbolicLink()) return `${describe(stats)} -> ${fs.readlinkSync(path)}`;
  fs.chmodSync(path, 0o700);
  if (stats.isFile()) return `${describe(stats)} ${fs.readFileSync(path, 'latin1')}`;
  return [describe(stats), ...fs.readdirSync(path).map((name) => [name, survey(`${path}/${name}`)])];
}

function furnish() {
  fs.mkdirSync('d/e', { recursive: true });
  fs.writeFileSync('f', 'first file');
  fs.writeFileSync('d/f', 'second');
  fs.symlinkSync('d/e', 'l');
  fs.symlinkSync('f', 'm');
  // Wherever it is moved, it leads no further than a file beside the root.
  fs.symlinkSync('../f', 'd/m');
}

export async function run(sequences: Call[][]) {
  // Root may do anything, whatever the modes say.
  if (process.getuid?.() === 0) {
    process.setgid?.(NOBODY);
    process.setuid?.(NOBODY);
  }
  for (const calls of sequences) {
    process.umask(0o022);
    const scratch = fs.realpathSync(fs.mkdtempSync(`${tmpdir()}/calls-`));
    fs.mkdirSync((root = `${scratch}/root`));
    process.chdir(root);
    furnish();

    const seen: unknown[] = [];
    let isSettled = true;
    for (const call of calls) {
      try {
        seen.push(await perform(call));
      } catch (error: any) {
        // How far a copy of a folder gets, and what stops it, depends on the order in which the disk lists it.
        isSettled = !(call.name === 'cp' && (call.args[2] as any).recursive);
        seen.push(isSettled ? [error.name, error.message, { ...error, info: undefined }] : 'failed');
        if (!isSettled) break;
      }
    }

    for (const fd of descriptors.splice(0)) fs.closeSync(fd);
    const left = survey(scratch);
    process.chdir(tmpdir());
    fs.rmSync(scratch, { recursive: true });
    const line = JSON.stringify([...seen, isSettled && left]);
    console.log(
      line
        .replaceAll(scratch, '')
        .replaceAll(LONG, 'LONG')
        .replace(/temp-\w{6}/g, 'temp-'),
    );
  }
}
