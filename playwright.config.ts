import { defineConfig } from '@playwright/test';
import { findBrowser } from './src/cli/browser.ts';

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
    launchOptions: { ...(await findBrowser()), timeout: 0 },
    // Most tests watch or hold back the page's own requests. The offline tests allow the worker.
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
  },
});
