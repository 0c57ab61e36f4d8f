import { privateSymbols } from './bindings/private-symbols.ts';
import { tagOf, types } from './bindings/types.ts';
import type { NodeLoader } from './loader.ts';
import { notOffered } from './not-offered.ts';
import { copyOfKey } from './stand-ins/crypto-keys.ts';

/** How Node marks those of its own objects that may or may not be copied. */
export const TRANSFER_MODES = { kDisallowCloneAndTransfer: 0, kTransferable: 1, kCloneable: 2 };

type Anything = Record<PropertyKey, unknown>;
type Protocol = Record<'kClone' | 'kDeserialize', symbol>;

const browserClone = structuredClone;
const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
/** Objects whose insides are the engine's, by their tags. */
const OPAQUE =
  /^(Promise|Weak\w+|FinalizationRegistry|Arguments|Module|Symbol|(Async)?Generator|.*Iterator.*|Intl\..+)$/;

const failure = (message: string): Error => new DOMException(message, 'DataCloneError');
const marked = (value: object, name: string): unknown =>
  (value as Anything)[privateSymbols[`${name}_private_symbol`] as symbol];

function describe(value: unknown): string {
  if (typeof value === 'function') return Function.prototype.toString.call(value);
  if (typeof value === 'symbol') return value.toString();
  const isPlain = !Array.isArray(value) && !/Iterator|Generator|Symbol|Module/.test(tagOf(value));
  return isPlain ? `#<${(value as object).constructor?.name ?? 'Object'}>` : `[object ${tagOf(value)}]`;
}

/** Objects that hold no others are copied by the browser. */
const isLeaf = (value: object): boolean =>
  [types.isDate, types.isRegExp, types.isBoxedPrimitive, types.isArrayBuffer].some((is) => is(value));

/** The browser's own would turn Node's Blob or URL into `{}`, refuse `process.env`, and word its errors otherwise. */
function copyOf(node: NodeLoader, root: unknown): unknown {
  const copies = new Map<unknown, unknown>();
  const remember = <T>(value: object, made: T): T => (copies.set(value, made), made);
  const define = (target: object, key: string, value: unknown, enumerable: boolean): unknown =>
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

  function copyNodes(value: Anything, mode: number): unknown {
    if (mode === TRANSFER_MODES.kTransferable)
      throw failure('Object that needs transfer was found in message but not listed in transferList');
    if (!(mode & TRANSFER_MODES.kCloneable)) throw failure('Cannot clone object of unsupported type.');
    const { kClone, kDeserialize } = node.require<Protocol>('internal/worker/js_transferable');
    const { data, deserializeInfo } = (value[kClone] as () => { data: unknown; deserializeInfo: string })();
    const [id = '', name = ''] = deserializeInfo.split(':');
    const Class = name === 'DOMException' ? DOMException : node.require<Anything>(id)[name];
    const made = remember(value, new (Class as new () => Anything)());
    (made[kDeserialize] as (data: unknown) => void)(data);
    return made;
  }

  function copyError(error: Error): Error {
    const made = remember(error, new (ERRORS.find(({ name }) => name === error.name) ?? Error)());
    made.stack = typeof error.stack === 'string' ? error.stack : undefined;
    const [message, cause] = ['message', 'cause'].map((key) => Object.getOwnPropertyDescriptor(error, key));
    if (message && 'value' in message) define(made, 'message', String(message.value), false);
    if (cause && 'value' in cause) define(made, 'cause', copy(cause.value), false);
    return made;
  }

  function copyView(view: ArrayBufferView & { length?: number }): unknown {
    const View = Reflect.get(globalThis, tagOf(view)) as new (...args: unknown[]) => object;
    return remember(view, new View(copy(view.buffer), view.byteOffset, view.length ?? view.byteLength));
  }

  function copy(value: unknown): unknown {
    if (Object(value) !== value && typeof value !== 'symbol') return value;
    if (copies.has(value)) return copies.get(value);
    if (typeof value !== 'object' || !value || types.isProxy(value) || OPAQUE.test(tagOf(value)))
      throw failure(`${describe(value)} could not be cloned.`);

    const mode = marked(value, 'transfer_mode');
    if (typeof mode === 'number') return copyNodes(value as Anything, mode);
    if (value instanceof ArrayBuffer && value.detached)
      throw failure('An ArrayBuffer is detached and could not be cloned.');
    const secret = /^(KeyObject|CryptoKey)$/.test(tagOf(value)) && copyOfKey(node, value);
    if (secret) return remember(value, secret);
    if (isLeaf(value)) return remember(value, browserClone(value));
    if (ArrayBuffer.isView(value)) return copyView(value);
    if (types.isNativeError(value)) return copyError(value as Error);
    if (types.isMap(value)) {
      const made = remember(value, new Map());
      for (const [key, item] of [...Map.prototype.entries.call(value)]) made.set(copy(key), copy(item));
      return made;
    }
    if (types.isSet(value)) {
      const made = remember(value, new Set());
      for (const item of [...Set.prototype.values.call(value)]) made.add(copy(item));
      return made;
    }
    const made = remember(value, Array.isArray(value) ? new Array(value.length) : {}) as Anything;
    for (const key of Object.keys(value)) {
      const item = copy((value as Anything)[key]);
      if (key in made) define(made, key, item, true);
      else made[key] = item;
    }
    return made;
  }

  return copy(root);
}

function checkTransfer(item: object, i: number, all: object[]): asserts item is ArrayBuffer {
  if (marked(item, 'untransferable_object')) throw failure('Cannot transfer object of unsupported type.');
  if (Number(marked(item, 'transfer_mode')) & TRANSFER_MODES.kTransferable)
    throw notOffered(`Transferring a ${tagOf(item)}`);
  if (!types.isArrayBuffer(item)) throw failure('Found invalid value in transferList.');
  if (all.indexOf(item) < i) throw failure('Transfer list contains duplicate ArrayBuffer');
}

/** The native half of `structuredClone`. */
export function cloningBinding(node: NodeLoader): object {
  return {
    structuredClone(value: unknown, options?: { transfer?: object[] }): unknown {
      const transfer = options?.transfer ?? [];
      transfer.forEach(checkTransfer);
      const made = copyOf(node, value);
      browserClone(undefined, { transfer });
      return made;
    },
  };
}
