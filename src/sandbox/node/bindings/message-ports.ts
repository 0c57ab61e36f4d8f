import type { EventLoop } from '../event-loop.ts';

/** The symbols under which Node's JavaScript gives a port its methods. */
export type PortSymbols = Record<'oninit' | 'handle_onclose', symbol>;

interface Mailbox {
  port: object;
  /** Null says that the other end has closed. */
  waiting: ({ data: unknown } | null)[];
  /** Whom its messages go to, itself aside. */
  group: Set<Mailbox>;
  isBroadcast: boolean;
  started: boolean;
  referenced: boolean;
}

const DISPATCH = Symbol.for('nodejs.internal.kHybridDispatch');

/** The native half of `MessageChannel` and `BroadcastChannel`, within the one thread that there is. */
export function messagePortsBinding(loop: EventLoop, symbols: PortSymbols): object {
  const open = new WeakMap<object, Mailbox>();
  const channels = new Map<string, Set<Mailbox>>();
  const call = (port: object, method: symbol, ...args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(port, method) as () => unknown, port, args);

  function deliver(box: Mailbox): void {
    if (!open.has(box.port) || box.waiting.length === 0 || (!box.started && box.waiting[0])) return;
    const message = box.waiting.shift();
    if (!message) return close(box);
    loop.afterTicks(() => deliver(box));
    call(box.port, DISPATCH, message.data, 'message');
  }

  function send(from: Mailbox, message: () => Mailbox['waiting'][number]): void {
    for (const box of from.group) if (box !== from) box.waiting.push(message());
    for (const box of from.group) loop.ifAlive(() => deliver(box));
  }

  function close(box: Mailbox): void {
    open.delete(box.port);
    box.group.delete(box);
    loop.release(box);
    if (!box.isBroadcast) send(box, () => null);
    loop.during('closing', () => call(box.port, symbols.handle_onclose));
  }

  function change(port: object, changes: Partial<Mailbox>): void {
    const box = open.get(port);
    if (!box) return;
    if (Object.assign(box, changes).referenced) loop.hold(box);
    else loop.release(box);
    loop.ifAlive(() => deliver(box));
  }

  class MessagePort {
    constructor() {
      throw Object.assign(new TypeError('Illegal constructor'), { code: 'ERR_CONSTRUCT_CALL_INVALID' });
    }

    postMessage(value: unknown, options?: Transferable[] | StructuredSerializeOptions): true | undefined {
      const data = structuredClone(value, Array.isArray(options) ? { transfer: options } : options);
      const box = open.get(this);
      if (box) send(box, () => ({ data: box.isBroadcast ? structuredClone(data) : data }));
      return box && true;
    }

    start(): void {
      change(this, { started: true });
    }

    close(): void {
      const box = open.get(this);
      if (box) close(box);
    }

    ref(): void {
      change(this, { referenced: true });
    }

    unref(): void {
      change(this, { referenced: false });
    }

    hasRef(): boolean | undefined {
      return open.get(this)?.referenced;
    }
  }

  function join(group: Set<Mailbox>, isBroadcast: boolean): object {
    const port = Object.create(MessagePort.prototype) as object;
    const box = { port, group, isBroadcast, waiting: [], started: false, referenced: false };
    open.set(port, box);
    group.add(box);
    call(port, symbols.oninit);
    return port;
  }

  class MessageChannel {
    readonly #group = new Set<Mailbox>();
    port1 = join(this.#group, false);
    port2 = join(this.#group, false);
  }

  return {
    MessagePort,
    MessageChannel,
    stopMessagePort: (port: object) => change(port, { started: false }),
    broadcastChannel(name: string): object {
      const group = channels.get(name) ?? new Set();
      channels.set(name, group);
      return join(group, true);
    },
  };
}
