import { isNamespace, printableNamespace } from '../../imports/namespaces.ts';
import type { NodeLoader } from '../loader.ts';
import { parseEnv } from '../parse-env.ts';

const FILTERS = { ALL_PROPERTIES: 0, ONLY_ENUMERABLE: 2, SKIP_SYMBOLS: 16 };
const PROMISE_STATES = { kPending: 0, kFulfilled: 1, kRejected: 2 };

/** Printed where Node would look inside a promise, an iterator or a weak collection. JavaScript cannot. */
const UNKNOWN = { [Symbol.for('nodejs.util.inspect.custom')]: (): string => '<unknown>' };

export function utilBinding(node: NodeLoader): object {
  return {
    constants: { ...FILTERS, ...PROMISE_STATES },
    privateSymbols: {
      arrow_message_private_symbol: Symbol('arrow'),
      transfer_mode_private_symbol: Symbol('transfer mode'),
      decorated_private_symbol: Symbol('decorated'),
      untransferable_object_private_symbol: Symbol('untransferable'),
    },
    parseEnv,
    isInsideNodeModules: () => false,
    getProxyDetails: (value: Record<string, unknown>, both: boolean) =>
      isNamespace(value) && !both ? printableNamespace(value) : undefined,
    getPromiseDetails: () => [PROMISE_STATES.kFulfilled, UNKNOWN],
    getConstructorName: (value: object) => Object.prototype.toString.call(value).slice(8, -1),

    previewEntries(value: object, saysKind: boolean): unknown {
      if (saysKind) return [[UNKNOWN], false];
      return value instanceof WeakMap ? [UNKNOWN, UNKNOWN] : [UNKNOWN];
    },

    getOwnNonIndexProperties: (value: object, filter: number) =>
      Reflect.ownKeys(value).filter((key) => {
        if (typeof key === 'symbol' ? filter & FILTERS.SKIP_SYMBOLS : /^(0|[1-9]\d*)$/.test(key))
          return false;
        return !(filter & FILTERS.ONLY_ENUMERABLE) || Object.prototype.propertyIsEnumerable.call(value, key);
      }),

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
