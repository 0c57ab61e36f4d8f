import { httpMethods } from 'node-facts';
import type { EventLoop } from '../event-loop.ts';
import { notOffered } from '../not-offered.ts';
import { methodNames, Parser, PAUSE } from './llhttp.ts';
import type { StreamHandle } from './stream-handle.ts';

const LARGEST_HEAD = 16 * 1024;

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
const KINDS = { REQUEST: 1, RESPONSE: 2 };
const LENIENCY = { kLenientNone: 0, kLenientAll: 1, kLenientHeaderValueRelaxed: 2 };

/** The native half of `node:http`. */
export function httpParserBinding(loop: EventLoop): object {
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
      const limits = requestMs > 0 && headersMs > requestMs ? [requestMs, headersMs] : [headersMs, requestMs];
      return this.all().filter((parser) => {
        const elapsed = loop.clock.peek() - (parser.startedAt ?? Infinity);
        const [headIsLate, allIsLate] = limits.map((limit) => limit > 0 && elapsed > limit);
        if (parser.expired || !((!parser.hasHead && headIsLate) || allIsLate)) return false;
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
    #inContext = loop.captureContext();
    #consumed: StreamHandle | undefined;
    #consuming: Buffer | undefined;
    #paused = false;

    initialize(
      kind: number,
      _resource: unknown,
      largestHead: number,
      leniency: number,
      connections?: ConnectionsList,
    ): void {
      if (leniency === LENIENCY.kLenientHeaderValueRelaxed) throw notOffered("httpValidation: 'relaxed'");
      const isRequest = kind === KINDS.REQUEST;
      const begin = (): unknown =>
        Object.assign(this, { startedAt: loop.clock.peek(), hasHead: false, expired: false });
      begin();
      this.#inContext = loop.captureContext();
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
              this.#call(HOOKS.kOnHeadersComplete, major, minor, headers, ...line, upgrade, keepAlive) ?? 0,
            );
          },
          onBody: (bytes) => {
            this.#call(HOOKS.kOnBody, bytes);
            this.#paused = this.#consuming !== undefined;
            return this.#paused && PAUSE;
          },
          onEnd: (trailers) => {
            this.startedAt = undefined;
            if (trailers.length > 0) this.#call(HOOKS.kOnHeaders, trailers, '');
            this.#call(HOOKS.kOnMessageComplete);
          },
        },
        largestHead || LARGEST_HEAD,
      );
      if (leniency === LENIENCY.kLenientAll) this.#parser.beLenient();
    }

    execute(bytes: Uint8Array): number | Error | undefined {
      return this.#parser?.execute(bytes);
    }

    finish(): Error | undefined {
      const result = this.#parser?.execute();
      return result instanceof Error ? result : undefined;
    }

    consume(handle: StreamHandle): void {
      this.#consumed = handle;
      handle.consumer = (bytes, done): void => this.#consume(bytes, 0, done);
    }

    unconsume(): void {
      if (this.#consumed) this.#consumed.consumer = undefined;
    }

    getCurrentBuffer(): Buffer {
      return Buffer.from(this.#consuming ?? []);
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

    // The socket is paused at the same time, which is what stops more from being read.
    pause(): void {}
    resume(): void {}

    /** With no JavaScript beneath it, Node's parser lets ticks and promises run after each piece of a body. */
    #consume(bytes: Buffer, from: number, done: () => void): void {
      const parser = this.#parser;
      let paused = false;
      this.#consuming = bytes;
      try {
        const result = parser?.execute(bytes.subarray(from)) ?? 0;
        [paused, this.#paused] = [this.#paused, false];
        if (result instanceof Error) {
          const { bytesParsed } = result as Error & { bytesParsed: number };
          this.#call(HOOKS.kOnExecute, Object.assign(result, { bytesParsed: from + bytesParsed }));
        } else if (!paused) this.#call(HOOKS.kOnExecute, from + result);
        else
          loop.afterTicks(() =>
            parser === this.#parser ? this.#consume(bytes, from + result, done) : done(),
          );
      } finally {
        this.#consuming = undefined;
        if (!paused) done();
      }
    }

    #call(hook: number, ...args: unknown[]): unknown {
      let result: unknown;
      this.#inContext(() => (result = this[hook]?.(...args)));
      return result;
    }
  }

  return {
    HTTPParser: Object.assign(HTTPParser, HOOKS, KINDS, LENIENCY),
    ConnectionsList,
    methods: httpMethods,
    allMethods: methodNames(),
  };
}
