/** The error for anything that real Node has and the sandbox does not. */
export function notOffered(what: string): Error {
  return Object.assign(new Error(`${what} is not offered in the course's sandbox.`), {
    code: 'ERR_NOT_OFFERED',
  });
}

/** A function that can be imported, or extended as a class, and says it is not offered when it is used. */
export function refusal(what: string): () => never {
  return function refuse(): never {
    throw notOffered(what);
  };
}

/** A refusal for each of these functions of `owner`. */
export function refusals(owner: string, names: readonly string[]): Record<string, () => never> {
  return Object.fromEntries(names.map((name) => [name, refusal(`${owner}.${name}`)]));
}

/** Adds members that say they are not offered when read, instead of being quietly undefined. */
export function refusing<T extends object>(target: T, owner: string, members: readonly string[]): T {
  for (const member of members) {
    if (member in target) continue;
    Object.defineProperty(target, member, { configurable: true, get: refusal(`${owner}.${member}`) });
  }
  return target;
}

/** The names that `refusing` has added to an object. */
export function refusedIn(target: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(target)).flatMap(([name, descriptor]) =>
    descriptor.get?.name === 'refuse' ? [name] : [],
  );
}

/** A refusal for what may be a function, a class or an object. Reading a member of it is refused too. */
export function refusedValue(what: string): object {
  const refuse = refusal(what);
  return new Proxy(refuse, {
    get: (target, key): unknown =>
      key in target || typeof key === 'symbol' ? Reflect.get(target, key) : refuse(),
  });
}

/** Fills every gap in an object with a refusal, for the parts of Node whose members are too many to list. */
export function partial<T extends object>(members: T, describe: (member: string) => string): T {
  // A module may take a member before the pack that supplies it has come.
  const gap = (key: string): unknown =>
    function refuse(this: unknown, ...args: unknown[]): unknown {
      if (!(key in members)) throw notOffered(describe(key));
      return Reflect.apply(Reflect.get(members, key) as () => unknown, this, args);
    };
  return new Proxy(members, {
    get: (target, key): unknown =>
      key in target || typeof key === 'symbol' || key === '__esModule' || key === 'then'
        ? Reflect.get(target, key)
        : gap(key),
  });
}

/** Makes a module that others require, for a feature that the sandbox does not have. */
export function absent(feature: string): () => object {
  return () => partial({}, () => feature);
}
