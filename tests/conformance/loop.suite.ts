import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { scrypt } from 'node:crypto';
import events, { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import readline from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import timers, { setTimeout as sleep } from 'node:timers/promises';
import util from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

function thrownBy(act: () => unknown) {
  try {
    act();
  } catch (error: any) {
    return error.code ?? error.name;
  }
}

async function listening<S extends net.Server>(server: S) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => (server.close() as any).closeAllConnections?.());
  return (server.address() as net.AddressInfo).port;
}

describe('ticks', () => {
  test('wait for the whole chain of promises', async () => {
    await sleep(1);
    const order: string[] = [];
    process.nextTick(() => order.push('tick'));
    for (const step of ['a', 'b']) order.push(await step);
    await sleep(1);
    expect(order).toEqual(['a', 'b', 'tick']);
  });

  test('go before promises after a callback', async () => {
    const order: string[] = [];
    setTimeout(() => {
      void Promise.resolve().then(() => order.push('promise'));
      process.nextTick(() => order.push('tick'));
    });
    await sleep(1);
    expect(order).toEqual(['tick', 'promise']);
  });

  test('leave time to wait for listening after another await', async () => {
    const server = http.createServer().listen(0);
    await Promise.resolve();
    await once(server, 'listening');
    expect(server.close().listening).toBe(false);
  });

  test('leave time to read lines from an interface that an async function made', async () => {
    const open = async () => readline.createInterface({ input: Readable.from(['a\nb\n']) });
    expect(await Array.fromAsync(await open())).toEqual(['a', 'b']);
  });
});

describe('timers', () => {
  test('are `this` in their callbacks, and have ids', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const interval = setInterval(function (this: unknown) {
      clearInterval(Number(interval));
      resolve(this === interval);
    });
    expect(await promise).toBe(true);
  });

  test('are due after code has blocked, and follow immediates after I/O', async () => {
    const order: string[] = [];
    await timers.setImmediate();
    setTimeout(() => order.push('overdue'), 5);
    for (const end = Date.now() + 10; Date.now() < end;);
    await timers.setImmediate();
    await fs.promises.stat('.');
    setImmediate(() => order.push('immediate'));
    order.push(await sleep(0, 'timer'));
    expect(order).toEqual(['overdue', 'immediate', 'timer']);
  });

  test('come although code polls for them', async () => {
    let fired = false;
    setTimeout(() => (fired = true), 5);
    while (!fired) await timers.setImmediate();
    expect(fired).toBe(true);
  });

  test('fire while a password is hashed', async () => {
    await timers.setImmediate();
    const tick = sleep(1, 'timer');
    const hash = util.promisify(scrypt)('password', 'salt', 16);
    expect(await Promise.race([hash, tick])).toBe('timer');
    await hash;
  });

  test('take as long as they say, by every clock', async () => {
    const read = () => [
      Date.now(),
      +new Date(),
      performance.now(),
      Number(process.hrtime.bigint()) / 1e6,
      process.uptime() * 1000,
    ];
    const before = read();
    await sleep(30);
    for (const [i, after] of read().entries()) expect(after - before[i]!).toBeGreaterThan(28);
    expect([
      new Date().constructor === Date,
      new (class extends Date {})(5).getTime(),
      typeof Date(),
    ]).toEqual([true, 5, 'string']);
  });

  test('check their arguments', () => {
    for (const start of [queueMicrotask, setTimeout, setImmediate, process.nextTick] as any[])
      expect(thrownBy(() => start(1))).toBe('ERR_INVALID_ARG_TYPE');
  });
});

describe('aborts', () => {
  test('time out only after a whole number of milliseconds', () => {
    expect([1.5, NaN, -1, undefined, '50'].map((ms: any) => thrownBy(() => AbortSignal.timeout(ms)))).toEqual(
      [...Array(3).fill('ERR_OUT_OF_RANGE'), ...Array(2).fill('ERR_INVALID_ARG_TYPE')],
    );
  });

  test('have listeners that can be counted', () => {
    const { signal } = new AbortController();
    signal.addEventListener('abort', () => undefined);
    expect(events.getEventListeners(signal, 'abort')).toHaveLength(1);
  });

  test('give a reason that is an error, with a stack', () => {
    const { reason } = AbortSignal.abort();
    expect([typeof reason.stack, reason instanceof DOMException, util.types.isNativeError(reason)]).toEqual([
      'string',
      true,
      true,
    ]);
    expect(Object.getOwnPropertySymbols(reason)).toEqual([]);
    expect(new DOMException('m', { name: 'AbortError', cause: 1 })).toMatchObject({
      name: 'AbortError',
      cause: 1,
      code: 20,
    });
  });

  test('can be awaited, and combined', async () => {
    const either = AbortSignal.any([new AbortController().signal, AbortSignal.timeout(5)]);
    await util.aborted(either, either);
    expect(either.reason.name).toBe('TimeoutError');
  });
});

