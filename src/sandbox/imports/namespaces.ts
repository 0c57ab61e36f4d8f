const namespaces = new WeakSet<object>();

/** Makes `target` what `import * as` gives. Each getter reads one export as it is at the time. */
export function fillNamespace(target: object, getters: Record<string, () => unknown>): object {
  for (const name of Object.keys(getters).sort()) {
    Object.defineProperty(target, name, { get: getters[name], enumerable: true });
  }
  Object.defineProperty(target, Symbol.toStringTag, { value: 'Module' });
  namespaces.add(Object.preventExtensions(Object.setPrototypeOf(target, null) as object));
  return target;
}

export function isNamespace(value: unknown): boolean {
  return namespaces.has(value as object);
}

/** A copy with values in the place of getters, which is how Node prints a namespace. */
export function printableNamespace(namespace: Record<string, unknown>): object {
  const copy = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }) as Record<string, unknown>;
  for (const name of Object.keys(namespace)) {
    try {
      copy[name] = namespace[name];
    } catch {
      copy[name] = { [Symbol.for('nodejs.util.inspect.custom')]: (): string => '<uninitialized>' };
    }
  }
  namespaces.add(copy);
  return copy;
}
