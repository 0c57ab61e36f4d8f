import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import type { Review } from './given/reviews.ts';
import { createApp } from './solution/app.ts';
import { readJson } from './solution/read-json.ts';

const JSON_TYPE = { 'Content-Type': 'application/json' };
const walk = z.object({ summit: z.string(), miles: z.number().default(1) });

/** A request whose body arrives in the given pieces, as they are asked for. */
function post(
  pieces: (string | Uint8Array)[],
  headers: Record<string, string> = JSON_TYPE,
) {
  let read = 0;
  const body = new ReadableStream<Uint8Array>(
    {
      pull(controller) {
        const piece = pieces[read++];
        if (piece === undefined) controller.close();
        else controller.enqueue(new Uint8Array(Buffer.from(piece)));
      },
    },
    { highWaterMark: 0 },
  );
  const init = { method: 'POST', headers, body, duplex: 'half' } as const;
  return { request: new Request('http://localhost/', init), reads: () => read };
}

async function expectRefusal(
  request: Request,
  maxBytes: number,
  status: number,
  what: string,
) {
  const result = await readJson(request, walk, maxBytes);
  expect(result, `readJson of ${what}, limit ${maxBytes}`).toMatchObject({
    ok: false,
    error: { status, message: expect.stringMatching(/\S/) },
  });
  return result.ok ? '' : result.error.message;
}

async function expectValue(
  request: Request,
  maxBytes: number,
  value: object,
  what: string,
) {
  const result = await readJson(request, walk, maxBytes);
  const call = `readJson of ${what}, limit ${maxBytes}`;
  expect(result, call).toEqual({ ok: true, value });
}

describe('readJson', () => {
  test('reads a valid body', async () => {
    for (const [type, value] of [
      ['application/json', { summit: 'Tryfan', miles: 4 }],
      ['Application/JSON; charset=utf-8', { summit: 'Suilven', miles: 12 }],
      ['application/json ; charset=utf-8', { summit: 'Pillar', miles: 9 }],
      ['application/geo+json', { summit: 'Cadair Idris', miles: 6 }],
    ] as const) {
      const text = JSON.stringify(value);
      const { request } = post([text], { 'Content-Type': type });
      await expectValue(request, 100, value, `${text} as ${type}`);
    }
  });

  test("gives the schema's output, not the raw body", async () => {
    const text = '{"summit":"Ben Hope","admin":true}';
    const value = { summit: 'Ben Hope', miles: 1 };
    const what = `${text}, for a schema with a default and no admin`;
    await expectValue(post([text]).request, 100, value, what);
  });

  test('refuses other media types without reading the body', async () => {
    for (const type of [
      'text/plain',
      'application/json-seq',
      'model/gltf+json',
      'text/plain; was=application/json',
      undefined,
    ]) {
      const headers: Record<string, string> = { 'Content-Length': '500' };
      if (type) headers['Content-Type'] = type;
      const { request, reads } = post(['{"summit":"a"}'.padEnd(500)], headers);
      const what = `500 bytes with ${type ?? 'no Content-Type'}`;
      await expectRefusal(request, 100, 415, what);
      expect(reads(), `chunks read from ${what}`).toBe(0);
    }
  });

  test('refuses a body that is not exactly one JSON value', async () => {
    const good = '{"summit":"a"}';
    for (const text of ['{"summit":', '', good + good, `${good} ok`]) {
      await expectRefusal(post([text]).request, 100, 400, `'${text}'`);
    }
  });

  test('refuses a request with no body', async () => {
    const init = { method: 'POST', headers: JSON_TYPE };
    const request = new Request('http://localhost/', init);
    await expectRefusal(request, 100, 400, 'a request whose body is null');
  });

  test('refuses the wrong shape, and names each wrong field', async () => {
    await expectRefusal(post(['null']).request, 100, 400, 'null');
    const text = '{"summit":3,"miles":"far"}';
    const message = await expectRefusal(post([text]).request, 100, 400, text);
    expect(message, `the message for ${text}`).toContain('summit');
    expect(message, `the message for ${text}`).toContain('miles');
  });

  test('refuses a declared length over the limit without reading', async () => {
    const headers = { ...JSON_TYPE, 'Content-Length': '300' };
    const { request, reads } = post(['{"summit":"a"}'.padEnd(300)], headers);
    await expectRefusal(request, 50, 413, 'a body that declares 300 bytes');
    expect(reads(), 'chunks read from that body').toBe(0);
  });

  test('refuses a large body that declares no length', async () => {
    const { request } = post([
      '{"summit":"',
      'm'.repeat(25),
      'm'.repeat(25),
      '"}',
    ]);
    await expectRefusal(request, 40, 413, '63 bytes in four chunks');
  });

  test('accepts exactly the limit, and not a byte more', async () => {
    const text = '{"summit":"Yewbarrow"}';
    const value = { summit: 'Yewbarrow', miles: 1 };
    const declared = { ...JSON_TYPE, 'Content-Length': '22' };
    for (const headers of [JSON_TYPE, declared]) {
      const what = `22 bytes with the headers ${JSON.stringify(headers)}`;
      await expectValue(post([text], headers).request, 22, value, what);
      await expectRefusal(post([text], headers).request, 21, 413, what);
    }
  });

  test('counts bytes, not characters', async () => {
    const { request } = post([`{"summit":"${'ŵ'.repeat(15)}"}`]);
    await expectRefusal(request, 35, 413, '28 characters in 43 bytes');
  });

  test('stops reading once the limit is passed', async () => {
    const { request, reads } = post(Array<string>(200).fill('x'.repeat(10)));
    await expectRefusal(request, 30, 413, '200 chunks of 10 bytes');
    expect(reads(), 'chunks read from that body').toBeLessThan(10);
  });

  test('joins chunks that split a character', async () => {
    for (const summit of ['Sgùrr Dearg', 'Moel Cynghorion ⛰']) {
      const bytes = Buffer.from(JSON.stringify({ summit }));
      const { request } = post([...bytes].map((byte) => Uint8Array.of(byte)));
      const what = `${summit}, sent a byte at a time`;
      await expectValue(request, 100, { summit, miles: 1 }, what);
    }
  });

  test('lets through an exception from the schema', async () => {
    const bug = new TypeError('a bug in the schema');
    const broken = z.unknown().transform(() => {
      throw bug;
    });
    await expect(
      readJson(post(['{}']).request, broken, 100),
      'readJson with a schema that throws',
    ).rejects.toBe(bug);
  });
});

