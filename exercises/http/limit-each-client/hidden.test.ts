import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { expect, onTestFinished, test } from 'vitest';
import { rateLimit } from './solution/limit.ts';

/** A limited server with a clock that the test moves. The route awaits work. */
async function start(limit: number, windowMs: number, work = async () => {}) {
  const state = { elapsed: 0, handled: 0 };
  const app = new Hono();
  app.use(
    rateLimit({
      limit,
      windowMs,
      keyOf: (c) => c.req.query('client') ?? '',
      now: () => 1_234_567 + state.elapsed,
    }),
  );
  app.get('/forecast', async (c) => {
    state.handled += 1;
    await work();
    await new Promise((resolve) => setImmediate(resolve));
    return c.text(`forecast for ${c.req.query('client')}`);
  });
  app.get('/own', () => new Response('made by the route', { status: 202 }));
  app.get('/broken', () => Promise.reject(new Error('gauge is offline')));
  // As Hono's own handler does, less its logging. The task describes it.
  app.onError((error, c) =>
    error instanceof HTTPException
      ? error.getResponse()
      : c.text('Internal Server Error', 500),
  );

  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  async function get(client: string, at = 0, path = '/forecast') {
    state.elapsed = at;
    const url = `http://127.0.0.1:${port}${path}?client=${client}`;
    const response = await fetch(url);
    return {
      status: response.status,
      remaining: response.headers.get('X-RateLimit-Remaining'),
      retryAfter: response.headers.get('Retry-After'),
      body: await response.text(),
    };
  }

  /** Checks the status of a request by each client at each time, in turn. */
  async function expectStatuses(...steps: [string, number, number][]) {
    const story: string[] = [];
    for (const [client, at, status] of steps) {
      const request = `\`${client}\` at ${at} ms`;
      const earlier =
        story.length > 0 ? `, after requests from ${story.join(', ')}` : '';
      story.push(request);
      expect(
        (await get(client, at)).status,
        `The status of a request from ${request}${earlier}, with \`limit: ${limit}\` and \`windowMs: ${windowMs}\``,
      ).toBe(status);
    }
  }

  return { get, expectStatuses, state };
}

/** The body as JSON if it is JSON, so that a failure shows it either way. */
function parsed(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}

test('lets requests within the limit through to the route', async () => {
  const { get } = await start(3, 1000);
  for (const nth of ['first', 'second', 'third']) {
    const { status, body } = await get('skiff');
    expect(
      { status, body },
      `The response to the ${nth} request from the client \`skiff\`, with \`limit: 3\``,
    ).toEqual({ status: 200, body: 'forecast for skiff' });
  }
});

test('refuses requests over the limit, without running the route', async () => {
  for (const [limit, nth] of [
    [1, 'second'],
    [3, 'fourth'],
  ] as const) {
    const { get, state } = await start(limit, 1000);
    for (let n = 0; n < limit; n++) await get('ketch');
    const { status, body } = await get('ketch');
    const request = `a client's ${nth} request in one window, with \`limit: ${limit}\``;
    expect(status, `The status of ${request}`).toBe(429);
    expect(parsed(body), `The body of the response to ${request}`).toEqual({
      error: { code: 'rate_limited', message: expect.any(String) },
    });
    expect(
      state.handled,
      `The number of times that the route has run after ${request}`,
    ).toBe(limit);
  }
});

test('says how many requests remain', async () => {
  const { get } = await start(3, 1000);
  const seen = [];
  for (let n = 0; n < 5; n++) seen.push((await get('yawl')).remaining);
  expect(
    seen,
    "The `X-RateLimit-Remaining` header on each of a client's five requests in one window, with `limit: 3`",
  ).toEqual(['2', '1', '0', '0', '0']);
});

test('opens a new window as soon as the old one ends', async () => {
  const { expectStatuses } = await start(2, 5000);
  await expectStatuses(
    ['tug', 0, 200],
    ['tug', 3000, 200],
    ['tug', 4999, 429],
    ['tug', 5000, 200],
    ['tug', 5000, 200],
    ['tug', 5000, 429],
    ['tug', 23_000, 200],
    ['tug', 23_000, 200],
    ['tug', 27_999, 429],
  );
});

test('gives each client its own allowance and its own window', async () => {
  const { expectStatuses } = await start(1, 2000);
  await expectStatuses(
    ['scraper', 0, 200],
    ['scraper', 0, 429],
    ['lifeboat', 1500, 200],
    ['scraper', 2000, 200],
    ['lifeboat', 2000, 429],
    ['lifeboat', 3500, 200],
  );
});

test('gives the seconds left in Retry-After, rounded up', async () => {
  const { get } = await start(1, 30_000);
  await get('barge');
  for (const [at, seconds] of [
    [0, '30'],
    [11_800, '19'],
    [25_000, '5'],
    [29_999, '1'],
  ] as const) {
    const { retryAfter } = await get('barge', at);
    expect(
      retryAfter,
      `The \`Retry-After\` header on a refusal ${at} ms into a window, with \`windowMs: 30000\``,
    ).toBe(seconds);
  }
});

test('does not make the window longer when it refuses a request', async () => {
  const { expectStatuses } = await start(1, 4000);
  await expectStatuses(
    ['punt', 0, 200],
    ['punt', 2000, 429],
    ['punt', 3900, 429],
    ['punt', 4100, 200],
  );
});

test('counts and labels a request whatever the route answers', async () => {
  const { get } = await start(4, 1000);
  for (const [path, status, remaining, request] of [
    [
      '/own',
      202,
      '3',
      'first request, for which the route builds its own `Response`',
    ],
    ['/broken', 500, '2', 'second request, for which the route throws'],
    ['/missing', 404, '1', 'third request, for which there is no route'],
  ] as const) {
    const reply = await get('dory', 0, path);
    expect(
      { status: reply.status, 'X-RateLimit-Remaining': reply.remaining },
      `The response to a client's ${request}, with \`limit: 4\``,
    ).toEqual({ status, 'X-RateLimit-Remaining': remaining });
  }
});

test('counts requests that are still being handled', async () => {
  // The route waits until all four requests have reached it or been refused.
  const allIn = Promise.withResolvers<void>();
  let arrived = 0;
  const arrive = () => {
    if (++arrived === 4) allIn.resolve();
  };
  const { get } = await start(2, 1000, () => {
    arrive();
    return allIn.promise;
  });
  const replies = await Promise.all(
    [1, 2, 3, 4].map(() => get('trawler').finally(arrive)),
  );
  expect(
    replies
      .map(
        ({ status, remaining }) => `status ${status}, remaining ${remaining}`,
      )
      .sort(),
    'The status and `X-RateLimit-Remaining` of four requests that a client makes at once, with `limit: 2`, in sorted order',
  ).toEqual([
    'status 200, remaining 0',
    'status 200, remaining 1',
    'status 429, remaining 0',
    'status 429, remaining 0',
  ]);
});

test('keeps the counts of two limiters apart', async () => {
  const first = await start(1, 1000);
  const second = await start(1, 1000);
  await first.get('sloop');
  const { status } = await second.get('sloop');
  expect(
    status,
    "The status of a client's first request to one limiter, after it has used up its allowance with another",
  ).toBe(200);
});
