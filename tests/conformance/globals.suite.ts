import channels from 'node:diagnostics_channel';
import os from 'node:os';
import { isatty } from 'node:tty';
import util from 'node:util';
import { describe, expect, test } from 'vitest';

describe('structuredClone', () => {
  test('copies the environment', () => {
    expect(structuredClone(process.env)).toEqual({ ...process.env });
  });

  test("copies Node's own objects, however deep", async () => {
    const copy = structuredClone({
      list: [new File(['a'], 'a.txt'), new DOMException('m', 'AbortError')] as const,
    });
    expect([copy.list[0].name, await copy.list[0].text(), copy.list[1].code]).toEqual(['a.txt', 'a', 20]);
  });

  test.each([
    [Symbol('s'), 'Symbol(s) could not be cloned.'],
    [new WeakMap(), '#<WeakMap> could not be cloned.'],
    [new Proxy({}, {}), '#<Object> could not be cloned.'],
    [new URL('http://h'), 'Cannot clone object of unsupported type.'],
  ])('refuses case %#', (value, message) => {
    expect(() => structuredClone({ value })).toThrow(
      expect.objectContaining({ name: 'DataCloneError', message }),
    );
  });

  test('moves a buffer that is transferred', () => {
    const bytes = Uint8Array.of(1, 2);
    expect([...structuredClone(bytes, { transfer: [bytes.buffer] }), bytes.length]).toEqual([1, 2, 0]);
  });
});

describe('performance', () => {
  test('measures between marks, and tells an observer', async () => {
    const seen = new Promise<string[]>((resolve) =>
      new PerformanceObserver((list, observer) => {
        observer.disconnect();
        resolve(list.getEntries().map(({ name, duration }) => `${name} ${duration}`));
      }).observe({ entryTypes: ['measure'] }),
    );
    performance.mark('a', { startTime: 1 });
    performance.mark('b', { startTime: 3 });
    performance.measure('between', 'a', 'b');
    expect(await seen).toEqual(['between 2']);
  });

  test('agrees with the date', () => {
    const [before, now, after] = [Date.now(), performance.timeOrigin + performance.now(), Date.now()];
    expect(now).toBeGreaterThan(before - 1000);
    expect(now).toBeLessThan(after + 1000);
  });
});

describe('util', () => {
  test('sees through a proxy without setting off its traps', () => {
    const proxy = new Proxy({ a: 1 }, { ownKeys: () => [] });
    expect([util.types.isProxy(proxy), util.inspect(proxy)]).toEqual([true, '{ a: 1 }']);
    expect(util.types.isProxy(process.env)).toBe(false);
  });

  test('formats a URL by its own toString', () => {
    expect(util.format('%s', new URL('http://h/a'))).toBe('http://h/a');
  });

  test('compares lines', () => {
    expect(util.diff(['a', 'b'], ['a', 'c']).flat()).toEqual([0, 'a', 1, 'b', -1, 'c']);
  });
});

test("the globals are Node's", () => {
  const browsers = [
    'self',
    'location',
    'addEventListener',
    'requestAnimationFrame',
    'FileReader',
    'Temporal',
  ];
  expect(browsers.filter((name) => name in globalThis)).toEqual([]);
  expect('fromBase64' in Uint8Array).toBe(false);
  expect([navigator.userAgent, String(globalThis)]).toEqual(['Node.js/24', '[object global]']);
});

test('an error that a test makes has a frame', () => {
  expect(new Error('m').stack).toMatch(/^Error: m\n {4}at /);
});

test('WebAssembly is waited for', async () => {
  const empty = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
  expect((await WebAssembly.instantiate(empty)).instance).toBeInstanceOf(WebAssembly.Instance);
});

test('a channel reaches its subscribers', () => {
  const heard: unknown[] = [];
  channels.subscribe('orders', (message) => heard.push(message));
  channels.channel('orders').publish(7);
  expect(heard).toEqual([7]);
});

test('the machine can be described', () => {
  expect([os.totalmem() >= os.freemem(), os.loadavg().length, isatty(-1)]).toEqual([true, 3, false]);
});
