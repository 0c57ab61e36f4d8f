/** What `npm start` and the installed `groundwork` command share. It must run on Node 20. */
import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { runCommand, UsageError } from './command.ts';
import { listen } from './listen.ts';
import { addressesForOthers } from './serve-addresses.ts';
import { createSiteServer } from './serve.ts';

const OPTIONS = `  --port <number>   the port to listen on (default: PORT, or 4321; 0 picks a free one)
  --host <address>  the address to listen on (default: 127.0.0.1, this machine only; 0.0.0.0 for a classroom)
  --version         print the version
  --help            print this`;

/** `site` is called once the arguments are known to be good, since it may have to build. */
export function runServeCommand(usage: string, site: () => { folder: string; base: string }): Promise<void> {
  return runCommand(`${usage}\n${OPTIONS}`, async (args) => {
    const { values } = parseArgs({
      args,
      options: {
        port: { type: 'string' },
        host: { type: 'string' },
        version: { type: 'boolean', short: 'v' },
      },
    });
    if (values.version) {
      console.log(manifest.version);
      return 0;
    }
    const wanted = values.port ?? (process.env.PORT || '4321');
    if (!/^\d+$/.test(wanted) || Number(wanted) > 65535) {
      const name = values.port === undefined ? 'PORT' : '--port';
      throw new UsageError(`${name} must be a number from 0 to 65535, but it is "${wanted}".`);
    }
    // To Node, an empty host means every address.
    if (values.host === '') throw new UsageError('--host must not be empty.');

    const { folder, base } = site();
    if (!existsSync(folder)) throw new Error(`The course is missing from ${folder}. Install it again.`);
    const port = await listen(createSiteServer(folder, base), Number(wanted), values.host);
    const host = values.host?.includes(':') ? `[${values.host}]` : (values.host ?? 'localhost');
    console.log(`Groundwork is running at http://${host}:${port}${base}`);
    for (const address of addressesForOthers(values.host, networkInterfaces))
      console.log(`From other machines: http://${address}:${port}${base}`);
    return 0;
  });
}
