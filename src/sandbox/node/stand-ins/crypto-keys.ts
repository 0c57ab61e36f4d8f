import type { NodeLoader } from '../loader.ts';

type Keys = Record<string, ((key: unknown) => unknown) | undefined>;
type KeyClass = new (...parts: unknown[]) => object;

export interface KeyChecks {
  /** Node's own module of keys, once the crypto pack has loaded it. */
  loaded?: Keys;
}

/** What `util` and `assert` ask about keys. Until Node's own module is loaded, nothing can be one. */
export function keyChecks(): KeyChecks {
  const checks: KeyChecks = {};
  return new Proxy(checks, {
    get: (_, name: string) =>
      name === 'loaded' ? checks.loaded : (key: unknown): unknown => checks.loaded?.[name]?.(key) ?? false,
  });
}

/** Another KeyObject or CryptoKey for the same key, if `value` is one. */
export function copyOfKey(node: NodeLoader, value: object): object | undefined {
  const keys = node.require<KeyChecks>('internal/crypto/keys').loaded;
  if (keys?.isKeyObject?.(value))
    return new (value.constructor as KeyClass)(keys.getKeyObjectHandle?.(value));
  if (!keys?.isCryptoKey?.(value)) return undefined;
  const parts = ['Handle', 'Algorithm', 'UsagesMask', 'Extractable'].map((part) =>
    keys[`getCryptoKey${part}`]?.(value),
  );
  return new (keys.InternalCryptoKey as unknown as KeyClass)(...parts);
}
