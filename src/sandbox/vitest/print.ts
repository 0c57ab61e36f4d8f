/** Prints a value as `console.log` would, but whole, with no stacks, and with Vitest's wildcards in words. */
import type { inspect as nodeInspect, InspectOptions } from 'node:util';

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');
const WHOLE: InspectOptions = { depth: 12, maxArrayLength: 1000, breakLength: 68 };
/** Past this many objects, the rest are printed as they are. */
const MOST_COPIES = 5000;

export interface Printer {
  value: (value: unknown) => string;
  /** A member to a line, for a diff. A wildcard that accepts its counterpart in `other` is printed as that. */
  lines: (value: unknown, other?: unknown) => string;
}

interface Wildcard {
  asymmetricMatch: (value: unknown, testers: unknown[]) => boolean;
  toString: () => string;
  sample?: unknown;
}

const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

export const isWildcard = (value: unknown): value is Wildcard =>
  isObject(value) &&
  Object.getOwnPropertyDescriptor(value, '$$typeof')?.value === Symbol.for('jest.asymmetricMatcher');

export function createPrinter(inspect: typeof nodeInspect): Printer {
  const value = (shown: unknown): string => inspect(present(shown, [], new Map()), WHOLE);

  function inWords(wildcard: Wildcard): string {
    const { sample } = wildcard;
    const kind = wildcard.toString();
    const name = typeof sample === 'function' ? sample.name : '';
    const words: Record<string, () => string> = {
      Any: () =>
        `any ${/^(String|Number|Boolean|Function|Object|Array)$/.test(name) ? name.toLowerCase() : name}`,
      Anything: () => 'anything but null or undefined',
      StringContaining: () => `text that contains ${value(sample)}`,
      StringNotContaining: () => `text without ${value(sample)}`,
      StringMatching: () => `text that matches ${value(sample)}`,
      StringNotMatching: () => `text that does not match ${value(sample)}`,
      ObjectContaining: () => `an object with at least ${value(sample)}`,
      ArrayContaining: () => `an array with at least ${value(sample)}`,
      NumberCloseTo: () => `about ${value(sample)}`,
    };
    return `<${words[kind]?.() ?? `${kind} ${value(sample)}`}>`;
  }

  /** A copy that prints well. `other` holds the value's counterpart, if it has one. */
  function present(item: unknown, other: [unknown?], copies: Map<object, object>): unknown {
    if (isWildcard(item)) {
      const accepts = other.length > 0 && item.asymmetricMatch(other[0], []);
      return accepts ? present(other[0], [], copies) : { [CUSTOM]: () => inWords(item) };
    }
    if (!isObject(item) || copies.size > MOST_COPIES) return item;
    const known = copies.get(item);
    const copy = known ?? emptyCopyOf(item);
    if (known || !copy) return known ?? item;
    copies.set(item, copy);

    for (const key of Reflect.ownKeys(item)) {
      const member = Object.getOwnPropertyDescriptor(item, key) ?? {};
      if (Object.hasOwn(copy, key)) continue;
      const counterpart: [unknown?] = isObject(other[0]) && key in other[0] ? [other[0][key]] : [];
      if ('value' in member) member.value = present(member.value, counterpart, copies);
      Object.defineProperty(copy, key, member);
    }
    return copy;
  }

  return {
    value,
    lines(shown, ...other): string {
      if (typeof shown === 'string')
        return shown
          .split(/(?<=\n)/)
          .map((line) => inspect(line, { breakLength: Infinity }))
          .join('\n');
      return inspect(present(shown, other, new Map()), { ...WHOLE, compact: false, sorted: true });
    },
  };
}

/** Undefined for an object that may have state which a copy would lack. */
function emptyCopyOf(item: object): object | undefined {
  const prototype = Object.getPrototypeOf(item) as object | null;
  if (Array.isArray(item)) return item.length > MOST_COPIES ? undefined : new Array<unknown>(item.length);
  if (item instanceof Error) {
    const { name, message } = item;
    const stack = message ? `${name}: ${message}` : name;
    return Object.create(prototype, {
      name: { value: name },
      message: { value: message },
      stack: { value: stack },
      [CUSTOM]: { value: undefined },
    }) as object;
  }
  return prototype === null || prototype === Object.prototype
    ? (Object.create(prototype) as object)
    : undefined;
}
