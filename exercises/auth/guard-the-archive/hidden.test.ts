import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { expect, onTestFinished, test } from 'vitest';
import type { Accounts } from './given/accounts.ts';
import { createHasher, type Hasher } from './given/hasher.ts';
import { requireRole } from './solution/guard.ts';

const hasherAt = (N: number) => createHasher({ N, r: 1, p: 1 });
const current = hasherAt(128);

/** Each account's password is its name followed by `:pw`. */
async function start(changes: Partial<Accounts & Hasher> = {}) {
  const row = async (name: string, roles: string[], N: number) => ({
    name,
    roles,
    hash: await hasherAt(N).hash(`${name}:pw`),
    disabled: name === 'retired',
  });
  const rows = await Promise.all([
    row('curator', ['listen', 'erase'], 128),
    row('listener', ['listen'], 128),
    row('founder', ['erase'], 16),
    row('volunteer', ['erase'], 64),
    row('auditor', ['erase'], 1024),
    row('retired', ['listen'], 16),
  ]);

  const seen = { hashes: 0, handled: 0, saved: [] as [string, string][] };
  let latest = { finished: 0 };
  function counted<T>(work: Promise<T>) {
    const request = latest;
    return work.finally(() => request.finished++);
  }
  const accounts: Accounts = {
    find: async (name) => rows.find((row) => row.name === name),
    async saveHash(name, hash, replaces) {
      const row = rows.find((row) => row.name === name);
      if (row?.hash === replaces) seen.saved.push([name, hash]);
    },
    ...changes,
  };
  const hasher: Hasher = {
    cost: current.cost,
    hash: (password) => counted(current.hash(password)),
    verify: (password, stored) => counted(current.verify(password, stored)),
    ...changes,
  };

  const app = new Hono().onError((error, c) =>
    error instanceof HTTPException ? error.getResponse() : c.text('', 500),
  );
  // A hash that ends after the answer has not made the caller wait.
  app.use(async (_, next) => {
    latest = { finished: 0 };
    await next();
    seen.hashes = latest.finished;
  });
  for (const role of ['listen', 'erase']) {
    app.get(`/${role}`, requireRole(role, accounts, hasher), (c) => {
      seen.handled++;
      return c.text(c.get('name'));
    });
  }
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  async function get(role: string, login?: string) {
    const response = await fetch(`http://127.0.0.1:${port}/${role}`, {
      headers: login ? { Authorization: `Basic ${btoa(login)}` } : {},
    });
    return {
      call: `a request that needs ${role}, with ${login ?? 'no credentials'}`,
      status: response.status,
      challenge: response.headers.get('WWW-Authenticate'),
      body: await response.text(),
    };
  }
  return { get, seen };
}

const envelope = (code: string) => ({
  error: { code, message: expect.any(String) },
});

test('lets an account with the role through, and names it', async () => {
  const { get } = await start();
  for (const [role, name] of [
    ['erase', 'curator'],
    ['listen', 'curator'],
    ['listen', 'listener'],
  ] as const) {
    const { call, ...reply } = await get(role, `${name}:${name}:pw`);
    expect(reply, call).toMatchObject({ status: 200, body: name });
  }
});

test('challenges a request with missing or malformed credentials', async () => {
  const { get, seen } = await start();
  for (const login of [undefined, 'curator']) {
    const { call, status, challenge, body } = await get('listen', login);
    expect(status, call).toBe(401);
    expect(challenge, `the challenge for ${call}`).toMatch(
      /^Basic realm="archive"/,
    );
    expect(JSON.parse(body), call).toEqual(envelope('unauthenticated'));
  }
  expect(seen.handled, 'calls of the handler').toBe(0);
});

test('answers 401 to a wrong password, whatever the roles', async () => {
  const { get, seen } = await start();
  for (const login of ['curator:listener:pw', 'curator:', 'listener:guess']) {
    const { call, status } = await get('erase', login);
    expect(status, call).toBe(401);
  }
  expect(seen.handled, 'calls of the handler').toBe(0);
});

test('answers 403 to a right password without the role', async () => {
  const { get, seen } = await start();
  for (const [role, name] of [
    ['erase', 'listener'],
    ['listen', 'auditor'],
  ] as const) {
    const { call, status, body } = await get(role, `${name}:${name}:pw`);
    expect(status, call).toBe(403);
    expect(JSON.parse(body), call).toEqual(envelope('forbidden'));
  }
  expect(seen.handled, 'calls of the handler').toBe(0);
});

test('gives one answer to unknown, disabled and mistaken callers', async () => {
  const { get } = await start();
  const { challenge, body } = await get('listen');
  for (const login of ['curator:guess', 'ghost:guess', 'retired:retired:pw']) {
    for (const role of ['listen', 'erase']) {
      const { call, ...reply } = await get(role, login);
      expect(reply, `${call} (retired is disabled)`).toEqual({
        status: 401,
        challenge,
        body,
      });
    }
  }
});

test('spends one hash on every refused name and password', async () => {
  const { get, seen } = await start();
  // Leave out any work that is done only once.
  await get('listen', 'stranger:guess');
  for (const login of ['curator:guess', 'ghost:guess', 'retired:retired:pw']) {
    const { call } = await get('listen', login);
    expect(seen.hashes, `hashes finished before answering ${call}`).toBe(1);
  }
});

test('replaces a hash that was made at a lower cost', async () => {
  for (const name of ['founder', 'volunteer']) {
    const { get, seen } = await start();
    const { call, status } = await get('erase', `${name}:${name}:pw`);
    expect(status, call).toBe(200);
    expect(seen.saved, `hashes saved for ${call}`).toEqual([
      [name, expect.stringMatching(/^scrypt\$128\$/)],
    ]);
    const works = await current.verify(`${name}:pw`, seen.saved[0]![1]);
    expect(works, 'whether the password matches the new hash').toBe(true);
  }
});

test('leaves alone a hash of the same or a higher cost', async () => {
  const { get, seen } = await start();
  for (const name of ['curator', 'auditor']) {
    const { call } = await get('erase', `${name}:${name}:pw`);
    expect(seen.saved, `hashes saved for ${call}`).toEqual([]);
  }
});

test('saves nothing after a 401', async () => {
  const { get, seen } = await start();
  for (const login of ['founder:guess', 'retired:retired:pw', 'ghost:guess']) {
    const { call } = await get('erase', login);
    expect(seen.saved, `hashes saved for ${call}`).toEqual([]);
  }
});

test('does not blame the caller when the server is broken', async () => {
  for (const method of ['find', 'verify', 'saveHash']) {
    const { get } = await start({
      [method]: () => Promise.reject(new Error(`${method} is broken`)),
    });
    const { call, status } = await get('erase', 'founder:founder:pw');
    expect(status, `${call}, when ${method} rejects`).toBe(500);
  }
});
