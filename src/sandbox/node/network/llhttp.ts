import llhttp from 'node-llhttp';

export interface Head {
  method: number;
  url: string;
  status: number;
  statusText: string;
  major: number;
  minor: number;
  /** Names and values in turn. */
  headers: string[];
  upgrade: boolean;
  keepAlive: boolean;
}

export interface Listener {
  onBegin: () => void;
  /** Returns 1 if the message has no body, whatever its headers say, and 2 if the protocol changes too. */
  onHead: (head: Head) => number;
  /** Returns `PAUSE` to have `execute` return straight after. */
  onBody: (bytes: Buffer) => unknown;
  onEnd: (trailers: string[]) => void;
}

type Wasm = { memory: WebAssembly.Memory } & Record<
  | 'malloc'
  | 'free'
  | `llhttp_${'alloc' | 'free' | 'execute' | 'finish' | 'resume' | 'resume_after_upgrade' | 'errno_name' | 'method_name'}`
  | `llhttp_set_lenient_${string}`
  | `llhttp_get_${'method' | 'http_major' | 'http_minor' | 'error_pos' | 'error_reason' | 'upgrade'}`,
  (...args: number[]) => number
>;

export const PAUSE = Symbol('pause');
const PAUSED = 21;
const PAUSED_FOR_UPGRADE = 22;
const LAST_METHOD = 46;

const parsers = new Map<number, Parser>();
let instance: Wasm | undefined;

function wasm(): Wasm {
  if (instance) return instance;
  const hooks = [
    'message_begin',
    'url',
    'status',
    'header_field',
    'header_value',
    'headers_complete',
    'body',
    'message_complete',
  ];
  const env = Object.fromEntries(
    hooks.map((hook) => [
      `wasm_on_${hook}`,
      (pointer: number, ...args: number[]) => parsers.get(pointer)?.handle(hook, args) ?? 0,
    ]),
  );
  const module = new WebAssembly.Module(Buffer.from(llhttp, 'base64'));
  return (instance = new WebAssembly.Instance(module, { env }).exports as Wasm);
}

function bytesAt(start: number, length: number): Buffer {
  return Buffer.from(new Uint8Array(wasm().memory.buffer).slice(start, start + length).buffer);
}

function stringAt(start: number): string {
  return bytesAt(start, new Uint8Array(wasm().memory.buffer).indexOf(0, start) - start).toString();
}

/** Each method's name, at the number that the parser gives it. */
export function methodNames(): string[] {
  return Array.from({ length: LAST_METHOD + 1 }, (_, method) => stringAt(wasm().llhttp_method_name(method)));
}

/** llhttp, which is Node's own HTTP parser, in the WebAssembly build that Node's fetch carries. */
export class Parser {
  readonly #pointer: number;
  readonly #listener: Listener;
  readonly #largestHead: number;
  #text = { url: '', status: '' };
  #fields: string[] = [];
  #headBytes = 0;
  #failure: { error: unknown } | 'exception' | 'overflow' | undefined;
  #depth = 0;
  #disposed = false;

