import type { InspectOptions } from 'node:util';

type Inspect = (value: unknown, options: InspectOptions) => string;

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');
const PARTS = [
  'href',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'searchParams',
  'hash',
] as const;

/** Makes the browser's URL fail, and print, as Node's does. */
function adaptUrl(): void {
  globalThis.URL = new Proxy(URL, {
    construct(target, [input, base]: [string, string?], newTarget): object {
      if (target.canParse(input, base)) return Reflect.construct(target, [input, base], newTarget) as object;
      const details = {
        code: 'ERR_INVALID_URL',
        input: String(input),
        ...(base !== undefined && { base: String(base) }),
      };
      throw Object.assign(new TypeError('Invalid URL'), details);
    },
  });

  Object.defineProperty(URL.prototype, CUSTOM, {
    value(this: URL, _depth: number, options: InspectOptions, inspect: Inspect): string {
      return `URL ${inspect(Object.fromEntries(PARTS.map((part) => [part, this[part]])), options)}`;
    },
  });
  Object.defineProperty(URLSearchParams.prototype, CUSTOM, {
    value(this: URLSearchParams, _depth: number, options: InspectOptions, inspect: Inspect): string {
      const pairs = [...this].map((pair) => pair.map((text) => inspect(text, options)).join(' => '));
      return pairs.length > 0 ? `URLSearchParams { ${pairs.join(', ')} }` : 'URLSearchParams {}';
    },
  });
}

/** Brings the classes that browsers share with Node closer to Node's. */
export function adaptWebGlobals(): void {
  adaptUrl();
}
