import { spawnSync } from 'node:child_process';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatBody } from '../../src/components/requests/format-body.ts';
import { CookieJar } from '../../src/requests/cookie-jar.ts';
import { parseRequest, toCurl, toWire } from '../../src/requests/request.ts';

describe('a request', () => {
  const wire = (text: string) => Buffer.from(toWire(parseRequest(text), 3000)).toString();

  test('gets a host and a length in bytes, and keeps its path as typed', () => {
    expect(wire('POST /a b/../%2F\nX-A: 1: 2\n\né\n\nend')).toBe(
      'POST /a%20b/../%2F HTTP/1.1\r\nHost: localhost:3000\r\nConnection: close\r\nContent-Length: 7\r\nX-A: 1: 2\r\n\r\né\n\nend',
    );
  });

  test('is sent in chunks if it says so', () => {
    expect(wire('PUT /\nTransfer-Encoding: chunked\n\nab')).toMatch(
      /close\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n0\r\n\r\n$/,
    );
  });

  test.each([
    ['GET http://example.com/', 'Start the path with a slash'],
    ['GET /\nno colon', 'This is not one: no colon'],
    ['GET /\nA: €', 'does not allow'],
    ['', 'is not a method'],
  ])('%j is refused', (text, says) => expect(() => parseRequest(text)).toThrow(says));

  test.skipIf(process.platform === 'win32')('as curl reaches the shell unchanged', () => {
    const command = toCurl(parseRequest(`PUT /../a[1]\nX-A: it's\n\n@$(x) "y"`), 3000);
    const { stdout } = spawnSync('sh', ['-c', `curl() { printf '%s\\n' "$@"; }; ${command}`], {
      encoding: 'utf8',
    });
    expect(stdout.trimEnd().split('\n')).toEqual([
      ...['-i', '-X', 'PUT', '--path-as-is', '--globoff', '-H', "X-A: it's", '-H', 'Content-Type:'],
      ...['--data-raw', '@$(x) "y"', 'http://localhost:3000/../a[1]'],
    ]);
  });
});

test.each([
  [['a=1', 'a=2', 'b=%20'], '/', 'a=2; b=%20'],
  [['a=1; Path=/', 'b=2; Path=/docs'], '/docs/x?y', 'b=2; a=1'],
  [['a=1; Path=/docs'], '/docsets', ''],
  [['a=1', 'a=; Max-Age=0'], '/', ''],
  [['a=1; Max-Age=1', 'b=1; Max-Age=60; Expires=Thu, 01 Jan 1970 00:00:00 GMT'], '/', 'b=1'],
  [
    ['a=1; Domain=example.com', 'b=1; SameSite=None', '__Host-c=1; Secure', '__Host-d=1; Secure; Path=/'],
    '/',
    '__Host-d=1',
  ],
])('after %j, a request for %s two seconds later carries %j', (cookies, path, header) => {
  const jar = new CookieJar();
  jar.receive(
    cookies.map((cookie) => ['Set-Cookie', cookie]),
    '/login',
    0,
  );
  expect(jar.headerFor(path, 2000)).toBe(header);
});

describe('the jar', () => {
  const DAY = 86_400_000;
  function after(...cookies: string[]) {
    const jar = new CookieJar();
    return {
      jar,
      notes: jar.receive(
        cookies.map((cookie) => ['Set-Cookie', cookie]),
        '/',
        0,
      ),
    };
  }

  test.each([
    [`a=${'x'.repeat(5000)}`, '5001 bytes, and the limit is 4096'],
    ['a=1; Partitioned', 'Partitioned needs Secure'],
    ['a=1; SameSite=none', 'SameSite=None needs Secure'],
    ['__secure-a=1', '__secure- needs Secure'],
    ['__Host-a=1; Secure; Path=/; Domain=localhost', 'no Domain'],
    ['__Http-a=1; Secure', 'needs HttpOnly'],
    ['=__Host-a', 'taken for a name'],
    ['a=1; Domain=example.com', 'Domain=example.com'],
    ['a=\x01', 'control character'],
    ['=', 'no name and no value'],
  ])('refuses cookie %#, and says why', (cookie, why) => {
    const { jar, notes } = after(cookie);
    expect(notes).toEqual([expect.stringContaining(why)]);
    expect(jar.list(0)).toEqual([]);
  });

  test.each([
    ['Expires=1970-01-01T00:00:00.000Z', Infinity, 'Expires is ignored'],
    ['Expires=30 Feb 1970 00:00:00', Infinity, 'Expires is ignored'],
    ['Max-Age=1.5', Infinity, 'Max-Age is ignored'],
    ['Max-Age=5; Max-Age=soon', 5000, 'Max-Age is ignored'],
    ['Expires=Friday, 02-Jan-70 00:00:00 +0500', DAY, undefined],
    ['Expires=Fri Jan  2 0:0:0 1970', DAY, undefined],
    ['Expires=01 Jan 69 00:00:00', 400 * DAY, undefined],
    [`Max-Age=${'9'.repeat(400)}`, 400 * DAY, undefined],
  ])('keeps cookie %# as long as a browser would', (attribute, expiresAt, note) => {
    const { jar, notes } = after(`a=1; ${attribute}`);
    expect(jar.list(0)).toMatchObject([{ expiresAt }]);
    expect(notes).toEqual(note ? [expect.stringContaining(note)] : []);
  });

  test('keeps a replaced cookie in its place, and drops the oldest when it is full', () => {
    expect(after('a=1', 'b=1', 'a=2').jar.headerFor('/', 0)).toBe('a=2; b=1');
    const { jar } = after(...Array.from({ length: 181 }, (_, i) => `c${i}=1`));
    expect(jar.headerFor('/', 0)).toMatch(/^c1=1; .* c180=1$/);
  });
});

describe('a JSON body', () => {
  const format = (body: string) =>
    formatBody({ headers: [['content-type', 'application/json; charset=utf-8']], body });

  test('is indented as JSON.stringify would', () => {
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
        expect(format(JSON.stringify(value))).toBe(JSON.stringify(value, null, 2));
      }),
      { seed: 1 },
    );
  });

  test('keeps its numbers and repeated keys, and is left alone if it does not parse', () => {
    expect(format('{"a":9007199254740993,"a":1.0}')).toBe('{\n  "a": 9007199254740993,\n  "a": 1.0\n}');
    expect(format('{"a":')).toBe('{"a":');
  });
});
