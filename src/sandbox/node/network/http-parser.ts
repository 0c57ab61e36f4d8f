import { httpMethods } from 'node-facts';
import { methodNames, Parser } from './llhttp.ts';

export const LARGEST_HEAD = 16 * 1024;

/** Node's JavaScript puts its callbacks on a parser at these indexes. */
const HOOKS = {
  kOnMessageBegin: 0,
  kOnHeaders: 1,
  kOnHeadersComplete: 2,
  kOnBody: 3,
  kOnMessageComplete: 4,
  kOnExecute: 5,
  kOnTimeout: 6,
};
const now = performance.now.bind(performance);
const KINDS = { REQUEST: 1, RESPONSE: 2 };

/** A server's connections, by how far each has got with a request. */
class ConnectionsList {
  readonly parsers = new Set<HTTPParser>();

  all(): HTTPParser[] {
    return [...this.parsers];
  }

  idle(): HTTPParser[] {
    return this.all().filter((parser) => parser.startedAt === undefined);
  }

  expired(headersMs: number, requestMs: number): HTTPParser[] {
    return this.all().filter((parser) => {
      const elapsed = now() - (parser.startedAt ?? Infinity);
      const late = (limit: number): boolean => limit > 0 && elapsed > limit;
      if (parser.expired || !((!parser.hasHead && late(headersMs)) || late(requestMs))) return false;
      return (parser.expired = true);
    });
  }
}

class HTTPParser {
  [hook: number]: ((...args: unknown[]) => unknown) | null;
  /** When the message being read began. A new connection counts as having begun one. */
  startedAt: number | undefined;
  hasHead = false;
  expired = false;
  #parser: Parser | undefined;
  #connections: ConnectionsList | undefined;

  initialize(
    kind: number,
    _resource: unknown,
    largestHead: number,
    _lenient: number,
    connections?: ConnectionsList,
  ): void {
    const isRequest = kind === KINDS.REQUEST;
    const begin = (): unknown => Object.assign(this, { startedAt: now(), hasHead: false, expired: false });
    begin();
    this.#connections = connections;
    connections?.parsers.add(this);
    this.#parser?.dispose();
    this.#parser = new Parser(
      isRequest ? 'request' : 'response',
      {
        onBegin: begin,
        onHead: ({ major, minor, headers, method, url, status, statusText, upgrade, keepAlive }) => {
          this.hasHead = true;
          const line = isRequest
            ? [method, url, undefined, undefined]
            : [undefined, undefined, status, statusText];
          return Number(
            this[HOOKS.kOnHeadersComplete]?.(major, minor, headers, ...line, upgrade, keepAlive) ?? 0,
          );
        },
        onBody: (bytes) => this[HOOKS.kOnBody]?.(bytes),
        onEnd: (trailers) => {
          this.startedAt = undefined;
          if (trailers.length > 0) this[HOOKS.kOnHeaders]?.(trailers, '');
          this[HOOKS.kOnMessageComplete]?.();
        },
      },
      largestHead || LARGEST_HEAD,
    );
  }

  execute(bytes: Uint8Array): number | Error | undefined {
    return this.#parser?.execute(bytes);
  }

  finish(): Error | undefined {
    const result = this.#parser?.execute();
    return result instanceof Error ? result : undefined;
  }

  remove(): void {
    this.#connections?.parsers.delete(this);
  }

  free(): void {
    // Node keeps the object for reuse, and `initialize` replaces the parser inside it.
  }

  close(): void {
    this.#parser?.dispose();
  }

  getCurrentBuffer(): Buffer {
    return Buffer.alloc(0);
  }

  // The socket is paused at the same time, which is what stops more from being read.
  pause(): void {}
  resume(): void {}
}

/** The native half of `node:http`. */
export function httpParserBinding(): object {
  const leniency = { kLenientNone: 0, kLenientAll: 1, kLenientHeaderValueRelaxed: 2 };
  return {
    HTTPParser: Object.assign(HTTPParser, HOOKS, KINDS, leniency),
    ConnectionsList,
    methods: httpMethods,
    allMethods: methodNames(),
  };
}
