import type { Job, Libraries, PageMessage, WorkerMessage } from '../sandbox/messages.ts';
import { PACER, Pacer } from './pacer.ts';
import { type Pace, paceOf } from './patience.ts';

/** No network of any kind. Workers inherit this policy from the frame that starts them. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src data:";

// A data: URL, because a blob: worker in a sandboxed frame is no secure context and has no Web Crypto.
const WORKER = `onmessage = ({ data, ports }) => {
  onmessage = null;
  try {
    (0, eval)('(() => {' + data + '\\nreturn sandbox; })()').start(ports[0]);
  } catch (error) {
    ports[0].postMessage({ type: 'fault', message: String(error) });
  }
};`;

const urlOf = (script: string): string =>
  JSON.stringify(`data:text/javascript,${encodeURIComponent(script)}`);

const PAGE = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  const workers = [];
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    const worker = new Worker(data === null ? ${urlOf(PACER)} : ${urlOf(WORKER)});
    workers.push(worker);
    worker.postMessage(data, ports);
  };
</script>`;

/**
 * A worker inside a frame with an origin of its own, good for one job. The page talks to the worker over
 * a private port, so nothing that learner code posts can be mistaken for a result.
 */
export class Frame {
  /** Whether its warm-up has failed, after which it takes no job. */
  isSpoilt = false;
  readonly #element = document.createElement('iframe');
  readonly #loaded = new Promise((resolve) => this.#element.addEventListener('load', resolve));
  readonly #pacer = new Pacer((port) => this.#startWorker(null, port));
  readonly #port: MessagePort;
  readonly #packs = new Set<string>();
  readonly #warming: ((trouble?: string) => void)[] = [];
  #warmed: Promise<void> | undefined;
  /** Why the worker could not be set up, kept for a job that comes later. */
  #fault: (WorkerMessage & { type: 'fault' }) | undefined;
  #listener: ((message: WorkerMessage) => void) | undefined;

  /** The pace of the frame's process, which the browser or the machine can hold up on its own. */
  readonly pace: Pace = paceOf(() => this.#pacer.runLap());

  /** A frame without a runtime can only be asked for its pace. */
  constructor(runtime?: string) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => this.#receive(data);
    this.#element.sandbox.add('allow-scripts');
    this.#element.hidden = true;
    this.#element.title = 'Code sandbox';
    this.#element.srcdoc = PAGE;
    if (runtime !== undefined) this.#startWorker(runtime, port2);
    document.body.append(this.#element);
  }

  #receive(message: WorkerMessage): void {
    if (message.type === 'warmed-up') {
      this.isSpoilt ||= message.trouble !== undefined;
      return this.#warming.shift()?.(message.trouble);
    }
    if (message.type === 'fault') {
      this.#fault = message;
      for (const settle of this.#warming.splice(0)) settle(message.message);
    }
    this.#listener?.(message);
  }

  /** Starts the job's worker, or with null a pacer. */
  #startWorker(runtime: string | null, port: MessagePort): void {
    void this.#loaded.then(() => this.#element.contentWindow?.postMessage(runtime, '*', [port]));
  }

  /** Has the worker load libraries. A pack that it already has is not sent again. */
  load({ packs, imports }: Libraries): void {
    const missing = packs.filter(({ name }) => !this.#packs.has(name));
    for (const { name } of missing) this.#packs.add(name);
    if (missing.length > 0) this.#warmed = undefined;
    this.post({ type: 'libraries', libraries: { packs: missing, imports } });
  }

  /** Has the worker try out what it has loaded. Resolves once it has, or has been put to other use. */
  warmUp(): Promise<void> {
    return (this.#warmed ??= new Promise((resolve, reject) => {
      this.#warming.push((trouble) =>
        trouble ? reject(new Error(`The warm-up failed. ${trouble}`)) : resolve(),
      );
      if (this.#fault) this.#receive(this.#fault);
      else this.post({ type: 'warm-up' });
    }));
  }

  start(job: Job, listener: (message: WorkerMessage) => void): void {
    this.#listener = listener;
    if (this.#fault) listener(this.#fault);
    else this.post({ type: 'job', job });
  }

  post(message: PageMessage): void {
    this.#port.postMessage(message);
  }

  disconnect(): void {
    this.#port.onmessage = null;
    this.#port.close();
    this.#pacer.close();
    for (const settle of this.#warming.splice(0)) settle();
  }

  /** Removing the frame ends its worker, even one that is stuck in a loop. */
  destroy(): void {
    this.disconnect();
    this.#element.remove();
  }
}
