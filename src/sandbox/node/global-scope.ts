import { enumerableGlobals, globalNames, languageMembers } from 'node-facts';
import type { EventLoop } from './event-loop.ts';
import { refusal, refusals } from './not-offered.ts';
import { watchProxies } from './proxies.ts';

/** The browser's would work out of the event loop's sight. A pack brings Node's to code that names them. */
const NOT_THE_BROWSERS =
  /^(fetch|FormData|Headers|Request|Response|WebSocket|BroadcastChannel|Message\w+|CloseEvent|\w*(Stream|Strategy)\w*)$/;

function keepOnly(owner: object, isKept: (name: string) => boolean): void {
  for (const name of Object.getOwnPropertyNames(owner))
    if (!isKept(name)) Reflect.deleteProperty(owner, name);
}

/** Libraries look for these to choose a path, and code that used one would fail on Node. */
function removeNewerMembers(): void {
  for (const [name, [statics, methods]] of Object.entries(languageMembers)) {
    const builtIn = Reflect.get(globalThis, name) as { prototype?: object } | undefined;
    if (builtIn) keepOnly(builtIn, (member) => ` ${statics} `.includes(` ${member} `));
    if (builtIn?.prototype) keepOnly(builtIn.prototype, (member) => ` ${methods} `.includes(` ${member} `));
  }
}

function trackWebAssembly(loop: EventLoop): void {
  const { compile, instantiate } = WebAssembly;
  Object.assign(WebAssembly, {
    compile: (...args: Parameters<typeof compile>) => loop.track(compile(...args)),
    instantiate: (...args: Parameters<typeof instantiate>) => loop.track(instantiate(...args)),
    ...refusals('WebAssembly', ['compileStreaming', 'instantiateStreaming']),
  });
}

/**
 * Leaves the global scope with Node's names and no others. That is for likeness: what keeps learner code in is
 * the frame's origin and its CSP.
 */
export function finishGlobalScope(loop: EventLoop): void {
  const names = new Set(globalNames);
  keepOnly(globalThis, (name) => names.has(name));
  let inherited = Reflect.getPrototypeOf(globalThis);
  for (; inherited && inherited !== Object.prototype; inherited = Reflect.getPrototypeOf(inherited)) {
    keepOnly(inherited, (name) => names.has(name) && !Object.hasOwn(globalThis, name));
  }
  removeNewerMembers();

  for (const name of names) {
    if (name in globalThis && !NOT_THE_BROWSERS.test(name)) continue;
    Object.defineProperty(globalThis, name, { value: refusal(name), writable: true, configurable: true });
  }
  for (const name of enumerableGlobals) {
    if (Object.hasOwn(globalThis, name)) Object.defineProperty(globalThis, name, { enumerable: true });
  }
  Object.defineProperty(globalThis, Symbol.toStringTag, { value: 'global', configurable: true });
  trackWebAssembly(loop);
  watchProxies();
}
