// npm runs this when it packs, when it installs from git, and after any install in a checkout. Only the
// first two need the package to be built.
import { spawnSync } from 'node:child_process';
import { isAbsolute, relative } from 'node:path';

const { INIT_CWD = '', npm_command: command = '' } = process.env;
const way = relative(process.cwd(), INIT_CWD);
// On Windows, the way to another drive is an absolute path.
const inCheckout = !way.startsWith('..') && !isAbsolute(way);

if (!inCheckout || ['pack', 'publish', 'link'].includes(command)) {
  process.exitCode = spawnSync('npm run --silent package', { shell: true, stdio: 'inherit' }).status ?? 1;
}
