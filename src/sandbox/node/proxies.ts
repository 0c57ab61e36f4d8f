/** What each proxy was made of: V8 tells Node, and nothing tells JavaScript. A revoked one has nulls. */
const parts = new WeakMap<object, [target: object | null, handler: object | null]>();

export function partsOfProxy(value: unknown): [object | null, object | null] | undefined {
  return parts.get(value as object);
}

/** Keeps a record of the proxies that are made from here on. The sandbox's own pass for plain objects. */
export function watchProxies(): void {
  const revocable = Proxy.revocable.bind(Proxy);
  Proxy.revocable = <T extends object>(target: T, handler: ProxyHandler<T>) => {
    const { proxy, revoke } = revocable(target, handler);
    parts.set(proxy, [target, handler]);
    return { proxy, revoke: (): void => (parts.set(proxy, [null, null]), revoke()) };
  };
  globalThis.Proxy = new Proxy(Proxy, {
    construct(Original, [target, handler]: [object, object]): object {
      const proxy = new Original(target, handler);
      parts.set(proxy, [target, handler]);
      return proxy;
    },
  });
}
