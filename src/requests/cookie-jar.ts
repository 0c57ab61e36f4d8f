import { parseCookieDate } from './cookie-date.ts';
import type { Header } from './request.ts';
import { parseSetCookie, refusalOf } from './set-cookie.ts';

export interface Cookie {
  name: string;
  value: string;
  path: string;
  partitioned: boolean;
  expiresAt: number;
  /** The Set-Cookie header that it came from. */
  source: string;
}

const LONGEST_LIFE_MS = 400 * 24 * 60 * 60 * 1000;
const MOST_COOKIES = 180;
const LONGEST_SHOWN = 60;

/** A browser's cookies for localhost, which counts as a secure origin. */
export class CookieJar {
  #cookies: Cookie[] = [];

  list(now = Date.now()): Cookie[] {
    return this.#cookies.filter(({ expiresAt }) => expiresAt > now);
  }

  clear(): void {
    this.#cookies = [];
  }

  /** Takes a response's cookies. Returns a note on each that was refused, or not taken as written. */
  receive(headers: Header[], requestPath: string, now = Date.now()): string[] {
    return headers.flatMap(([header, source]) => {
      if (header.toLowerCase() !== 'set-cookie') return [];
      const parsed = parseSetCookie(source);
      const called =
        parsed.name === '' ? 'A cookie with no name' : `The cookie “${parsed.name.slice(0, LONGEST_SHOWN)}”`;
      const refusal = refusalOf(parsed, source);
      if (refusal) return [`${called} was refused: ${refusal}`];

      const { name, value, attributes, ignored } = parsed;
      const written = attributes.get('path');
      const path = written?.startsWith('/') ? written : pathOnly(requestPath).replace(/\/[^/]*$/, '') || '/';
      const partitioned = attributes.has('partitioned');
      this.#store({ name, value, path, partitioned, source, expiresAt: expiryOf(attributes, now) }, now);
      return ignored.map((reason) => `${called} was accepted, but its ${reason}`);
    });
  }

  /** A cookie that replaces another keeps its place in the order. */
  #store(cookie: Cookie, now: number): void {
    const cookies = this.list(now);
    const at = cookies.findIndex(
      ({ name, path, partitioned }) =>
        name === cookie.name && path === cookie.path && partitioned === cookie.partitioned,
    );
    cookies[at < 0 ? cookies.length : at] = cookie;
    this.#cookies = cookies.filter(({ expiresAt }) => expiresAt > now).slice(-MOST_COOKIES);
  }

  /** The value of the Cookie header for a request. Empty if there is none to send. */
  headerFor(requestPath: string, now = Date.now()): string {
    const wanted = pathOnly(requestPath);
    return this.list(now)
      .filter(({ path }) => wanted === path || wanted.startsWith(path.replace(/\/?$/, '/')))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ name, value }) => (name === '' ? value : `${name}=${value}`))
      .join('; ');
  }
}

function pathOnly(target: string): string {
  return target.replace(/\?.*/s, '');
}

function expiryOf(attributes: Map<string, string>, now: number): number {
  const maxAge = attributes.get('max-age');
  const asked = maxAge ? now + Number(maxAge) * 1000 : parseCookieDate(attributes.get('expires') ?? '');
  return asked === undefined ? Infinity : Math.min(asked, now + LONGEST_LIFE_MS);
}
