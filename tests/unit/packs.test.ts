import { expect, test } from 'vitest';
import { PACKS } from '../../src/engine/catalogue.ts';

const withNeeds = (name: string): string[] => [name, ...(PACKS[name]?.needs ?? []).flatMap(withNeeds)];

function packsFor(code: string) {
  const named = Object.entries(PACKS).filter(
    ([, { specifiers, trigger }]) =>
      trigger?.test(code) || specifiers.some((name) => code.includes(`"${name}"`)),
  );
  const all = new Set(named.flatMap(([name]) => withNeeds(name)));
  return [...all].filter((name) => /^(crypto|zlib|brotli|hono-extras)/.test(name)).sort();
}

test.each([
  ['read("hono"); await fetch(url.hash); verify(sign)', []],
  ['crypto.randomUUID()', ['crypto']],
  ['read("hono/request-id")', ['crypto']],
  ['read("node:crypto", "scrypt")', ['crypto', 'crypto-hashes']],
  ['read("hono/basic-auth")', ['crypto', 'crypto-hashes']],
  ['crypto.subtle.digest()', ['crypto', 'crypto-hashes', 'crypto-keys']],
  ['read("node:crypto", "createDecipheriv")', ['crypto', 'crypto-hashes', 'crypto-keys']],
  ['setHeader("Content-Encoding", "gzip")', ['zlib']],
  ['setHeader("content-encoding", "br")', ['brotli', 'zlib']],
  ['read("hono/compress")', ['hono-extras', 'zlib']],
])('%s downloads only the crypto and compression that it can use', (code, packs) => {
  expect(packsFor(code)).toEqual(packs);
});
