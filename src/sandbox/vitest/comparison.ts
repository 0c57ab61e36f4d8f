import type { Comparison, Phrase } from '../messages.ts';
import type { Assertion } from './assertions.ts';
import { isWildcard, type Printer } from './print.ts';
import { SAME, type Saying, sayingsOf } from './wording.ts';

const ALIKE = {
  object: 'They print alike, but it has to be the very same object, and not a copy.',
  text: 'They look alike, but an accented letter is one character in one, and two in the other.',
  hidden:
    'They print alike, but differ in something that is not printed, such as their class or a nested object.',
};

/** `compared` is the part of the subject that the matcher looked at, which for `toMatchObject` is not the whole. */
export function compare(assertion: Assertion, compared: unknown, print: Printer): Comparison | undefined {
  const sayings = sayingsOf(assertion);
  if (!sayings) return undefined;
  const phrase = (saying: Saying): Phrase =>
    saying.map((part) => (typeof part === 'string' ? { words: part } : { value: print.value(part.value) }));
  const comparison = {
    setUp: assertion.label || undefined,
    shouldBe: phrase(sayings.shouldBe),
    was: phrase(sayings.was),
  };

  const { matcher, args, subject, negated, settledOtherwise } = assertion;
  const [wanted] = args;
  const isPartial = matcher === 'toMatchObject';
  if (negated || settledOtherwise || !(isPartial || SAME.test(matcher))) return comparison;
  if (typeof wanted !== typeof subject || wanted === null || subject === null || isWildcard(wanted))
    return comparison;

  const got = isPartial ? compared : subject;
  const lines = { shouldBe: print.lines(wanted, got), was: print.lines(got) };
  if (typeof wanted === 'string' && wanted.normalize() === (subject as string).normalize())
    return { ...comparison, note: ALIKE.text };
  if (lines.shouldBe !== lines.was) return { ...comparison, lines };
  return typeof wanted === 'string'
    ? comparison
    : { ...comparison, note: matcher === 'toBe' ? ALIKE.object : ALIKE.hidden };
}
