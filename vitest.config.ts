import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      {
        // These drive Chromium. One file at a time, so that they do not starve each other past the grader's limits.
        test: {
          name: 'grader',
          include: ['tests/grader/**/*.test.ts'],
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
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
