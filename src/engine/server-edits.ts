/**
 * The calls to src/sandbox/thrown/watch.ts that are put into Hono, its server and Node's `Response` as they are
 * bundled. Each only listens, and hands on what it was given.
 */
import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

type Edit = [find: RegExp, put: string];

const WATCH = '$$trace.thrown';
const caught = (error: string, more = ''): string => `${WATCH}.caught(${error}, { byServer: true${more} })`;
const responding = (response: string): string => `${WATCH}.responding(${response}, c)`;

/** By how the file's path ends. */
const EDITS: Record<string, Edit[]> = {
  'hono/dist/compose.js': [[/context\.error = err;/g, `$& ${caught('err', ', context')};`]],
  'hono/dist/hono-base.js': [
    [/#handleError\(err, c\) \{/g, `$& ${caught('err', ', context: c')};`],
    [/this\.errorHandler\(err, c\)/g, responding('$&')],
    [/const path = this\.getPath\(request/g, `${WATCH}.began(); $&`],
    [/(?<=\(resolved\) => )resolved(?= \|\|)|res(?= \?\? this\.#notFoundHandler)/g, responding('$&')],
    [/(?<=return )context\.res(?=;)/g, responding('$&')],
  ],
  '@hono/node-server/dist/index.mjs': [
    [/(const handleFetchError = \(e\) => )(.*);/g, `$1(${caught('e')}, $2);`],
    [/const handleResponseError = \(e, outgoing\) => \{/g, `$& ${caught('e')};`],
    [/(?<=options\.errorHandler\()(err\b|req \? e : toRequestError\(e\))/g, caught('$&')],
    [
      /this\.#body = body;/g,
      `$& ${WATCH}.made(init && Object.getOwnPropertyDescriptor(init, 'status')?.value);`,
    ],
  ],
  'internal/deps/undici/undici': [
    [/getResponseState\(response\)\.status = init\.status;/g, `$& ${WATCH}.made(init.status);`],
  ],
};

/** A file's code, with the edits that it has. */
export function withServerEdits(path: string, code: string): string {
  const file = Object.keys(EDITS).find((ending) => `/${path.replaceAll('\\', '/')}`.endsWith(`/${ending}`));
  return (EDITS[file ?? ''] ?? []).reduce((edited, [find, put]) => {
    if (edited.search(find) < 0)
      throw new Error(`${file} has nothing like ${find} any more. Update src/engine/server-edits.ts.`);
    return edited.replace(find, put);
  }, code);
}

export const serverEdits: Plugin = {
  name: 'server-edits',
  setup(build): void {
    build.onLoad({ filter: /node_modules[\\/]@?hono[\\/].*\.m?js$/ }, async ({ path }) => ({
      contents: withServerEdits(path, await readFile(path, 'utf8')),
    }));
  },
};
