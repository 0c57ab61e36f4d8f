import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from './paths.ts';

const IN_PLACE_OF: Record<string, string> = {
  tr46: 'idna.ts',
  '@exodus/bytes/encoding.js': 'query-encoding.ts',
  '@exodus/bytes/whatwg.js': 'query-encoding.ts',
};

/** Leaves out the tables that whatwg-url depends on, which weigh as much as the rest of the runtime. */
export const lightUrlParser: Plugin = {
  name: 'light-url-parser',
  setup(build): void {
    build.onResolve({ filter: /^(tr46|@exodus\/bytes\/)/ }, ({ path }) => {
      const file = IN_PLACE_OF[path];
      return file ? { path: join(ROOT, 'src/sandbox/node/url', file) } : undefined;
    });
  },
};
