import { isNamespace, printableNamespace } from '../../imports/namespaces.ts';
import { callSites } from '../../stack.ts';
import type { NodeLoader } from '../loader.ts';
import { refusal } from '../not-offered.ts';
import { parseEnv } from '../parse-env.ts';
import { partsOfProxy } from '../proxies.ts';
import { TRANSFER_MODES } from '../structured-clone.ts';
import { privateSymbols } from './private-symbols.ts';
import { tagOf, types } from './types.ts';

const FILTERS = { ALL_PROPERTIES: 0, ONLY_ENUMERABLE: 2, SKIP_SYMBOLS: 16 };
const PROMISE_STATES = { kPending: 0, kFulfilled: 1, kRejected: 2 };
/** JavaScript cannot list an array's other keys without its indices, which for a large Buffer takes seconds. */
const LARGEST_LISTED_BYTES = 65_536;

/** Printed where Node would look inside a promise, an iterator or a weak collection. JavaScript cannot. */
const UNKNOWN = { [Symbol.for('nodejs.util.inspect.custom')]: (): string => '<unknown>' };

function getOwnNonIndexProperties(value: object, filter: number): PropertyKey[] {
  if (ArrayBuffer.isView(value) && value.byteLength > LARGEST_LISTED_BYTES) return [];
  const keys = Reflect.ownKeys(value);
  const lastIndex = keys.findLastIndex((key) => typeof key === 'string' && String(+key >>> 0) === key);
  return keys.slice(lastIndex + 1).filter((key) => {
    if (typeof key === 'symbol' && filter & FILTERS.SKIP_SYMBOLS) return false;
    return !(filter & FILTERS.ONLY_ENUMERABLE) || Object.prototype.propertyIsEnumerable.call(value, key);
  });
}

export function utilBinding(node: NodeLoader): object {
  return {
    constants: { ...FILTERS, ...PROMISE_STATES, ...TRANSFER_MODES },
    privateSymbols,
    parseEnv,
    getOwnNonIndexProperties,
    getCallSites: callSites,
    guessHandleType: refusal('A socket on a file descriptor'),
    isInsideNodeModules: () => false,
    getPromiseDetails: () => [PROMISE_STATES.kFulfilled, UNKNOWN],
    getConstructorName: (value: object) =>
      types.isSet(value) ? 'Set' : types.isMap(value) ? 'Map' : tagOf(value),

    getProxyDetails(value: Record<string, unknown>, withHandler = true): unknown {
      if (isNamespace(value) && !withHandler) return printableNamespace(value);
      const parts = partsOfProxy(value);
      return withHandler ? parts : parts?.[0];
    },

    previewEntries(value: object, saysKind: boolean): unknown {
      if (saysKind) return [[UNKNOWN], false];
      return value instanceof WeakMap ? [UNKNOWN, UNKNOWN] : [UNKNOWN];
    },

    defineLazyProperties(target: object, id: string, keys: string[], enumerable = true): void {
      for (const key of keys) {
        const set = (value: unknown): void =>
          void Object.defineProperty(target, key, { value, writable: true });
        const get = (): unknown => node.require<Record<string, unknown>>(id)[key];
        Object.defineProperty(target, key, { get, set, enumerable, configurable: true });
      }
    },
  };
}
