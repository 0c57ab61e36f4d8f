import type { mockObject } from '@vitest/mocker';
import type * as vitest from 'vitest';
import source from 'vitest-library';
import type * as internals from 'vitest/internal/browser';
import { framesOf } from '../stack.ts';
import { type MatcherHooks, matcherHooks } from './assertions.ts';

/** What Vitest has in place of the global object, and the calls that src/engine/vitest-edits.ts adds to it. */
export interface Scope {
  __vitest_worker__?: object;
  /** The parts of Node that the fake clock asks for. */
  __vitest_required__?: object;
  /** Goes up whenever anything is asserted. */
  assertions: number;
  beginStep?: (limitMs: number) => void;
  beforeExpect?: () => void;
  recordError?: (thrown: unknown, whole?: unknown) => vitest.TestError;
  placeOfSnapshot: (error: Error) => object;
  matchers: MatcherHooks;
}

export interface Library extends Pick<
  typeof internals,
  'processError' | 'setSafeTimers' | 'SpyModule' | 'startTests' | 'stringify'
> {
  vitest: typeof vitest;
  mockObject: typeof mockObject;
  scope: Scope;
}

/** Vitest cuts values in its messages at 40 characters, which hides too much from a beginner. */
const LONGEST_VALUE = 80;

const evaluate = globalThis.eval;
let create: ((scope: Scope) => Omit<Library, 'scope'>) | undefined;
let kept: Library | undefined;

/**
 * Makes a copy of Vitest, which keeps the timers and clocks that are global now. Copies share compiled code
 * and no state, so a warm-up on one speeds up another and leaves no trace in it.
 */
export function newLibrary(): Library {
  create ??= evaluate(source) as NonNullable<typeof create>;
  const scope: Scope = { assertions: 0, placeOfSnapshot, matchers: matcherHooks() };
  const library = { ...create(scope), scope };
  library.setSafeTimers();
  library.vitest.chai.config.truncateThreshold = LONGEST_VALUE;
  return library;
}

/** The copy that the job will use. */
export function jobLibrary(): Library {
  return (kept ??= newLibrary());
}

/** Vitest refuses two different inline snapshots at one place, which is where the matcher was called. */
function placeOfSnapshot(error: Error): object {
  const frames = framesOf(error);
  const matcher = frames.findIndex((frame) => frame.includes('__VITEST_EXTEND_ASSERTION__'));
  const caller = frames.slice(matcher + 1).find((frame) => frame.includes('submission.js'));
  return { file: caller ?? Symbol('unknown'), line: 1, column: 1 };
}
