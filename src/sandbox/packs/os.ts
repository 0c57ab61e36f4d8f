import { cryptoConstants } from 'node-facts';
import sources from 'node-sources:os';
import type { Install } from '../modules.ts';
import { adapted } from '../node/adapted.ts';
import { HOME, USER_ID } from '../node/machine.ts';
import { refusals } from '../node/not-offered.ts';

const GIGABYTE = 2 ** 30;
const NO_MAC = '00:00:00:00:00:00';
/** Name, address, netmask, family, MAC, whether it is internal, and scope. */
const LOOPBACK = [
  ['lo', '127.0.0.1', '255.0.0.0', 'IPv4', NO_MAC, true, -1],
  ['lo', '::1', 'ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff', 'IPv6', NO_MAC, true, 0],
];

/** The machine is made up: one idle processor, and no network but its own. */
export const install: Install = (runtime) => {
  const { node, process, loop } = runtime;
  const { env } = process;

  function getUserInfo(options: { encoding?: BufferEncoding | 'buffer' } | null): object {
    const { encoding = 'utf8' } = options ?? {};
    const encoded = (text: string): string | Buffer =>
      encoding === 'buffer' ? Buffer.from(text) : Buffer.from(text).toString(encoding);
    const [username, homedir, shell] = ['learner', HOME, '/bin/sh'].map(encoded);
    return { __proto__: null, uid: USER_ID, gid: USER_ID, username, homedir, shell };
  }

  function isatty(fd: unknown): boolean {
    const { stdin, terminal } = runtime.launch ?? {};
    return typeof fd === 'number' && Boolean([stdin === 'terminal', terminal?.stdout, terminal?.stderr][fd]);
  }

  node.addSources(
    adapted(sources, { only: 'constants', bindings: { constants: { crypto: cryptoConstants } } }),
  );
  node.addBindings({
    credentials: () => ({ getTempDir: () => (env.TMPDIR || env.TMP || env.TEMP)?.replace(/(?<=.)\/$/, '') }),
    os: () => ({
      isBigEndian: false,
      getCPUs: () => ['Sandbox', 0, 0, 0, 0, 0, 0],
      getFreeMem: () => GIGABYTE,
      getTotalMem: () => 2 * GIGABYTE,
      getLoadAvg: (averages: Float64Array) => averages.fill(0),
      getUptime: () => loop.clock.now() / 1000,
      getInterfaceAddresses: () => LOOPBACK.flat(),
      getHomeDirectory: () => env.HOME ?? HOME,
      getHostname: () => 'sandbox',
      getOSInformation: () => ['Linux', 'sandbox', '6.0.0', 'x86_64'],
      getUserInfo,
    }),
  });
  node.refuse('os', ['getPriority', 'setPriority']);
  node.addStandIns({ tty: () => ({ isatty, ...refusals('tty', ['ReadStream', 'WriteStream']) }) });
};
