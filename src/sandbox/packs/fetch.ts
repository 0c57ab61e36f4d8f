import sources from 'node-sources:fetch';
import type { Install } from '../modules.ts';
import { adapted } from '../node/adapted.ts';
import { lazyGlobals } from '../node/lazy-globals.ts';
import { isLoopback, unreachable } from '../node/network/hosts.ts';
import { undiciImports } from '../node/network/undici-imports.ts';

type Undici = Record<string, unknown> & { fetch: typeof fetch };

function isReachable({ protocol, hostname }: URL): boolean {
  if (!protocol.startsWith('http')) return true;
  return (
    protocol === 'http:' &&
    (['localhost', '0.0.0.0', '[::1]', '[::]'].includes(hostname) || isLoopback(hostname))
  );
}

/** Node's own fetch, undici, over the sandbox's sockets. The browser's classes would drop cookies. */
export const install: Install = ({ node }) => {
  node.addSources(adapted(sources, { modules: undiciImports(node) }));
  const { markTransferMode } = node.require<{ markTransferMode: unknown }>('internal/worker/js_transferable');
  node.addStandIns({ worker_threads: () => ({ markAsUncloneable: markTransferMode }) });

  const undici = node.require<Undici>('internal/deps/undici/undici');
  lazyGlobals(['CloseEvent', 'FormData', 'Headers', 'MessageEvent', 'Request', 'Response'], () => undici);

  // Not async, which would make it settle later than Node's.
  globalThis.fetch = function fetch(input, init = undefined): Promise<Response> {
    const address: unknown = input instanceof URL ? input.href : input instanceof Request ? input.url : input;
    const url = typeof address === 'string' && URL.parse(address);
    if (!url || isReachable(url) || init?.signal?.aborted) return undici.fetch(input, init);
    const cause = unreachable(url.origin);
    return Promise.reject(new TypeError(`fetch failed: ${cause.message}`, { cause }));
  };
};
