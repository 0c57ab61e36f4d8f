/** Passed first to a constructor that only this module may call. */
export const INTERNAL = Symbol('internal');

export function checkInternal(key: unknown): void {
  if (key !== INTERNAL)
    throw Object.assign(new Error('Illegal constructor'), { code: 'ERR_ILLEGAL_CONSTRUCTOR' });
}

/**
 * Gives a class the shape of one that is written in C++, which shows in what is printed, spread and spied on: its
 * methods are enumerable, and its getters belong to each instance. The constructor defines those from the result.
 */
export function makeNative(Class: abstract new (...args: never[]) => object): PropertyDescriptorMap {
  const getters: PropertyDescriptorMap = {};
  const prototype = Class.prototype as object;
  for (const key of Reflect.ownKeys(prototype)) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    if (key === 'constructor') Object.defineProperty(Class, 'length', { value: 0 });
    else if ('value' in descriptor) {
      const method = function (this: unknown, ...args: unknown[]): unknown {
        if (!(this instanceof Class)) throw new TypeError('Illegal invocation');
        return Reflect.apply(descriptor.value as () => unknown, this, args);
      };
      Object.defineProperty(method, 'name', { value: typeof key === 'string' ? key : '' });
      Object.defineProperty(prototype, key, { value: method, enumerable: true });
    } else {
      getters[key] = { ...descriptor, enumerable: true, configurable: false };
      Reflect.deleteProperty(prototype, key);
    }
  }
  return getters;
}

/** Node gives its results no prototype. */
export const bare = <T extends object>(fields: T): T => Object.setPrototypeOf(fields, null) as T;
