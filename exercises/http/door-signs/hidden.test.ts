import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { expect, onTestFinished, test } from 'vitest';
import { createHandler } from './solution/signs.ts';

const BEFORE = {
  Cellar: 'Stocktaking',
  Loft: 'Quiet',
  'R&D 100%': 'Demo',
  Den: '',
};
const LONG = 'z'.repeat(41);

async function start(staffKey = 'badge') {
  const signs = new Map(Object.entries(BEFORE));
  const handler = createHandler(signs, staffKey);
  const thrown: unknown[] = [];
  const server = serve({
    async fetch(request) {
      try {
        return await handler(request);
      } catch (error) {
        thrown.push(error);
        throw error;
      }
    },
    port: 0,
    hostname: '127.0.0.1',
  });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/sign`;

  async function send(query: string, init: RequestInit, call: string) {
    const response = await fetch(url + query, init);
    const { status, headers } = response;
    const body = await response.text();
    // serve would turn the answer's own error into a silent 500.
    if (thrown.length > 0) throw thrown[0];
    return { status, headers, body, call };
  }

  const get = (query: string) => send(query, {}, `\`GET /sign${query}\``);

  function put(query: string, body: string, key: string | null = staffKey) {
    const sent =
      key === staffKey
        ? 'the right key'
        : `${key === null ? 'no key' : `the key "${key}"`} (\`staffKey\` is "${staffKey}")`;
    const headers = new Headers(key === null ? {} : { 'Staff-Key': key });
    const call = `\`PUT /sign${query}\` with ${sent} and the body ${JSON.stringify(body)} (length ${body.length})`;
    return send(query, { method: 'PUT', headers, body }, call);
  }

  /** One request for each kind of refusal, with each method. */
  const refusals = [
    () => get(''),
    () => get('?room=Tower'),
    () => put('', 'Hi'),
    () => put('?room=Tower', 'Hi'),
    () => put('?room=Loft', 'Hi', 'guess'),
    () => put('?room=Loft', '', null),
    () => put('?room=Loft', LONG),
  ];
  return { signs, handler, get, put, refusals };
}

type Reply = { status: number; body: string; call: string };

