import type { NodeLoader } from '../loader.ts';

type Members = Record<string, (...args: unknown[]) => unknown>;

/** undici requires crypto and zlib as it loads, and seldom uses them. These load the real ones when it does. */
export function undiciImports(node: NodeLoader): Record<string, () => object> {
  const late = (id: string, ready: Members = {}): object =>
    new Proxy(ready, {
      get(_, name: string): unknown {
        if (name === 'constants') return node.require<Members>(id)[name];
        return ready[name] ?? ((...args: unknown[]): unknown => node.require<Members>(id)[name]?.(...args));
      },
    });
  return {
    'node:crypto': () => late('crypto', { getHashes: () => ['sha256', 'sha384', 'sha512'] }),
    'node:zlib': () => late('zlib'),
  };
}
