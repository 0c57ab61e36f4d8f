import * as fc from 'fast-check';
import type { HeadlessGrader } from '../../src/cli/headless.ts';
import { onBoth } from './compare.ts';

/** Source for a Buffer. */
export const literal = (bytes: Uint8Array) => `hex('${Buffer.from(bytes).toString('hex')}')`;

export const json = (value: unknown) => JSON.stringify(value);

export const bytes = (minLength: number, maxLength: number) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' });

/** Leaves bytes as they are more often than not, and otherwise changes, cuts or lengthens them. */
export const damage = fc
  .record({
    how: fc.constantFrom('none', 'none', 'none', 'flip', 'cut', 'add'),
    at: fc.nat(),
    extra: bytes(1, 5),
  })
  .map(({ how, at, extra }) => (whole: Uint8Array): Uint8Array => {
    const i = at % (whole.length || 1);
    if (how === 'flip') return whole.map((byte, j) => (j === i ? byte ^ (1 << (at % 8)) : byte));
    if (how === 'cut') return whole.subarray(0, i);
    return how === 'add' ? Buffer.concat([whole, extra]) : whole;
  });

/** Evaluates each expression on both sides, and gives its value or its error. Long bytes are summed up. */
export const evaluating = (grader: HeadlessGrader, preamble: string) => (expressions: string[]) =>
  onBoth(
    grader,
    `${preamble}
    const hex = (text) => Buffer.from(text, 'hex');
    const sum = (bytes) => bytes.length + ':' + bytes.reduce((sum, byte) => (sum * 31 + byte) | 0, 0);
    function shown(value) {
      if (value instanceof ArrayBuffer || value instanceof Uint8Array) return sum(new Uint8Array(value));
      if (typeof value === 'string' && value.length > 40) return sum(Buffer.from(value));
      return Array.isArray(value) ? value.map(shown) : value;
    }
    for (const run of [${expressions.map((expression) => `async () => ${expression}`).join(',\n')}])
      console.log(JSON.stringify(await run().then(shown, (error) => ({ error: [error.name, error.code, error.message] }))));`,
  );
