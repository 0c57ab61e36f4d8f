import { defineConfig } from '@playwright/test';
import { findBrowser } from './src/cli/browser.ts';
import { CLASSROOM } from './tests/e2e/classroom.ts';

const browser = await findBrowser();
/** Optimising the compiler's WebAssembly takes seconds, which a page that lasts for one test never wins back. */
const NO_OPTIMISING = '--js-flags=--liftoff-only';

export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/e2e/serve.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  fullyParallel: true,
  // These only end a test that would never pass, and are far beyond what a slow or busy machine needs.
  timeout: 900_000,
  expect: { timeout: 240_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.SITE_URL,
    launchOptions: {
      ...browser,
      args: [
        ...browser.args,
        NO_OPTIMISING,
        '--no-proxy-server',
        `--host-resolver-rules=MAP ${CLASSROOM} 127.0.0.1`,
      ],
      timeout: 0,
    },
    // Most tests watch or hold back the page's own requests. The offline tests allow the worker.
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
  },
});
