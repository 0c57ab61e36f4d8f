/** Notes what a failed matcher was asked, which its error keeps only as a sentence. */

export interface Assertion {
  matcher: string;
  args: unknown[];
  /** What was given to `expect`; after `resolves` or `rejects`, what its promise settled with. */
  subject: unknown;
  /** The second argument of `expect`. */
  label: string | undefined;
  negated: boolean;
  promise: 'resolves' | 'rejects' | undefined;
  /** Whether the promise went the other way, so that the matcher never ran. */
  settledOtherwise?: boolean;
  /** What `toThrow` caught, if anything. */
  caught?: [unknown];
}

type Flag = (assertion: object, name: string) => unknown;
type Matcher = (this: object, ...args: unknown[]) => unknown;

/** The calls that src/engine/vitest-edits.ts adds to the matchers. */
export interface MatcherHooks {
  caught?: [unknown];
  watch: (matcher: string, run: Matcher, flag: Flag) => Matcher;
  settled: (error: unknown, assertion: object, flag: Flag, matcher: string, args: unknown[]) => void;
}

const SETTLED_OTHERWISE = /^promise (rejected|resolved) "/;

const noted = new WeakMap<object, Assertion>();

export const assertionOf = (error: object): Assertion | undefined => noted.get(error);

export function matcherHooks(): MatcherHooks {
  const read = (assertion: object, flag: Flag): Pick<Assertion, 'label' | 'negated' | 'promise'> => ({
    label: flag(assertion, 'message') as string | undefined,
    negated: Boolean(flag(assertion, 'negate')),
    promise: flag(assertion, 'promise') as Assertion['promise'],
  });

  const hooks: MatcherHooks = {
    watch: (matcher, run, flag) =>
      function (...args): unknown {
        const subject = flag(this, 'object');
        hooks.caught = undefined;
        try {
          return run.apply(this, args);
        } catch (error) {
          if (error instanceof Error)
            noted.set(error, { matcher, args, subject, caught: hooks.caught, ...read(this, flag) });
          throw error;
        }
      },
    settled(error, assertion, flag, matcher, args): void {
      if (!(error instanceof Error) || noted.has(error)) return;
      const [, how] = SETTLED_OTHERWISE.exec(error.message) ?? [];
      const subject: unknown = how === 'rejected' ? error.cause : Reflect.get(error, 'actual');
      if (how) noted.set(error, { matcher, args, subject, settledOtherwise: true, ...read(assertion, flag) });
    },
  };
  return hooks;
}
