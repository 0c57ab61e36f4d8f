const NAMES = ['arrow_message', 'decorated', 'transfer_mode', 'untransferable_object'];

/**
 * Node marks objects with V8's private symbols, which nothing lists, copies or compares. An accessor that every
 * object inherits comes close: what is assigned goes into a WeakMap, and leaves no key on the object.
 */
function privateSymbol(name: string): symbol {
  const symbol = Symbol(name);
  const values = new WeakMap<object, unknown>();
  Object.defineProperty(Object.prototype, symbol, {
    get(this: object): unknown {
      return values.get(this);
    },
    set(this: object, value: unknown): void {
      values.set(this, value);
    },
  });
  return symbol;
}

export const privateSymbols: Record<string, symbol> = Object.fromEntries(
  NAMES.map((name) => [`${name}_private_symbol`, privateSymbol(name)]),
);

/** The symbols that Node's C++ shares with its JavaScript. Each is made when it is first asked for. */
export function symbolsBinding(): object {
  const made: Record<string | symbol, symbol> = {};
  return new Proxy(made, {
    has: () => true,
    get: (symbols, name) => (symbols[name] ??= Symbol(String(name))),
  });
}