describe('channels', () => {
  test('keep copies of messages until someone listens, and close together', async () => {
    const { port1, port2 } = new MessageChannel();
    const sent = { n: 1 };
    for (; sent.n < 3; sent.n++) port1.postMessage(sent);
    port1.close();
    const heard: unknown[] = [];
    port2.onmessage = ({ data }) => {
      heard.push(data);
      process.nextTick(() => heard.push('tick'));
    };
    await once(port2, 'close');
    expect(heard).toEqual([{ n: 1 }, 'tick', { n: 2 }, 'tick']);
  });

  test('broadcast to the others of the same name', async () => {
    const [a, b] = [new BroadcastChannel('news'), new BroadcastChannel('news')];
    onTestFinished(() => [a, b].forEach((channel) => channel.close()));
    a.postMessage('hello');
    expect((await once(b, 'message'))[0].data).toBe('hello');
  });
});

describe('process', () => {
  test('gives a warning its detail', async () => {
    process.emitWarning('m', { code: 'C', detail: 'd' });
    expect((await once(process, 'warning'))[0]).toMatchObject({ name: 'Warning', code: 'C', detail: 'd' });
  });

  test('describes its use of memory', () => {
    expect(Object.keys(process.memoryUsage())).toEqual([
      'rss',
      'heapTotal',
      'heapUsed',
      'external',
      'arrayBuffers',
    ]);
  });

  test('takes its time zone from TZ', () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('TZ', 'America/New_York');
    const [skipped, repeated] = [new Date(2024, 2, 10, 2, 30), new Date('2024-11-03T01:30')];
    expect(
      [skipped, repeated, new Date('2024-01-02'), new Date('Jan 2 2024 10:00 +0100')].map((date) =>
        date.toISOString(),
      ),
    ).toEqual([
      '2024-03-10T07:30:00.000Z',
      '2024-11-03T05:30:00.000Z',
      '2024-01-02T00:00:00.000Z',
      '2024-01-02T09:00:00.000Z',
    ]);
    expect(String(skipped)).toBe('Sun Mar 10 2024 03:30:00 GMT-0400 (Eastern Daylight Time)');
    expect(new Date(repeated.setDate(4)).toISOString()).toBe('2024-11-04T06:30:00.000Z');

    vi.stubEnv('TZ', 'Asia/Tokyo');
    const epoch = new Date(0);
    expect([epoch.getHours(), epoch.getTimezoneOffset(), epoch.toLocaleTimeString('de')]).toEqual([
      9,
      -540,
      '09:00:00',
    ]);
    expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe('Asia/Tokyo');
    expect([Date.parse('nonsense'), new Date(NaN).getHours()]).toEqual([NaN, NaN]);
  });

  test('keeps only text in its environment', () => {
    const env = process.env as any;
    onTestFinished(() => void delete env.PROBE);
    const kept = [undefined, 5, 'a\0b'].map((value) => ((env.PROBE = value), env.PROBE));
    expect(kept).toEqual(['undefined', '5', 'a']);
    expect(thrownBy(() => (env.PROBE = Symbol()))).toBe('TypeError');
    expect(thrownBy(() => Object.defineProperty(env, 'PROBE', { value: 1 }))).toBe(
      'ERR_INVALID_OBJECT_DEFINE_PROPERTY',
    );
  });
});

