import { constants } from 'node-facts';
import type { Runtime } from '../runtime.ts';
import { errno } from '../system-errors.ts';

const { signals } = constants.os;
const INVALID = errno('EINVAL');
const UNCATCHABLE = [signals.SIGKILL, signals.SIGSTOP];
/** With no listener these leave a Node process running. Any other ends it. */
const HARMLESS = ['SIGCHLD', 'SIGCONT', 'SIGPIPE', 'SIGURG', 'SIGUSR1', 'SIGWINCH', 'SIGXFSZ'];

/** One name's listeners, as Node's JavaScript registers them. They do not keep the process alive. */
class Signal {
  static readonly listening = new Set<Signal>();
  number = 0;
  onsignal?: (number: number) => void;

  start(number: number): number {
    if (UNCATCHABLE.includes(number)) return INVALID;
    this.number = number;
    Signal.listening.add(this);
    return 0;
  }

  close(): void {
    Signal.listening.delete(this);
  }

  unref(): void {}
}

export function listenForSignals({ node, process }: Runtime): void {
  node.addBindings({ signal_wrap: () => ({ Signal }) });
  const { startListeningIfSignal, stopListeningIfSignal } =
    node.require<Record<`${'start' | 'stop'}ListeningIfSignal`, () => void>>('internal/process/signal');
  process.on('newListener', startListeningIfSignal).on('removeListener', stopListeningIfSignal);
}

/** Sends the process a signal, by name or number. Returns 0, or an error's number. */
export function raise({ loop, hooks }: Runtime, signal: string | number, unheard = false): number {
  const [name, number] = Object.entries(signals).find((entry) => entry.includes(signal)) ?? [];
  if (!name || !number) return INVALID;

  const listeners = unheard ? [] : [...Signal.listening].filter((listener) => listener.number === number);
  for (const listener of listeners)
    loop.ifAlive(() => Signal.listening.has(listener) && listener.onsignal?.(number));
  if (listeners.length === 0 && !HARMLESS.includes(name)) hooks.killed(name, 128 + number);
  return 0;
}
