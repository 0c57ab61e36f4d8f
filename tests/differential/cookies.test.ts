import { createServer } from 'node:http';
import * as fc from 'fast-check';
import { chromium, type Page } from 'playwright-core';
import { beforeAll } from 'vitest';
import { findBrowser } from '../../src/cli/browser.ts';
import { listen } from '../../src/cli/listen.ts';
import { CookieJar } from '../../src/requests/cookie-jar.ts';
import { differential } from './compare.ts';

const PATHS = ['/', '/a', '/a/', '/a/b/c?x=/', '/ab'];
const DAY_MS = 86_400_000;

const pair = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('a=1', 'b=2', 'A=', ' c d = "x y" ', 'e==,=', 'f=\xc3\xa9') },
  { weight: 2, arbitrary: fc.constantFrom('__Host-g=1', '__secure-h=1', '__Http-i=1', '__Host-Http-j=1') },
  fc.constantFrom('alone', '=alone', '=', '', '=k=1', '__Host-l', 'm=1\t2', 'n=\x01', 'o=\x7f'),
  fc.constantFrom(`p=${'x'.repeat(4095)}`, `q=${'x'.repeat(4096)}`),
);
const ATTRIBUTES = [
  ['Secure', 'secure=no', 'Secure'],
  ['HttpOnly'],
  ['Partitioned'],
  ['SameSite=None', 'samesite = NONE', 'SameSite=Strict', 'SameSite=odd', 'SameSite=None; SameSite=Lax'],
  [
    'Path=/',
    'Path=/',
    'path=/a',
    'Path=/a/',
    'Path=a',
    'Path=',
    'Path="/"',
    'Path=/a; Path=x',
    `Path=/${'x'.repeat(1024)}`,
  ],
  [
    'Domain=example.com',
    'Domain=',
    'Domain=a.localhost',
    'Domain=LocalHost',
    'Domain=.localhost',
    'Domain=localhost:80',
  ],
  [
    'Max-Age=0',
    'Max-Age=-1',
    'Max-Age=864000',
    'Max-Age=99999999999',
    'Max-Age=1e6',
    'Max-Age=1.5',
    'Max-Age=',
  ],
  [
    'Thu, 01 Jan 1970 00:00:00 GMT',
    'Tuesday, 01-Jan-80 00:00:01 GMT',
    'Fri Jan  1 0:0:0 2100',
    '1 January 69 10:00:00',
    '1999-01-01T00:00:00.000Z',
    '01 Jan 1999',
    '31 Feb 1999 00:00:00',
    '01 Jan 1999 24:00:00',
    '0',
  ].map((date) => `Expires=${date}`),
  ['Unknown=1', ''],
];
const header = fc
  .tuple(
    pair,
    ...ATTRIBUTES.map((choices, i) =>
      fc.oneof(fc.constantFrom(...choices), { weight: i === 0 ? 1 : 2, arbitrary: fc.constant(undefined) }),
    ),
  )
  .map((parts) => parts.filter((part) => part !== undefined).join('; '));
const response = fc.record({
  path: fc.constantFrom(...PATHS),
  headers: fc.array(header, { minLength: 1, maxLength: 8, size: 'max' }),
});

let page: Page;
let toSet: string[] = [];

beforeAll(async () => {
  // Written by hand, since Node would not send some of these headers.
  const server = createServer(({ socket, headers, method }) => {
    const lines = method === 'POST' ? toSet.map((cookie) => `Set-Cookie: ${cookie}\r\n`) : [];
    const head = `HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\nCache-Control: no-store\r\nConnection: close\r\n${lines.join('')}\r\n`;
    socket.end(head + encodeURIComponent(headers.cookie ?? '') + '.', 'latin1');
  });
  const port = await listen(server, 0);
  const browser = await chromium.launch({ ...(await findBrowser()), timeout: 0 });
  page = await browser.newPage();
  await page.goto(`http://localhost:${port}/`, { timeout: 0 });
  return async () => {
    await browser.close();
    server.close().closeAllConnections();
  };
});

/** Whole days, however long the machine takes. */
const daysUntil = (time: number, now: number) =>
  Number.isFinite(time) ? Math.ceil((time - now) / DAY_MS - 0.5) : 'session';

differential('the cookie jar keeps and sends what Chromium does', {
  cases: response,
  runs: { quick: 15, long: 300 },
  batch: 15,
  async observe(responses) {
    const seen = { ours: [] as unknown[], real: [] as unknown[] };
    for (const { path, headers } of responses) {
      const now = Date.now();
      const jar = new CookieJar();
      jar.receive(
        headers.map((cookie) => ['Set-Cookie', cookie]),
        path,
        now,
      );
      seen.ours.push({
        sent: PATHS.map((path) => jar.headerFor(path, now)),
        lives: jar
          .list(now)
          .map(({ expiresAt }) => daysUntil(expiresAt, now))
          .sort(),
      });

      toSet = headers;
      await page.context().clearCookies();
      const sent = await page.evaluate(
        async ([first, ...paths]) => {
          await fetch(first!, { method: 'POST' });
          return Promise.all(
            paths.map(async (path) => decodeURIComponent((await (await fetch(path)).text()).slice(0, -1))),
          );
        },
        [path, ...PATHS],
      );
      const kept = await page.context().cookies();
      seen.real.push({
        sent,
        lives: kept.map(({ expires }) => daysUntil(expires < 0 ? Infinity : expires * 1000, now)).sort(),
      });
    }
    return seen;
  },
});
