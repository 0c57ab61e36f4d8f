import type { Comparison, Failure, Location } from '../messages.ts';
import { lineAt, locationIn } from '../stack.ts';
import { assertionOf } from './assertions.ts';
import { compare } from './comparison.ts';
import type { Printer } from './print.ts';

const LONGEST_TEXT = 8_000;
const LONGEST_QUOTE = 300;
const DEEPEST_CAUSE = 10;

export interface Printers {
  /** As Node prints a value. */
  inspect: (value: unknown) => string;
  /** For a comparison. */
  plain: Printer;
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
    const failure = { ...describe(thrown, printers), ...inPlainWords(thrown, printers.plain) };
    const quote = failure.location && lineAt(failure.location)?.trim().slice(0, LONGEST_QUOTE);
    return { ...failure, message: cut(failure.message), ...(quote && { quote }) };
  } catch {
    return { message: 'A value was thrown that could not be printed.' };
  }
}

function describe(thrown: unknown, printers: Printers): Failure {
  const { inspect } = printers;
  const error: Thrown = typeof thrown === 'object' && thrown !== null ? thrown : {};
  if (typeof error.message !== 'string' || typeof error.name !== 'string') {
    return { message: `${inspect(thrown)} was thrown, which is not an Error.`, isThrown: true };
  }

  const location = locate(error, DEEPEST_CAUSE);
  if (error.showDiff ?? (error.expected !== undefined && error.actual !== undefined)) {
    return { message: error.message, location, ...printValues(error, printers) };
  }
  if (error.name === 'AssertionError') return { message: error.message, location };
  const detail = location && cut(inspect(thrown));
  return { message: `${error.name}: ${error.message}`, isThrown: true, location, detail };
}

/** What a matcher's error gains: its comparison and, if it was handed an error of the learner's, that one's line. */
function inPlainWords(thrown: unknown, print: Printer): Partial<Failure> {
  const assertion = thrown instanceof Error && assertionOf(thrown);
  if (!assertion) return {};
  const own = locate(thrown, 0);
  // A getter of the learner's can throw while it is being compared.
  if (own && thrown.name !== 'AssertionError') return {};
  try {
    const comparison = compare(assertion, (thrown as Thrown).actual, print);
    const [got] = assertion.caught ?? [assertion.subject];
    const location = own ?? (got instanceof Error ? locate(got, DEEPEST_CAUSE) : undefined);
    return comparison ? { comparison: bounded(comparison), isThrown: false, location } : {};
  } catch {
    return {};
  }
}

function bounded({ setUp, shouldBe, was, lines, note }: Comparison): Comparison {
  const [should = [], got = []] = [shouldBe, was].map((phrase) =>
    phrase.map((part) => ('value' in part ? { value: cut(part.value) } : { words: cut(part.words) })),
  );
  const fits = lines && lines.shouldBe.length + lines.was.length <= 8 * LONGEST_TEXT;
  return {
    setUp: setUp && cut(String(setUp)),
    shouldBe: should,
    was: got,
    lines: fits ? lines : undefined,
    note,
  };
}

function printValues(error: Thrown, printers: Printers): Pick<Failure, 'expected' | 'received' | 'diff'> {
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
