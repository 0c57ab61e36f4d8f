import { type Pace, paceOf, runLap } from './patience.ts';

/** The script of a worker that is handed a port, and runs a lap for each message on it. */
export const PACER = `onmessage = ({ ports: [port] }) => {
  const runLap = ${runLap.toString()};
  port.onmessage = () => port.postMessage(runLap());
};`;

/** The page's side of such a worker, which is started only when the first lap is wanted. */
export class Pacer {
  readonly #startWorker: (port: MessagePort) => void;
  #port: MessagePort | undefined;
  #finishLap: (() => void) | undefined;

  constructor(startWorker: (port: MessagePort) => void) {
    this.#startWorker = startWorker;
  }

  runLap(): Promise<void> {
    if (!this.#port) {
      const { port1, port2 } = new MessageChannel();
      this.#port = port1;
      port1.onmessage = (): void => this.#finishLap?.();
      this.#startWorker(port2);
    }
    this.#port.postMessage(null);
    return new Promise((resolve) => (this.#finishLap = resolve));
  }

  /** Leaves no one waiting for a lap. */
  close(): void {
    this.#port?.close();
    this.#finishLap?.();
  }
}

const besideThePage = new Pacer((port) => {
  const script = new Blob([PACER], { type: 'text/javascript' });
  new Worker(URL.createObjectURL(script), { name: 'pacer' }).postMessage(null, [port]);
});

/** The pace of the page's own process, where the compiler and the type checker run. */
export const pagePace: Pace = paceOf(() => besideThePage.runLap());
