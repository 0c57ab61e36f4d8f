import type * as vitest from 'vitest';
import type { Host } from '../modules.ts';

/** Declares tests that use the commonest matchers. One fails, as most of a learner's first submissions do. */
export function declareSampleTests(require: Host['require']): void {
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
