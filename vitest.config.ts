import { defineConfig } from 'vitest/config';

// These only end a test that would never pass, and are far beyond what a slow or busy machine needs.
const PATIENT = { testTimeout: 900_000, hookTimeout: 900_000 };

export default defineConfig({
  test: {
    // More than two cores can run at once, since a test that drives a browser often waits.
    maxWorkers: 3,
    teardownTimeout: PATIENT.hookTimeout,
    projects: [
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], ...PATIENT } },
      {
        test: {
          name: 'grader',
          include: ['tests/grader/**/*.test.ts'],
          globalSetup: 'tests/grader/set-up.ts',
          ...PATIENT,
        },
      },
      {
        test: {
          name: 'differential',
          include: ['tests/differential/*.test.ts'],
          testTimeout: 0,
          hookTimeout: 0,
        },
      },
    ],
  },
});