describe('POST /reviews', () => {
  async function start() {
    const saved: Review[] = [];
    const app = createApp((review) => 70 + saved.push(review));
    const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    const send = (body: string, type = 'application/json') =>
      fetch(`http://127.0.0.1:${port}/reviews`, {
        method: 'POST',
        headers: { 'Content-Type': type },
        body,
      });
    return { send, saved };
  }

  test('saves a review, and answers 201 with its location', async () => {
    const { send, saved } = await start();
    const reviews = [
      { route: 'Pen y Fan', stars: 4 },
      { route: 'Kinder Scout', stars: 2 },
    ];
    for (const [i, review] of reviews.entries()) {
      const id = 71 + i;
      const response = await send(JSON.stringify(review).padEnd(199 + i));
      const call = `a POST of ${JSON.stringify(review)} in ${199 + i} bytes`;
      expect(response.status, `the status of ${call}`).toBe(201);
      expect(response.headers.get('Location'), `Location for ${call}`).toBe(
        `/reviews/${id}`,
      );
      expect(await response.json(), call).toEqual({ id, ...review });
    }
    expect(saved, 'the reviews passed to save').toEqual(reviews);
  });

  test('sends each refusal, and saves nothing', async () => {
    const { send, saved } = await start();
    const good = '{"route":"Mam Tor","stars":3}';

    const text = await send(good, 'text/plain');
    expect(text.status, 'the status for a review as text/plain').toBe(415);

    const wrong = await send('{"route":"Mam Tor","stars":9}');
    expect(wrong.status, 'the status for a review with 9 stars').toBe(400);
    expect(await wrong.text(), 'the body for 9 stars').toContain('stars');

    const large = await send(good.padEnd(201));
    expect(large.status, 'the status for a review of 201 bytes').toBe(413);

    expect(saved, 'the reviews passed to save').toEqual([]);
  });
});
