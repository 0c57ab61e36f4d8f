import type { Exchange, HttpMessage } from '../../messages.ts';
import type { Runtime } from '../runtime.ts';
import { type Head, methodNames, Parser } from './llhttp.ts';

/** One end of a connection. */
export interface Tap {
  wrote: (bytes: Uint8Array) => void;
  closed: () => void;
}

const MOST_EXCHANGES = 500;
const LONGEST_BODY = { program: 4 * 1024, console: 64 * 1024 };
const MOST_UPDATES = 40;

/** Reads the HTTP that passes over the sockets, whatever sent it, and reports it to the page as it is written. */
export class Wiretap {
  /** The sockets that carry the console's requests, each with the page's id for its request. */
  readonly consoleSockets = new WeakMap<object, number>();
  readonly #runtime: Runtime;
  readonly #changed = new Set<Exchange>();
  #count = 0;
  #methods: string[] | undefined;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    runtime.resets.push(() => (this.#count = 0));
  }

  refused(socket: object | undefined, port: number): void {
    const exchange = this.#open(socket);
    if (exchange)
      this.#report({ ...exchange, endedAt: this.#now(), trouble: `Connection refused on port ${port}` });
    this.#flush();
  }

  /** Returns the client's end, then the server's. */
  connected(socket: object | undefined): [Tap, Tap] {
    const isConsole = socket !== undefined && this.consoleSockets.has(socket);
    const longest = LONGEST_BODY[isConsole ? 'console' : 'program'];
    const unanswered: Exchange[] = [];
    let asking: Exchange | undefined;
    const collect: Partial<Record<'request' | 'response', (bytes: Buffer) => boolean>> = {};

    const requests = new Parser('request', {
      onBegin: () => undefined,
      onHead: (head) => {
        asking = this.#open(socket);
        if (!asking) return 0;
        asking.request = {
          ...messageOf(head),
          method: (this.#methods ??= methodNames())[head.method] ?? '',
          path: head.url,
        };
        collect.request = collector(asking.request, longest);
        unanswered.push(asking);
        this.#report(asking);
        return 0;
      },
      onBody: (bytes) => asking && collect.request?.(bytes) && this.#report(asking),
      onEnd: () => this.#report(asking),
    });

    const responses = new Parser('response', {
      onBegin: () => undefined,
      onHead: (head) => {
        // A request too malformed to be read can still be answered.
        const exchange = unanswered[0] ?? this.#open(socket);
        if (!exchange || head.status < 200) return 0;
        unanswered[0] = exchange;
        exchange.response = { ...messageOf(head), status: head.status, statusText: head.statusText };
        const { request } = exchange;
        this.#runtime.thrown.sent({
          status: head.status,
          request: request && `${request.method} ${request.path}`,
        });
        collect.response = collector(exchange.response, longest);
        this.#report(exchange);
        return Number(exchange.request?.method === 'HEAD');
      },
      onBody: (bytes) => unanswered[0] && collect.response?.(bytes) && this.#report(unanswered[0]),
      onEnd: () => {
        const exchange = unanswered[0]?.response && unanswered.shift();
        if (exchange) this.#report(Object.assign(exchange, { endedAt: this.#now() }));
      },
    });

    const abandon = (trouble: string): void => {
      for (const exchange of unanswered.splice(0))
        this.#report({ ...exchange, endedAt: this.#now(), trouble });
      this.#flush();
    };
    const read = (parser: Parser, bytes: Uint8Array): void => {
      parser.execute(bytes);
      this.#flush();
    };
    return [
      {
        wrote: (bytes) => read(requests, bytes),
        closed(): void {
          requests.dispose();
          abandon('The client gave up');
        },
      },
      {
        wrote: (bytes) => read(responses, bytes),
        closed(): void {
          // A response with no length ends when its connection does.
          responses.execute();
          responses.dispose();
          abandon('The server closed the connection');
        },
      },
    ];
  }

  #now(): number {
    return this.#runtime.loop.clock.peek();
  }

  #open(socket: object | undefined): Exchange | undefined {
    const consoleId = socket && this.consoleSockets.get(socket);
    if (consoleId === undefined && this.#count >= MOST_EXCHANGES) return undefined;
    return { id: this.#count++, consoleId, startedAt: this.#now() };
  }

  #report(exchange: Exchange | undefined): void {
    if (exchange) this.#changed.add(exchange);
  }

  /** One write may hold a whole message, which the page then hears of once. */
  #flush(): void {
    for (const exchange of this.#changed) this.#runtime.send({ type: 'exchange', exchange });
    this.#changed.clear();
  }
}

function messageOf({ headers }: Head): HttpMessage {
  const pairs = headers.flatMap((name, i): [string, string][] =>
    i % 2 === 0 ? [[name, headers[i + 1] ?? '']] : [],
  );
  const encoding = pairs.find(([name]) => /^content-encoding$/i.test(name))?.[1] ?? '';
  const isCompressed = /\b(gzip|deflate|br|zstd)\b/i.test(encoding);
  return { headers: pairs, body: '', bytes: 0, ...(isCompressed && { compression: encoding }) };
}

/** Adds chunks to a message's body. The function returns whether the change is worth reporting. */
function collector(message: HttpMessage, longest: number): (bytes: Buffer) => boolean {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let chunks = 0;
  return (bytes) => {
    const room = message.compression ? 0 : Math.max(0, longest - message.bytes);
    message.body += decoder.decode(bytes.subarray(0, room), { stream: true });
    message.bytes += bytes.length;
    message.cut = !message.compression && message.bytes > longest;
    return ++chunks <= MOST_UPDATES;
  };
}
