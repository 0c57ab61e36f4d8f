import { framesOf, sourceOfFrame } from '../stack.ts';

const DEEPEST_CAUSE = 10;

export type Author = 'learner' | 'suite' | 'unknown';

/** Whose code an error came from. One that wraps an error of the suite's is only passing that on. */
export function authorOf(thrown: unknown): Author {
  const authors: Author[] = [];
  for (let error = thrown; error instanceof Error && authors.length <= DEEPEST_CAUSE; error = error.cause)
    authors.push(makerOf(error));
  return (['suite', 'learner'] as const).find((author) => authors.includes(author)) ?? 'unknown';
}

/** Libraries and given code throw on behalf of their nearest caller. A suite that is only waiting has called nothing. */
function makerOf(error: Error): Author {
  for (const frame of framesOf(error)) {
    const source = sourceOfFrame(frame);
    if (source?.startsWith('source:solution/')) return 'learner';
    if (source === 'source:hidden.test.ts' && !/^async\b/.test(frame)) return 'suite';
  }
  return 'unknown';
}
