import { systemErrors } from 'node-facts';

/** libuv's number and words for a code such as `ENOENT`. The number is negative, and 0 for no code. */
export function describe(code: string | undefined): { errno: number; description: string } {
  const [errno = 0, [, description = ''] = []] = systemErrors.find(([, [name]]) => name === code) ?? [];
  return { errno, description };
}

export const errno = (code: string | undefined): number => describe(code).errno;
