import { defineConfig } from 'vitest/config';

// These only end a test that would never pass, and are far beyond what a slow or busy machine needs.
const PATIENT = { testTimeout: 900_000, hookTimeout: 900_000 };
// Without isolation, the files that one worker runs share a browser.
const WITH_BROWSER = { globalSetup: 'tests/grader/set-up.ts', isolate: false };

export default defineConfig({
  test: {
    // More than two cores can run at once, since a test that drives a browser often waits.
    maxWorkers: 3,
    projects: [
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], ...PATIENT } },
      {
        test: {
          name: 'grader',
          include: ['tests/grader/**/*.test.ts'],
          ...WITH_BROWSER,
          ...PATIENT,
        },
      },
      { test: { name: 'slow', include: ['tests/slow/*.test.ts'], ...WITH_BROWSER, ...PATIENT } },
      {
        test: {
          name: 'differential',
          include: ['tests/differential/*.test.ts'],
          ...WITH_BROWSER,
          testTimeout: 0,
          hookTimeout: 0,
        },
      },
    ],
  },
});
