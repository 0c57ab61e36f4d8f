type Keys = Record<string, (key: unknown) => unknown>;

export interface KeyChecks {
  /** Node's own module of keys, once the crypto pack has loaded it. */
  loaded?: Keys;
}

/** What `util` and `assert` ask about keys. Until Node's own module is loaded, nothing can be one. */
export function keyChecks(): KeyChecks {
  const checks: KeyChecks = {};
  return new Proxy(checks, {
    get: (_, name: string) => (key: unknown) => checks.loaded?.[name]?.(key) ?? false,
  });
}
