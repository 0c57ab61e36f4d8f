import { afterAll, beforeAll } from 'vitest';
import { type HeadlessGrader, startHeadlessGrader } from '../../src/cli/headless.ts';
import type { Outcome, Ran } from '../../src/grader/verdict.ts';

let common: Promise<HeadlessGrader> | undefined;

/** A headless grader for all the tests in a file. The plain one serves the worker's later files too, and ends with it. */
export function useGrader(...args: Parameters<typeof startHeadlessGrader>): HeadlessGrader {
  const grader = {} as HeadlessGrader;
  const isPlain = args.length === 0;
  beforeAll(async () => {
    Object.assign(
      grader,
      await (isPlain ? (common ??= startHeadlessGrader()) : startHeadlessGrader(...args)),
    );
  });
  if (!isPlain) afterAll(() => grader[Symbol.asyncDispose]());
  return grader;
}

export function ran(outcome: Outcome): Ran {
  if (outcome.kind !== 'ran') throw new Error(`It did not compile: ${JSON.stringify(outcome.errors)}`);
  return outcome;
}

export function printed(outcome: Outcome): string {
  return ran(outcome)
    .output.map((chunk) => chunk.text)
    .join('');
}

export function program(code: string) {
  return { files: { 'main.ts': code }, given: {} };
}
