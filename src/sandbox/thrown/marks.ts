/** Has a job's own code tell the watch what it catches. A parser would delay every Submit, so none is used. */
import type { ThrownWatch } from './watch.ts';

const WATCH = '$trace.thrown';
/** A comment in code, and a syntax error in a string, a template or a regular expression. */
const ONLY_IN_CODE = '/*\'"${*/';

// These rely on how esbuild lays out a bundle.
const START_OF_FILE = /^(?=\/\/ source:)/m;
const SUITE = '// source:hidden.test.ts\n';
const CATCH = /^( *\} catch )(?:\(([\w$]+)\) )?\{$/gm;
const THROWN_LITERAL =
  /(?:^ +(?:if \(.*\) |(?:\} )?else )?throw |\bPromise\.reject\((?=[^(\n]*$))(?=["'`\d{[]|(?:null|void|true|false)\b)/gm;

const evaluate = globalThis.eval;

/** Adds to the end of each `catch` line, so that nothing moves, and marks where a value that is no Error is thrown. */
export function markCatches(bundle: string): string {
  const markFile = (code: string): string => {
    const how = code.startsWith(SUITE) ? ', { bySuite: true }' : '';
    return code
      .replace(
        CATCH,
        (_, start: string, name: string = '$caught') =>
          `${start}(${name}) { ${ONLY_IN_CODE} ${WATCH}.caught(${name}${how});`,
      )
      .replace(THROWN_LITERAL, (start) => `${start}${ONLY_IN_CODE} ${WATCH}.throwing = `);
  };
  const marked = bundle.split(START_OF_FILE).map(markFile).join('');
  if (marked === bundle) return bundle;
  try {
    // A bundle is a function, so this runs none of it.
    evaluate(marked);
    return marked;
  } catch {
    return bundle;
  }
}

/** The same for `.catch(…)`, which calls `then`. No promise is added, so all settle in the same order. */
export function watchRejections(watch: ThrownWatch): void {
  const realThen = Reflect.get(Promise.prototype, 'then') as (...callbacks: unknown[]) => unknown;
  const { apply } = Reflect;
  void Object.assign(Promise.prototype, {
    then(fulfilled: unknown, rejected: unknown): unknown {
      const watched =
        typeof rejected === 'function'
          ? (reason: unknown): unknown => apply(rejected, undefined, [watch.caught(reason)])
          : rejected;
      return apply(realThen, this, [fulfilled, watched]);
    },
  });
}
