import { expect, test, vi } from 'vitest';
import { shared } from '../../src/grader/fault.ts';

test('shared forgets the key that was asked for longest ago', async () => {
  const load = vi.fn(async (key: string) => key.toUpperCase());
  const get = shared(load, 2);
  expect(await Promise.all([...'abacab'].map((key) => get(key)))).toEqual([...'ABACAB']);
  expect(load.mock.calls.flat()).toEqual([...'abcb']);
});

test('shared tries again after a failure', async () => {
  const get = shared(vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('here'));
  await expect(get()).rejects.toThrow('offline');
  await expect(get()).resolves.toBe('here');
});
