import type * as vitest from 'vitest';
import type { Host, Modules, WarmUp } from '../modules.ts';
import type { Runtime } from '../node/runtime.ts';
import { jobLibrary, type Library, newLibrary } from '../vitest/library.ts';
import { runSuite } from '../vitest/run-suite.ts';

const TEST_MS = 60_000;

/** Runs the sample tests on a copy of Vitest that the job never sees. */
export function sampleSuite(runtime: Runtime, modules: Modules): WarmUp {
  let library: Library | undefined;
  return (require) => {
    // The job's own copy is made first, since a job can cut the warm-up short.
    jobLibrary();
    library ??= newLibrary();
    const load = (): Promise<void> => Promise.resolve(declareSampleTests(require));
    return runSuite({ load, modules, runtime, library, testMs: TEST_MS, ownTests: undefined });
  };
}

/** Declares tests that use the commonest matchers. One fails, as most of a learner's first submissions do. */
function declareSampleTests(require: Host['require']): void {
  const { beforeEach, describe, expect, test, vi } = require('vitest') as typeof vitest;
  describe('a sample', () => {
    beforeEach(() => undefined);
    test.each([1, 2])('case %i', async (n) => {
      const spy = vi.fn(() => ({ list: [n], error: new Error('no') }));
      expect(spy()).toEqual({ list: [n], error: expect.any(Error) as unknown });
      expect(spy()).toMatchObject({ list: [n] });
      expect(spy).toHaveBeenCalledTimes(2);
      expect(n).not.toBe(0);
      expect('text').toContain('x');
      expect(() => JSON.parse('') as unknown).toThrow();
      await expect(Promise.reject(new Error('no'))).rejects.toThrow('no');
    });
    test('a failure', () => expect({ n: 1 }).toStrictEqual({ n: 2 }));
  });
}
