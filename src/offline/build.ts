import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildScript } from '../engine/scripts.ts';
import { HASH_LENGTH, type Release, WORKER } from './release.ts';

/** Files that no page asks for: the error page, compressed copies, fonts in the older format, and Pagefind's other interfaces. */
const UNUSED = /^(\.|404\.html$|sw\.js$|pagefind\/pagefind-(component|modular|highlight|ui))|\.(woff|br|gz)$/;

/** Lists the built site in its service worker, so that any change to the site is a change to the worker. */
export async function writeServiceWorker(site: string): Promise<void> {
  const paths = readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .filter((path) => !UNUSED.test(path));

  const release: Release = {};
  for (const path of paths.sort()) {
    const content = readFileSync(join(site, path));
    const hash = createHash('sha256').update(content).digest('hex').slice(0, HASH_LENGTH);
    release[path.replace(/(?<=^|\/)index\.html$/, '')] = { hash, bytes: content.length };
  }
  const script = await buildScript('src/offline/worker.ts');
  writeFileSync(join(site, WORKER), `const RELEASE = ${JSON.stringify(release)};\n${script}`);
}