function expectStatus({ status, call }: Reply, expected: number) {
  expect(status, `The status of ${call}`).toBe(expected);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function expectSign(reply: Reply, room: string, text: string) {
  expect(
    { status: reply.status, body: parse(reply.body) },
    `The answer to ${reply.call}, when that room's sign is "${text}"`,
  ).toEqual({ status: 200, body: { room, text } });
}

async function expectStored(
  room: string,
  body: string,
  text: string,
  key?: string,
) {
  const { put, signs } = await start(key);
  const reply = await put(`?room=${room}`, body);
  expectStatus(reply, 204);
  expect(Object.fromEntries(signs), `\`signs\`, after ${reply.call}`).toEqual({
    ...BEFORE,
    [room]: text,
  });
}

test("shows a room's sign", async () => {
  const { get, signs } = await start();
  expectSign(await get('?room=Cellar'), 'Cellar', 'Stocktaking');
  expectSign(await get('?screen=2&room=Loft'), 'Loft', 'Quiet');
  expectSign(await get('?room=R%26D%20100%25'), 'R&D 100%', 'Demo');
  signs.set('Loft', 'Say "hello"');
  const changed = await get('?room=Loft');
  changed.call += ' after a change to `signs`';
  expectSign(changed, 'Loft', 'Say "hello"');
});

test('shows a blank sign', async () => {
  const { get } = await start();
  expectSign(await get('?room=Den'), 'Den', '');
});

test('labels the sign as JSON', async () => {
  const { get } = await start();
  const { headers, call } = await get('?room=Loft');
  expect(
    headers.get('Content-Type')?.split(';')[0],
    `The \`Content-Type\` of the answer to ${call}`,
  ).toBe('application/json');
});

test('says that the sign must not be stored', async () => {
  const { get } = await start();
  for (const room of ['Loft', 'Den']) {
    const { headers, call } = await get(`?room=${room}`);
    expect(
      headers.get('Cache-Control'),
      `The \`Cache-Control\` of the answer to ${call}`,
    ).toBe('no-store');
  }
});

test('replaces a sign, and answers 204', async () => {
  await expectStored('Loft', 'Back at two', 'Back at two');
  await expectStored('Cellar', 'Café closed', 'Café closed', 'fob');
  await expectStored('Den', 'In use', 'In use');
});

test('clears a sign when the body is empty', async () => {
  await expectStored('Cellar', '', '');
});

test('keeps two overlapping changes apart', async () => {
  const { handler, signs } = await start();
  await Promise.all(
    ['Loft', 'Cellar'].map((room) =>
      handler(
        new Request(`http://localhost/sign?room=${room}`, {
          method: 'PUT',
          headers: { 'Staff-Key': 'badge' },
          body: `For the ${room}`,
        }),
      ),
    ),
  );
  expect(
    Object.fromEntries(signs),
    '`signs`, after a `PUT` for the Loft and one for the Cellar that were handled at the same time',
  ).toEqual({ ...BEFORE, Loft: 'For the Loft', Cellar: 'For the Cellar' });
});

test('trims the text before measuring and storing it', async () => {
  await expectStored('Loft', '\t Back  at\ntwo \r\n', 'Back  at\ntwo');
  await expectStored('Loft', `  ${'y'.repeat(40)}\n`, 'y'.repeat(40));
  await expectStored('Loft', '   ', '');
});

test('answers 400 when no room is named', async () => {
  const { get, put } = await start();
  for (const query of ['', '?room=', '?name=Loft']) {
    expectStatus(await get(query), 400);
    expectStatus(await put(query, 'Hi'), 400);
  }
});

test('answers 404 for a room that does not exist', async () => {
  const { get, put } = await start();
  for (const query of ['?room=Tower', '?room=constructor']) {
    expectStatus(await get(query), 404);
    expectStatus(await put(query, 'Hi'), 404);
  }
});

test('refuses a change without the right key', async () => {
  const { put } = await start();
  for (const key of [null, '', 'guess', 'BADGE', 'badg', 'badger']) {
    expectStatus(await put('?room=Loft', 'Party', key), 403);
  }
  expectStatus(await put('?room=Loft', '', null), 403);
  const keyless = await start('');
  expectStatus(await keyless.put('?room=Loft', 'Party', null), 403);
});

test('refuses a text that is longer than 40', async () => {
  const { put } = await start();
  for (const text of [LONG, LONG + LONG, '🎉'.repeat(21)]) {
    expectStatus(await put('?room=Loft', text), 400);
  }
  for (const text of ['y'.repeat(40), 'é'.repeat(40)]) {
    expectStatus(await put('?room=Loft', text), 204);
  }
});

test('checks the room, then the key, then the text', async () => {
  const { put } = await start();
  expectStatus(await put('', 'Hi', null), 400);
  expectStatus(await put('?room=Tower', 'Hi', null), 404);
  expectStatus(await put('?room=Tower', LONG), 404);
  expectStatus(await put('?room=Loft', LONG, null), 403);
  expectStatus(await put('?room=Loft', LONG, 'guess'), 403);
});

test('says what was wrong', async () => {
  const { put, refusals } = await start();
  for (const refusal of refusals) {
    const { body, call } = await refusal();
    expect(body.trim(), `The body of the answer to ${call}`).not.toBe('');
  }
  const said: string[] = [];
  for (const { body, call } of [
    await put('', 'Hi'),
    await put('?room=Tower', 'Hi'),
    await put('?room=Loft', 'Hi', null),
    await put('?room=Loft', LONG),
  ]) {
    expect(
      said,
      `The bodies of other kinds of refusal, which must differ from that for ${call}`,
    ).not.toContain(body);
    said.push(body);
  }
});

test('changes nothing when it refuses', async () => {
  const { signs, refusals } = await start();
  for (const refusal of refusals) {
    const { call } = await refusal();
    expect(Object.fromEntries(signs), `\`signs\`, after ${call}`).toEqual(
      BEFORE,
    );
  }
});
