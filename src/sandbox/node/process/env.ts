import { setTimeZone } from './time-zone.ts';

const refuse = (message: string): never => {
  throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_OBJECT_DEFINE_PROPERTY' });
};

/** `process.env`, which holds only what an environment can: text, under names with no `=`, up to the first NUL. */
export function createEnv(): Record<string, string | undefined> {
  const variables: Record<string, string> = {};

  function set(key: string | symbol, value: unknown): boolean {
    // Concatenation, because it refuses a symbol, as Node does.
    const [name = '', text] = [key, value].map((part) => ''.concat(part as string).split('\0')[0]);
    if (name === '' || name.includes('=')) return true;
    if (name === 'TZ') setTimeZone(text);
    return Reflect.defineProperty(variables, name, {
      value: text,
      configurable: true,
      enumerable: true,
      writable: true,
    });
  }

  return new Proxy(variables, {
    set: (_, key, value) => set(key, value),
    defineProperty(_, key, descriptor): boolean {
      if (descriptor.get ?? descriptor.set)
        refuse("'process.env' does not accept an accessor(getter/setter) descriptor");
      if (!(descriptor.configurable && descriptor.enumerable && descriptor.writable))
        refuse("'process.env' only accepts a configurable, writable, and enumerable data descriptor");
      return set(key, descriptor.value);
    },
    deleteProperty(_, key): boolean {
      if (key === 'TZ') setTimeZone(undefined);
      return Reflect.deleteProperty(variables, key);
    },
    preventExtensions: () => false,
  });
}
