import type { Uncaught } from '../process/uncaught.ts';

/** V8 names a value without running any of its code. */
function noSideEffectsToString(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return '[object Array]';
  return value.toString === Object.prototype.toString ? `#<${value.constructor.name}>` : '[object Object]';
}

export function errorsBinding(uncaught: Uncaught): object {
  return {
    exitCodes: { kNoFailure: 0, kGenericUserError: 1 },
    triggerUncaughtException: uncaught,
    noSideEffectsToString,
  };
}