  constructor(kind: 'request' | 'response', listener: Listener, largestHead = Infinity) {
    this.#pointer = wasm().llhttp_alloc(kind === 'request' ? 1 : 2);
    this.#listener = listener;
    this.#largestHead = largestHead;
    parsers.set(this.#pointer, this);
  }

  /** Returns how many bytes were taken, or what is wrong with them. Without bytes, the input has ended. */
  execute(bytes?: Uint8Array): number | Error {
    if (this.#disposed) return 0;
    const { malloc, free, llhttp_execute, llhttp_finish, llhttp_get_error_pos } = wasm();
    const start = malloc(bytes?.length ?? 0);
    this.#depth++;
    try {
      new Uint8Array(wasm().memory.buffer).set(bytes ?? [], start);
      const code = bytes ? llhttp_execute(this.#pointer, start, bytes.length) : llhttp_finish(this.#pointer);
      const failure = this.#failure;
      if (typeof failure === 'object') {
        this.#failure = 'exception';
        throw failure.error;
      }
      if (code === 0) return bytes?.length ?? 0;

      const bytesParsed = bytes ? llhttp_get_error_pos(this.#pointer) - start : 0;
      if (code !== PAUSED_FOR_UPGRADE && code !== PAUSED) {
        // Node reports no error in a message that asked for an upgrade.
        if (wasm().llhttp_get_upgrade(this.#pointer)) return bytesParsed;
        return Object.assign(new Error('Parse Error'), { bytesParsed }, this.#explain(code));
      }
      wasm()[code === PAUSED ? 'llhttp_resume' : 'llhttp_resume_after_upgrade'](this.#pointer);
      return bytesParsed;
    } finally {
      free(start);
      if (--this.#depth === 0 && this.#disposed) this.#free();
    }
  }

  /** Lets every kind of malformed message through that llhttp can. */
  beLenient(): void {
    for (const [name, set] of Object.entries(wasm()))
      if (name.startsWith('llhttp_set_lenient_') && typeof set === 'function') set(this.#pointer, 1);
  }

  /** A listener may dispose of the parser that is calling it. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    if (this.#depth === 0) this.#free();
  }

  /** An exception cannot cross WebAssembly without leaving its stack in disorder, so it is held until later. */
  handle(hook: string, args: number[]): number {
    try {
      return this.#disposed ? 0 : this.#react(hook, args);
    } catch (error) {
      this.#failure = { error };
      return -1;
    }
  }

  #react(hook: string, [a = 0, b = 0, c = 0]: number[]): number {
    if (hook === 'body') return b > 0 && this.#listener.onBody(bytesAt(a, b)) === PAUSE ? PAUSED : 0;
    if (hook === 'message_complete') this.#listener.onEnd(this.#takeFields());
    else if (hook === 'message_begin') {
      this.#text = { url: '', status: '' };
      this.#listener.onBegin();
    } else if (hook === 'headers_complete') {
      const { llhttp_get_method, llhttp_get_http_major, llhttp_get_http_minor } = wasm();
      const [method = 0, major = 1, minor = 1] = [
        llhttp_get_method,
        llhttp_get_http_major,
        llhttp_get_http_minor,
      ].map((get) => get(this.#pointer));
      const { url, status: statusText } = this.#text;
      const headers = this.#takeFields();
      return this.#listener.onHead({
        method,
        major,
        minor,
        url,
        statusText,
        headers,
        status: a,
        upgrade: b === 1,
        keepAlive: c === 1,
      });
    } else return this.#addText(hook, bytesAt(a, b).toString('latin1'));
    return 0;
  }

  /** Any piece of a head can arrive in several parts. */
  #addText(hook: string, text: string): number {
    if ((this.#headBytes += text.length) >= this.#largestHead) {
      this.#failure = 'overflow';
      return -1;
    }
    if (hook === 'url' || hook === 'status') this.#text[hook] += text;
    else if (this.#fields.length % 2 === (hook === 'header_field' ? 0 : 1)) this.#fields.push(text);
    else this.#fields.push((this.#fields.pop() ?? '') + text);
    return 0;
  }

  #takeFields(): string[] {
    this.#headBytes = 0;
    return this.#fields.splice(0).map((text) => text.replace(/[ \t]+$/, ''));
  }

  #explain(code: number): { code: string; reason: string } {
    if (this.#failure === 'exception') return { code: 'HPE_JS_EXCEPTION', reason: 'JS Exception' };
    if (this.#failure === 'overflow') return { code: 'HPE_HEADER_OVERFLOW', reason: 'Header overflow' };
    return {
      code: stringAt(wasm().llhttp_errno_name(code)),
      reason: stringAt(wasm().llhttp_get_error_reason(this.#pointer)),
    };
  }

  #free(): void {
    parsers.delete(this.#pointer);
    wasm().llhttp_free(this.#pointer);
  }
}
