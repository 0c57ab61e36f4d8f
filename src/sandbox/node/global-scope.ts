import { enumerableGlobals, globalNames, languageMembers } from 'node-facts';
import type { EventLoop } from './event-loop.ts';
import { refusal, refusals } from './not-offered.ts';
import { watchProxies } from './proxies.ts';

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
 * Removes the browser's classes, many of which work out of the event loop's sight. It comes before any of Node
 * loads, since `inspect` takes whichever it finds for JavaScript's own.
 */
export function clearGlobalScope(): void {
  keepOnly(globalThis, (name) => name in languageMembers || /^([^A-Z]|Error$|Infinity|NaN)/.test(name));
}

/**
 * Leaves the global scope with Node's names and no others. That is for likeness: what keeps learner code in is
 * the frame's origin and its CSP.
 */
export function finishGlobalScope(loop: EventLoop): void {
  const names = new Set(globalNames);
  // The browser's stays until the crypto pack, which takes random numbers from it, puts Node's in its place.
  Object.defineProperty(globalThis, 'crypto', { value: crypto, writable: true, configurable: true });
  keepOnly(globalThis, (name) => names.has(name));
  let inherited = Reflect.getPrototypeOf(globalThis);
  for (; inherited && inherited !== Object.prototype; inherited = Reflect.getPrototypeOf(inherited)) {
    keepOnly(inherited, () => false);
  }
  removeNewerMembers();

  for (const name of names) {
    // For most of the rest, a pack brings Node's to code that names them.
    if (name in globalThis) continue;
    Object.defineProperty(globalThis, name, { value: refusal(name), writable: true, configurable: true });
  }
  for (const name of ['Buffer', 'process']) Object.defineProperty(globalThis, name, { enumerable: false });
  for (const name of enumerableGlobals) Object.defineProperty(globalThis, name, { enumerable: true });
  Object.defineProperty(globalThis, Symbol.toStringTag, { value: 'global', configurable: true });
  trackWebAssembly(loop);
  watchProxies();
}
