import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { DatabaseSync } from 'node:sqlite';
import { serve } from '@hono/node-server';
import { expect, onTestFinished, test } from 'vitest';
import { TABLE } from './given/cues.ts';
import { createApp } from './solution/app.ts';

const FIELDS = { text: 'Run!', speaker: 'Pilot', startMs: 500, endMs: 900 };
const CUE = { id: 5, ...FIELDS, version: 3 };
const OTHER = { ...CUE, id: 6, text: 'Where?' };
const EDIT = { text: 'Wait.', speaker: null, startMs: 0, endMs: 70 };

/** Serves CUE and OTHER. `meanwhile` is SQL to run during a spellcheck. */
async function start(meanwhile?: string) {
  const db = new DatabaseSync(':memory:');
  db.exec(TABLE);
  const insert = db.prepare('INSERT INTO cues VALUES (?, ?, ?, ?, ?, ?)');
  for (const cue of [CUE, OTHER]) insert.run(...Object.values(cue));

  const app = createApp(db, async (text) => {
    await Promise.resolve();
    if (meanwhile) db.exec(meanwhile);
    return text.replaceAll('teh', 'the');
  });
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
  onTestFinished(() => {
    server.close();
    db.close();
  });
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  /** Sends a request, and checks the response and then the whole table. */
  return async function check(
    [method, path, json]: [string, string, object?],
    expected: { status?: number; body?: unknown },
    table: object[] = [CUE, OTHER],
  ) {
    const body = JSON.stringify(json);
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body,
    });
    const text = await response.text();
    const call = `${method} ${path} ${body ?? ''}`.trim();
    if (expected.status) {
      expect(response.status, `the status of ${call}`).toBe(expected.status);
    }
    if (expected.body) {
      expect(JSON.parse(text), `the body for ${call}`).toEqual(expected.body);
    }
    const rows = db.prepare(`
      SELECT id, text, speaker, start_ms AS startMs, end_ms AS endMs, version
      FROM cues ORDER BY id`);
    const stored = rows.all().map((row) => ({ ...row }));
    expect(stored, `the table after ${call}`).toEqual(table);
  };
}

function refusal(status: number, code: string) {
  return { status, body: { error: { code, message: expect.any(String) } } };
}
const CONFLICT = refusal(409, 'version_conflict');
const NOT_FOUND = refusal(404, 'not_found');

test('still answers GET with the cue, or with 404', async () => {
  const check = await start();
  await check(['GET', '/cues/6'], { status: 200, body: OTHER });
  await check(['GET', '/cues/7'], NOT_FOUND);
});

test('replaces a cue with PUT, and answers with the new version', async () => {
  const check = await start();
  for (const [version, edit] of [
    [3, EDIT],
    [4, FIELDS],
  ] as const) {
    const body = { id: 5, ...edit, version: version + 1 };
    await check(
      ['PUT', '/cues/5', { ...edit, version }],
      { status: 200, body },
      [body, OTHER],
    );
  }
});

test('changes only what a PATCH mentions, including null and 0', async () => {
  const check = await start();
  let body: object = CUE;
  let version = 3;
  for (const patch of [
    { text: 'Jump!' },
    { speaker: '' },
    { speaker: null },
    { startMs: 0 },
  ]) {
    const sent = { ...patch, version };
    body = { ...body, ...patch, version: ++version };
    await check(['PATCH', '/cues/5', sent], { status: 200, body }, [
      body,
      OTHER,
    ]);
  }
});

test('stores the text that comes back from the spellcheck', async () => {
  for (const method of ['PUT', 'PATCH']) {
    const check = await start();
    const sent = { ...FIELDS, text: 'To teh boats!', version: 3 };
    const body = { ...CUE, text: 'To the boats!', version: 4 };
    await check([method, '/cues/5', sent], { status: 200, body }, [
      body,
      OTHER,
    ]);
  }
});

test('deletes a cue at the right version', async () => {
  const check = await start();
  await check(['DELETE', '/cues/6?version=3'], { status: 204 }, [CUE]);
});

test('answers 400 without a version, or for a partial PUT', async () => {
  const check = await start();
  const invalid = refusal(400, 'invalid_request');
  await check(['PUT', '/cues/5', EDIT], invalid);
  await check(['PUT', '/cues/5', { text: 'Go.', version: 3 }], invalid);
  await check(['PATCH', '/cues/5', { text: 'Go.' }], invalid);
  await check(['DELETE', '/cues/5'], invalid);
});

test('answers 404 for a cue that does not exist', async () => {
  const check = await start();
  await check(['PUT', '/cues/8', { ...EDIT, version: 3 }], NOT_FOUND);
  await check(['PATCH', '/cues/9', { text: 'Go.', version: 1 }], NOT_FOUND);
  await check(['DELETE', '/cues/8?version=3'], NOT_FOUND);
});

test('answers 409 for any version but the stored one', async () => {
  const check = await start();
  for (const version of [2, 4]) {
    await check(['PUT', '/cues/5', { ...EDIT, version }], CONFLICT);
    await check(['PATCH', '/cues/5', { endMs: 950, version }], CONFLICT);
    await check(['DELETE', `/cues/5?version=${version}`], CONFLICT);
  }
});

test('checks the timing of the cue that would result', async () => {
  const check = await start();
  const invalid = refusal(400, 'invalid_timing');
  await check(['PUT', '/cues/5', { ...EDIT, endMs: 0, version: 3 }], invalid);
  await check(['PATCH', '/cues/5', { startMs: 900, version: 3 }], invalid);
  await check(['PATCH', '/cues/5', { endMs: 200, version: 3 }], invalid);

  const later = { startMs: 2000, endMs: 2001, version: 3 };
  await check(['PATCH', '/cues/5', later], { status: 200 }, [
    { ...CUE, ...later, version: 4 },
    OTHER,
  ]);
});

test('keeps a change that another server makes during the spellcheck', async () => {
  for (const method of ['PUT', 'PATCH']) {
    const check = await start(
      "UPDATE cues SET text = 'Hide!', version = 4 WHERE id = 5",
    );
    await check([method, '/cues/5', { ...EDIT, version: 3 }], CONFLICT, [
      { ...CUE, text: 'Hide!', version: 4 },
      OTHER,
    ]);
  }

  // Version 4 is wrong on arrival and right later. Whichever counts, the old
  // speaker must not be written back over the new one.
  const check = await start(
    "UPDATE cues SET speaker = 'Cook', version = 4 WHERE id = 5",
  );
  await check(['PATCH', '/cues/5', { text: 'Go.', version: 4 }], {}, [
    expect.not.objectContaining({ speaker: CUE.speaker, version: 5 }),
    OTHER,
  ]);
});

test('answers 404 when the cue is deleted during the spellcheck', async () => {
  for (const method of ['PUT', 'PATCH']) {
    const check = await start('DELETE FROM cues WHERE id = 5');
    await check([method, '/cues/5', { ...EDIT, version: 3 }], NOT_FOUND, [
      OTHER,
    ]);
  }
});
