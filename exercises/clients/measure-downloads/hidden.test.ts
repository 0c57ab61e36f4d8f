import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { StatusError, TooLargeError, type Result } from './given/types.ts';
import { measureAll } from './solution/measure.ts';

type Reply = (response: ServerResponse) => void;

const whole =
  (text: string, status = 200): Reply =>
  (response) =>
    response.writeHead(status).end(text);
const unfinished =
  (text: string, status = 200): Reply =>
  (response) =>
    response.writeHead(status).write(text);

/** Counts turns instead of reading a clock, so a busy machine gets longer. */
async function until(done: () => boolean) {
  for (let turn = 0; turn < 100 && !done(); turn++) await sleep(5);
}

function summarise(result: Result<number>) {
  if (result.ok) return result.value;
  const { error } = result;
  if (error instanceof StatusError) return `StatusError ${error.status}`;
  if (error instanceof TooLargeError) return 'TooLargeError';
  return error instanceof Error ? 'Error' : 'not an Error';
}

/** Starts measureAll on one URL for each reply. */
async function start(replies: Reply[], concurrency: number, maxBytes = 1e6) {
  const requested: number[] = [];
  const open = new Map<number, ServerResponse>();
  const server = createServer((request, response) => {
    if (request.url === '/ping') return response.end();
    const index = Number(request.url?.slice(1));
    requested.push(index);
    open.set(index, response);
    response.on('close', () => open.delete(index));
    replies[index](response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  let outcome: unknown;
  const urls = replies.map((_, index) => `${base}/${index}`);
  measureAll(urls, { concurrency, maxBytes })
    .then((results) => (outcome = Array.from(results, summarise)))
    .catch((error) => (outcome = `rejected with ${error}`));

  return {
    open,
    started: () => requested.toSorted(),
    /** Gives requests that are already on their way the time to arrive. */
    async settle() {
      for (let i = 0; i < 3; i++) await (await fetch(`${base}/ping`)).text();
    },
    async results() {
      await until(() => outcome !== undefined);
      return outcome ?? 'still waiting';
    },
  };
}

describe('each download', () => {
  test('counts the bytes of each body', async () => {
    const replies = [whole('abc'), whole('Ærø'), whole('x'.repeat(150_000))];
    const run = await start([...replies, whole('', 204)], 1);
    expect(
      await run.results(),
      'results for "abc", "Ærø", 150,000 bytes and a 204',
    ).toEqual([3, 5, 150_000, 0]);
    expect(run.started(), 'the URLs requested').toEqual([0, 1, 2, 3]);
  });

  test('resolves to an empty list for no URLs', async () => {
    const run = await start([], 3);
    expect(await run.results(), 'results for no URLs').toEqual([]);
  });

  test('reports a status that is not a success', async () => {
    const replies = [404, 201, 300, 304].map((status) => whole('hi', status));
    const run = await start(replies, 1);
    expect(await run.results(), 'results for 404, 201, 300, 304').toEqual([
      'StatusError 404',
      2,
      'StatusError 300',
      'StatusError 304',
    ]);
  });

  test('allows exactly maxBytes, and no more', async () => {
    for (const max of [4, 100_000]) {
      const replies = [max, max + 1].map((size) => whole('x'.repeat(size)));
      const run = await start(replies, 2, max);
      expect(
        await run.results(),
        `results for ${max} and ${max + 1} bytes, with maxBytes: ${max}`,
      ).toEqual([max, 'TooLargeError']);
    }
  });

  test('carries on after a connection fails', async () => {
    const hangUp: Reply = (response) => response.destroy();
    const breakOff: Reply = (response) =>
      response.write('half', () => response.destroy());
    const run = await start([hangUp, breakOff, whole('fine')], 1);
    expect(
      await run.results(),
      'results for a hang-up, a body that breaks off, and "fine"',
    ).toEqual(['Error', 'Error', 4]);
  });

  test('stops a download as soon as it is too large', async () => {
    const run = await start([unfinished('x'.repeat(60)), whole('ok')], 1, 50);
    const what = 'a body that sends 60 bytes and never ends, with maxBytes: 50';
    expect(await run.results(), `results for ${what}, then "ok"`).toEqual([
      'TooLargeError',
      2,
    ]);
    await until(() => run.open.size === 0);
    expect(run.open.size, `responses left open after ${what}`).toBe(0);
  });

  test('lets go of an error page without waiting for it', async () => {
    // Holding the responses stops the garbage collector from closing them.
    const held: Promise<Response>[] = [];
    const realFetch = fetch;
    vi.stubGlobal('fetch', (...args: Parameters<typeof fetch>) => {
      held.push(realFetch(...args));
      return held.at(-1);
    });
    onTestFinished(() => void vi.unstubAllGlobals());

    const pages = [503, 404].map((status) => unfinished('<h1>', status));
    const run = await start(pages, 2);
    const what = 'a 503 and a 404 whose bodies never end';
    expect(await run.results(), `results for ${what}`).toEqual([
      'StatusError 503',
      'StatusError 404',
    ]);
    await until(() => run.open.size === 0);
    expect(run.open.size, `responses left open after ${what}`).toBe(0);
  });
});

describe('together', () => {
  test('keeps the results in the order of the URLs', async () => {
    const run = await start([unfinished('a'), whole('bb'), whole('ccc')], 5);
    await until(() => run.started().length === 3);
    await run.settle();
    run.open.get(0)?.end();
    expect(
      await run.results(),
      'results for 1, 2 and 3 bytes, when the first finishes last',
    ).toEqual([1, 2, 3]);
  });

  test('never has more downloads in progress than the limit', async () => {
    for (const concurrency of [1, 3]) {
      const run = await start(Array(6).fill(unfinished('a')), concurrency);
      await until(() => run.started().length >= concurrency);
      await run.settle();
      expect(
        run.started(),
        `the URLs requested with concurrency: ${concurrency}, while no body has ended`,
      ).toEqual([0, 1, 2].slice(0, concurrency));
    }
  });

  test('starts the next download as soon as a place is free', async () => {
    const run = await start(Array(5).fill(unfinished('a')), 2);
    await until(() => run.started().length >= 2);
    expect(
      run.started(),
      'the first URLs requested with concurrency: 2',
    ).toEqual([0, 1]);
    for (const index of [1, 2, 3]) {
      run.open.get(index)?.end();
      await until(() => run.started().length >= index + 2);
      expect(
        run.started(),
        `the URLs requested with concurrency: 2, once ${index} has ended and 0 has not`,
      ).toEqual([0, 1, 2, 3, 4].slice(0, index + 2));
    }
    for (const response of run.open.values()) response.end();
    expect(await run.results(), 'the results').toEqual([1, 1, 1, 1, 1]);
  });
});
