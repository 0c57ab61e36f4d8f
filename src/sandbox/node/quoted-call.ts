import { sourceAt } from '../stack.ts';

const TOKEN = /(["'`])(?:\\.|(?!\1).)*\1|./gs;

/** The call at which a stack starts, as it is written, for `assert(false)` to quote. Only its first line counts. */
export function quotedCall({ stack = '' }: { stack?: string }): string | undefined {
  const place = sourceAt(stack);
  if (!place) return undefined;
  // The place is that of `ok` in `assert.ok(…)`.
  let call = /[\w$.?]*$/.exec(place.line.slice(0, place.column))?.[0] ?? '';
  let depth = 0;
  for (const [token] of place.line.slice(place.column).matchAll(TOKEN)) {
    call += token;
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) break;
  }
  return call;
}