describe('AsyncLocalStorage', () => {
  const storage = new AsyncLocalStorage<string>();
  const WAITS: Record<string, () => unknown> = {
    'a value': () => 1,
    'a thenable': () => ({ then: (go: () => void) => setImmediate(go) }),
    'a timer': () => sleep(1),
    'a file': () => fs.promises.stat('.'),
    'a stream': () => text(Readable.from(['a'])),
    'a web stream': () => new Response('a').text(),
    'several things': () => Promise.all([sleep(1), null]),
    'a promise from another context': () => storage.run('other', () => sleep(1)),
  };

  test.each(Object.keys(WAITS))('keeps each store across %s', async (name) => {
    const work = async () => {
      await WAITS[name]!();
      return [storage.getStore(), await Promise.resolve(WAITS[name]!()).then(() => storage.getStore())];
    };
    expect(await Promise.all([storage.run('a', work), storage.run('b', work), work()])).toEqual([
      ['a', 'a'],
      ['b', 'b'],
      [undefined, undefined],
    ]);
  });

  test('keeps it through generators, loops and disposal', async () => {
    async function* stores() {
      await using _ = { [Symbol.asyncDispose]: async () => void (await sleep(1)) };
      yield storage.getStore();
      yield* Readable.from([1]).map(() => storage.getStore()!);
    }
    const work = async () => {
      const seen = [];
      for await (const store of stores()) seen.push(store, storage.getStore());
      return [...seen, storage.getStore()].join('');
    };
    expect(await Promise.all([storage.run('a', work), storage.run('b', work)])).toEqual(['aaaaa', 'bbbbb']);
  });

  test('keeps it across waits that the language makes by itself', async () => {
    const shared = sleep(2);
    const work = async () => {
      {
        await using _ = { [Symbol.asyncDispose]: () => shared };
      }
      return [storage.getStore(), ...(await Array.fromAsync([sleep(1)], () => storage.getStore()))].join('');
    };
    expect(await Promise.all([storage.run('a', work), storage.run('b', work)])).toEqual(['aa', 'bb']);
  });

  test('gives a listener the store of whoever emits, unless it is bound', () => {
    const emitter = new EventEmitter();
    const seen: unknown[] = [];
    const note = () => void seen.push(storage.getStore());
    storage.run('a', () =>
      emitter.on('x', note).on('x', AsyncResource.bind(note)).on('x', AsyncLocalStorage.bind(note)),
    );
    storage.run('b', () => emitter.emit('x'));
    expect(seen).toEqual(['b', 'a', 'a']);
  });

  test('keeps requests apart', async () => {
    const port = await listening(
      http.createServer((request, response) =>
        storage.run(request.url!, async () => response.end(`${await text(request)} ${storage.getStore()}`)),
      ),
    );
    const ask = (name: string) =>
      storage.run(name, async () => {
        const response = await fetch(`http://127.0.0.1:${port}/${name}`, { method: 'POST', body: name });
        return `${await response.text()} ${storage.getStore()}`;
      });
    expect(await Promise.all(['a', 'b'].map(ask))).toEqual(['a /a a', 'b /b b']);
  });
});

describe('a server', () => {
  test('runs promises between a body and its end', async () => {
    const port = await listening(
      http.createServer(async (request, response) => {
        await null;
        response.end(String([request.complete, request.readableLength]));
      }),
    );
    const socket = net.connect(port, '127.0.0.1');
    socket.write('POST / HTTP/1.1\r\nHost: h\r\nConnection: close\r\nContent-Length: 2\r\n\r\nab');
    expect(await text(socket)).toMatch(/false,2$/);
  });

  test('closes a response after the promises that ended it', async () => {
    const server = http.createServer();
    const answered = fetch(`http://127.0.0.1:${await listening(server)}`).then((response) => response.text());
    const [, response] = await once(server, 'request');
    await sleep(1).then(() => void response.end('x'));
    await once(response, 'close');
    expect(await answered).toBe('x');
  });

  test('hands over the bytes that follow an upgrade', async () => {
    const server = http.createServer().on('upgrade', (_, socket, head) => socket.end(head));
    const socket = net.connect(await listening(server), '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: h\r\nConnection: upgrade\r\nUpgrade: echo\r\n\r\nhello');
    expect(await text(socket)).toBe('hello');
  });

  test('that resets straight after some data is heard to do so a turn later', async () => {
    const server = net.createServer((socket) =>
      socket.once('data', () => {
        socket.write('last');
        socket.resetAndDestroy();
      }),
    );
    const socket = net.connect(await listening(server), '127.0.0.1');
    socket.write('go');
    const order: string[] = [];
    socket.on('data', () => setImmediate(() => order.push('immediate')));
    order.push((await once(socket, 'error'))[0].code);
    expect(order).toEqual(['immediate', 'ECONNRESET']);
  });

  test('can be lenient', async () => {
    const server = http.createServer({ insecureHTTPParser: true }, (request, response) =>
      response.end(request.headers.a),
    );
    const socket = net.connect(await listening(server), '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: h\r\nConnection: close\r\nA: b\x01c\r\n\r\n');
    expect(await text(socket)).toContain('\r\n\r\nb\x01c');
  });

  test('can be read into a buffer of the client’s own', async () => {
    const port = await listening(net.createServer((socket) => socket.end('abcde')));
    const reads: string[] = [];
    const callback = (size: number, buffer: Uint8Array) => reads.push(String(buffer.subarray(0, size))) > 0;
    await once(
      net.connect({ port, host: '127.0.0.1', onread: { buffer: Buffer.alloc(2), callback } }),
      'close',
    );
    expect(reads).toEqual(['ab', 'cd', 'e']);
  });
});
