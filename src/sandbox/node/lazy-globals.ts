/** Defines globals that load their module when first used, and that code can replace, as on Node. */
export function lazyGlobals(names: string[], load: () => Record<string, unknown>): void {
  for (const name of names) {
    const set = (value: unknown): void =>
      void Object.defineProperty(globalThis, name, { value, writable: true });
    let loaded: unknown;
    Object.defineProperty(globalThis, name, {
      get: () => (loaded ??= load()[name]),
      set,
      configurable: true,
    });
  }
}
