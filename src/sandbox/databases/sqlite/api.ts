import type { FileSystem } from '../../node/disk/file-system.ts';
import { Heap } from './heap.ts';
import { createSystem } from './system.ts';

/** SQLite's C functions, without their prefix. Pointers and result codes are numbers. */
type Exports = Record<string, (...args: (number | bigint)[]) => number>;

export const RESULT = { OK: 0, ERROR: 1, ABORT: 4, BUSY: 5, ROW: 100, DONE: 101 };
/** Tells SQLite to make its own copy of what it is given. */
export const TRANSIENT = -1;

const NOT_ASCII = /[^\0-\x7f]/;
const WASM_PAGE = 65_536;
/** Where a file system's `xSleep` is in its structure. */
const SLEEP_OFFSET = 60;

/** A module that imports one function of 32-bit integers and exports it again, which makes it callable from C. */
function adapter(parameters: number, returns: boolean): WebAssembly.Module {
  const integers = (count: number): number[] => [count, ...Array<number>(count).fill(0x7f)];
  const section = (id: number, entry: number[]): number[] => [id, entry.length + 1, 1, ...entry];
  const name = [1, 'f'.charCodeAt(0)];
  return new WebAssembly.Module(
    Uint8Array.from([
      ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      ...section(1, [0x60, ...integers(parameters), ...integers(Number(returns))]),
      ...section(2, [...name, ...name, 0, 0]),
      ...section(7, [...name, 0, 0]),
    ]),
  );
}

/** SQLite's official WebAssembly build, without the JavaScript that comes with it, which has a disk of its own. */
export class Api {
  readonly heap = new Heap();
  readonly #exports: WebAssembly.Exports;
  readonly #functions: Exports = {};
  readonly #callbacks = new Map<unknown, number>();

  /** `sleep` is called in place of waiting for a lock. */
  constructor(wasm: Uint8Array<ArrayBuffer>, disk: FileSystem, sleep: (ms: number) => void) {
    const allocatePages = (size: number): number => this.call('emscripten_builtin_memalign', WASM_PAGE, size);
    const system = createSystem(disk, this.heap, allocatePages);
    this.#exports = new WebAssembly.Instance(new WebAssembly.Module(wasm), system).exports;
    this.call('__wasm_call_ctors');

    // The default of this build takes no locks.
    const unix = this.with('unix', (name) => this.call('vfs_find', name));
    this.call('vfs_register', unix, 1);
    const xSleep = (_vfs: number, microseconds: number): number => (sleep(microseconds / 1000), microseconds);
    this.heap.setInt(unix + SLEEP_OFFSET, this.callback(xSleep, 'int'));
  }

  /** Calls `sqlite3_<name>`, or the function whose whole name it is. */
  call<T = number>(name: string, ...args: (number | bigint)[]): T {
    this.#functions[name] ??= (this.#exports[`sqlite3_${name}`] ?? this.#exports[name]) as Exports[string];
    return this.#functions[name](...args) as T;
  }

  /** The same, for a function that returns a string. */
  text(name: string, ...args: number[]): string | null {
    return this.heap.textOrNull(this.call(name, ...args));
  }

  /** A copy in SQLite's memory, followed by a NUL. A string has to be ASCII. */
  allocate(bytes: string | Uint8Array): number {
    const pointer = this.call('malloc', bytes.length + 1);
    if (pointer === 0) throw new RangeError('SQLite is out of memory');
    const memory = this.heap.bytes;
    if (typeof bytes !== 'string') memory.set(bytes, pointer);
    else for (let i = 0; i < bytes.length; i++) memory[pointer + i] = bytes.charCodeAt(i);
    memory[pointer + bytes.length] = 0;
    return pointer;
  }

  /** Lends `use` such a copy. */
  with<T>(data: string | Uint8Array, use: (pointer: number, length: number) => T): T {
    const bytes = typeof data === 'string' && NOT_ASCII.test(data) ? Buffer.from(data) : data;
    const pointer = this.allocate(bytes);
    try {
      return use(pointer, bytes.length);
    } finally {
      this.call('free', pointer);
    }
  }

  /** For a function that hands back one or two integers through its arguments. They follow its own result. */
  withOutput(
    use: (first: number, second: number) => number,
  ): [result: number, first: number, second: number] {
    return this.with(new Uint8Array(8), (at) => [use(at, at + 4), this.heap.int(at), this.heap.int(at + 4)]);
  }

  /** Copies out memory that SQLite has handed over, and frees it. */
  take(pointer: number, length: number): Uint8Array<ArrayBuffer> {
    const bytes = this.heap.at(pointer, length).slice();
    this.call('free', pointer);
    return bytes;
  }

  /** A C pointer to a function. `parameters` has to be the number that C passes. It is never freed. */
  callback(f: (...args: number[]) => unknown, returns: 'int' | 'void', parameters = f.length): number {
    const known = this.#callbacks.get(f);
    if (known) return known;
    const table = this.#exports.__indirect_function_table as WebAssembly.Table;
    const pointer = table.grow(1);
    table.set(
      pointer,
      new WebAssembly.Instance(adapter(parameters, returns === 'int'), { f: { f } }).exports.f,
    );
    this.#callbacks.set(f, pointer);
    return pointer;
  }
}
