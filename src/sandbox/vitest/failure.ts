import type { Failure, Location } from '../messages.ts';
import { locationIn } from '../stack.ts';

const LONGEST_TEXT = 8_000;
const DEEPEST_CAUSE = 10;

export interface Printers {
  /** As Node prints a value. */
  inspect: (value: unknown) => string;
  /** As Vitest does. */
  stringify: (value: unknown) => string;
  diff: (actual: unknown, expected: unknown) => string | undefined;
}

interface Thrown {
  name?: unknown;
  message?: unknown;
  stack?: unknown;
  cause?: unknown;
  actual?: unknown;
  expected?: unknown;
  showDiff?: unknown;
}

/** Describes a thrown value as plain text of a bounded size. Never throws, whatever the value does. */
export function toFailure(thrown: unknown, printers: Printers): Failure {
  try {
    const failure = describe(thrown, printers);
    return { ...failure, message: cut(failure.message) };
  } catch {
    return { message: 'A value was thrown that could not be printed.' };
  }
}

function describe(thrown: unknown, printers: Printers): Failure {
  const { inspect } = printers;
  const error: Thrown = typeof thrown === 'object' && thrown !== null ? thrown : {};
  if (typeof error.message !== 'string' || typeof error.name !== 'string') {
    return { message: `${inspect(thrown)} was thrown, which is not an Error.` };
  }

  const location = locate(error, DEEPEST_CAUSE);
  if (error.showDiff ?? (error.expected !== undefined && error.actual !== undefined)) {
    return { message: error.message, location, ...compare(error, printers) };
  }
  if (error.name === 'AssertionError') return { message: error.message, location };
  return { message: `${error.name}: ${error.message}`, location, detail: location && cut(inspect(thrown)) };
}

function compare(error: Thrown, printers: Printers): Pick<Failure, 'expected' | 'received' | 'diff'> {
  // A snapshot is compared as text that has been printed already.
  const print = /Snapshot `.*` mismatched$/s.test(String(error.message)) ? String : printers.stringify;
  const expected = cut(print(error.expected));
  const received = cut(print(error.actual));
  if (!`${expected}${received}`.includes('\n')) return { expected, received };

  const shorten = (value: unknown): unknown => (typeof value === 'string' ? cut(value) : value);
  const diff = printers.diff(shorten(error.actual), shorten(error.expected));
  // Values of different types are not compared line by line.
  return {
    expected,
    received,
    diff: diff && /^[-+] (?!Expected:|Received:)/m.test(diff) ? cut(diff) : undefined,
  };
}

function locate(error: Thrown, depth: number): Location | undefined {
  const own = typeof error.stack === 'string' ? locationIn(error.stack) : undefined;
  return own ?? (depth > 0 && error.cause instanceof Error ? locate(error.cause, depth - 1) : undefined);
}

function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}… (cut)` : text;
}
