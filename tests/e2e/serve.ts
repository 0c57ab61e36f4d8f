import { listen } from '../../src/cli/listen.ts';
import { createSiteServer } from '../../src/cli/serve.ts';
import { buildSiteIfStale } from '../../src/cli/site-build.ts';
import { DIST } from '../../src/engine/paths.ts';

/** Builds the site if need be, and serves it. */
export async function serveSite(folder: string, base: string) {
  buildSiteIfStale(folder, base);
  const server = createSiteServer(folder, base);
  // Else a slow client can send a request on a connection that is just being closed.
  server.keepAliveTimeout = 0;
  return {
    url: `http://127.0.0.1:${await listen(server, 0)}${base}`,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}

export default async function setUp() {
  const site = await serveSite(DIST, '/');
  process.env.SITE_URL = site.url;
  return site[Symbol.dispose];
}
