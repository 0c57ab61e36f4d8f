import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isSatteriProcessor } from '@astrojs/markdown-satteri';
import type { AstroIntegration } from 'astro';
import { inlineCodeAsWritten } from '../components/markup/untranslated-markdown.ts';
import { buildEngine, type BuiltEngine, COMPILER } from '../engine/build.ts';
import { ROOT } from '../engine/paths.ts';
import { forgetUnused } from '../engine/remember.ts';
import { writeServiceWorker } from '../offline/build.ts';
import { compressAhead, compressSite } from './compress.ts';
import { lightMonaco } from './light-monaco.ts';
import { LIGHT_PAGES } from './light-pages.ts';
import { sendFile } from './serve-file.ts';
import { stampSite } from './site-build.ts';

const MANIFEST = 'virtual:engine-manifest';
/** Content that pages read from disk, which Vite therefore does not know to watch. */
const READ_BY_PAGES = ['content', 'exercises'].map((folder) => join(ROOT, folder));

/** Puts the grader's prebuilt files under `<base>engine/`, and tells the site's code their names. */
export function groundwork(base: string): AstroIntegration {
  let engine: BuiltEngine;
  return {
    name: 'groundwork',
    hooks: {
      async 'astro:config:setup'({
        command,
        config,
        updateConfig,
        addWatchFile,
        addClientDirective,
      }): Promise<void> {
        // The sidebar is made from it, so a change restarts the author's server.
        addWatchFile(join(ROOT, 'content/course.yaml'));
        addClientDirective({
          name: 'loaded',
          entrypoint: join(ROOT, 'src/components/lesson/client-loaded.ts'),
        });
        const { processor } = config.markdown;
        if (isSatteriProcessor(processor)) processor.options.hastPlugins.push(inlineCodeAsWritten);
        // The compiler takes longer than all the rest, and needs no building.
        if (command === 'build') compressAhead(ROOT, [COMPILER]);
        engine = await buildEngine();
        const { typeChecker, types, runtime } = engine.manifest;
        if (command === 'build') compressAhead(engine.folder, [typeChecker, types, runtime]);
        const plugin = {
          name: 'engine-manifest',
          resolveId: (id: string): string | undefined => (id === MANIFEST ? `\0${MANIFEST}` : undefined),
          load: (id: string): string | undefined =>
            id === `\0${MANIFEST}` ? `export default ${JSON.stringify(engine.manifest)};` : undefined,
        };
        updateConfig({
          vite: { plugins: [plugin, lightMonaco, ...LIGHT_PAGES], worker: { plugins: () => [lightMonaco] } },
        });
      },
      'astro:server:setup'({ server }): void {
        // Astro has removed the base from the URL by now.
        server.middlewares.use('/engine', (request, response, next) => {
          const name = request.url?.replace(/\?.*/s, '') ?? '';
          sendFile(engine.folder, name, request, response).then(
            (sent) => sent || next(),
            () => response.destroy(),
          );
        });
        server.watcher.add(READ_BY_PAGES).on('all', (_, path) => {
          const isContent = READ_BY_PAGES.some((folder) => path.startsWith(folder));
          if (isContent && !path.endsWith('.mdx')) server.ws.send({ type: 'full-reload' });
        });
      },
      async 'astro:build:done'({ dir }): Promise<void> {
        await cp(engine.folder, join(fileURLToPath(dir), 'engine'), { recursive: true });
        await writeServiceWorker(fileURLToPath(dir));
        await compressSite(fileURLToPath(dir));
        stampSite(fileURLToPath(dir), base);
        await forgetUnused();
      },
    },
  };
}
