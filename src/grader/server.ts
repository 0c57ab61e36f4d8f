import { type DraftRequest, toWire } from '../requests/request.ts';
import { RESPONSE_MS, transcribeRequests } from '../requests/transcript.ts';
import type { Start } from './app.ts';
import { within } from './patience.ts';
import type { Controls, Watch } from './supervise.ts';
import { appendChunk, type Chunk, type Disk, type Exchange, type Launch, type Outcome } from './verdict.ts';

export interface Listening {
  host: string;
  port: number;
}

/** A learner's program that is expected to listen, and the means to send it requests. */
export class RunningServer {
  /** Resolves when the program ends. */
  readonly outcome: Promise<Outcome>;
  /** Resolves to true when it first listens, or to false if it ends first. */
  readonly ready: Promise<boolean>;
  /** Where requests go. Of several servers, such as an app and a fake API, the one on port 3000 or else the last. */
  address: Listening | undefined;
  isListening = false;
  readonly #stopper = new AbortController();
  readonly #pending = new Map<number, (exchange: Exchange) => void>();
  #controls: Controls | undefined;

  constructor(
    start: Start,
    launch: Partial<Launch>,
    watch: Pick<Watch, 'onOutput' | 'onThrown' | 'signal'> & { onChange?: () => void },
  ) {
    const ready = Promise.withResolvers<boolean>();
    this.ready = ready.promise;
    this.outcome = start(launch, {
      signal: AbortSignal.any([this.#stopper.signal, ...(watch.signal ? [watch.signal] : [])]),
      onOutput: watch.onOutput,
      // The pause gives the program the chance to log it.
      onThrown: (thrown) => watch.onThrown && void this.pause().then(() => watch.onThrown?.(thrown)),
      onStart: (controls) => (this.#controls = controls),
      onExchange: (exchange) => this.#pending.get(exchange.consoleId ?? -1)?.(exchange),
      onListening: ({ host, port, open }) => {
        if (open && this.address?.port !== 3000) this.address = { host, port };
        if (port === this.address?.port) this.isListening = open;
        // The pause lets a second server start, and the first say that it has.
        void this.pause().then(() => ready.resolve(true));
        watch.onChange?.();
      },
    }).finally(() => {
      this.isListening = false;
      ready.resolve(false);
    });
  }

  /** Resolves when the exchange is over, however it ends. `onUpdate` sees it grow. */
  send(request: DraftRequest, onUpdate: (exchange: Exchange) => void = () => undefined): Promise<Exchange> {
    const { promise, resolve } = Promise.withResolvers<Exchange>();
    const id = this.#pending.size;
    const { host, port } = this.address ?? { host: '127.0.0.1', port: 3000 };
    let latest: Exchange = { id, startedAt: 0 };

    this.#pending.set(id, (exchange) => {
      onUpdate((latest = exchange));
      if (exchange.endedAt !== undefined) resolve(exchange);
    });
    this.#controls?.request({ id, host, port, bytes: toWire(request, port) });
    const ended = (): void => resolve({ ...latest, trouble: 'The server process ended' });
    this.outcome.then(ended, ended);
    return promise;
  }

  /** Resolves as the work does, or to undefined once the program has been given `ms` for it. */
  within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
    return this.#controls ? within(this.#controls.allow(ms), work, () => undefined) : work;
  }

  async pause(): Promise<void> {
    await this.#controls?.pause();
  }

  terminate(): void {
    this.#controls?.signal('SIGTERM');
  }

  kill(): void {
    this.#stopper.abort();
  }
}

/** Starts a server, sends it requests and stops it. The outcome's output is their transcript. */
export async function runRequests(
  start: Start,
  requests: string[],
  disk: Disk,
  watch: Watch = {},
): Promise<Outcome> {
  const output: Chunk[] = [];
  function onOutput(chunk: Chunk): void {
    if (chunk.text === '') return;
    appendChunk(output, chunk);
    watch.onOutput?.(chunk);
  }

  const server = new RunningServer(start, { disk }, { onOutput, signal: watch.signal });
  server.outcome.catch(() => undefined);
  const served = await server.ready;
  if (served) {
    const send = async (
      request: DraftRequest,
    ): Promise<{ response: Exchange['response']; incomplete: boolean }> => {
      let latest: Exchange | undefined;
      const ended = await server.within(
        RESPONSE_MS,
        server.send(request, (exchange) => (latest = exchange)),
      );
      await server.pause();
      return { response: latest?.response, incomplete: !ended || ended.trouble !== undefined };
    };
    await transcribeRequests(
      requests,
      send,
      (stream, text) => watch.signal?.aborted || onOutput({ stream, text }),
    );
    server.kill();
  }

  const outcome = await server.outcome;
  if (outcome.kind !== 'ran') return outcome;
  if (outcome.exitCode) onOutput({ stream: 'shell', text: `[exit code ${outcome.exitCode}]\n` });
  const stoppedByUs = outcome.ending === 'stopped' && !watch.signal?.aborted;
  return {
    ...outcome,
    output,
    exchanges: [],
    ...(stoppedByUs && { ending: 'finished', requestsSent: requests.length }),
  };
}
