import { createImporting, type Importing } from './imports/importing.ts';
import { fillNamespace } from './imports/namespaces.ts';
import type { Libraries } from './messages.ts';
import { refusedValue } from './node/not-offered.ts';
import type { Runtime } from './node/runtime.ts';

/** What a bundle is given in place of Node's module loader. */
export interface Host extends Importing {
  require: (specifier: string) => unknown;
  /** One export of a module. Importing a part that is not offered is harmless; using it says so. */
  read: (specifier: string, name: string) => unknown;
  fillNamespace: typeof fillNamespace;
  /** Set for a suite: `import.meta.env`, and the functions that read named imports again once timers are faked. */
  underVitest?: { env: object; rereads: (() => void)[] };
}

export interface Modules {
  host: Host;
  define: (specifier: string, load: () => unknown) => void;
  /** Evaluates a prebuilt pack, which registers its modules without loading them. */
  install: (pack: Libraries['packs'][number]) => Promise<void>;
  /** Those of the installed packs. */
  warmUps: WarmUp[];
}

/** What each file in packs/ exports, and what the engine writes for each npm package. */
export type Install = (
  runtime: Runtime,
  define: Modules['define'],
  assets: Uint8Array<ArrayBuffer>[],
) => void | Promise<void>;

/** What each file in warm-ups/ exports: a short, typical use of its pack that leaves nothing behind. */
export type WarmUp = (require: Host['require']) => void | Promise<void>;

type Wrapper = (
  module: { exports: { install?: Install; warmUp?: WarmUp } },
  require: Host['require'],
) => void;

const evaluate = globalThis.eval;

export function createModules(runtime: Runtime): Modules {
  const loaders = new Map<string, () => unknown>();
  const warmUps: WarmUp[] = [];

  function define(specifier: string, load: () => unknown): void {
    let exports: unknown;
    loaders.set(specifier, () => (exports ??= load()));
  }

  const require = (specifier: string): unknown =>
    loaders.get(specifier)?.() ?? runtime.node.require(specifier);

  function read(specifier: string, name: string): unknown {
    const exports = require(specifier) as Record<string, unknown>;
    if (!specifier.startsWith('node:')) return exports[name];
    if (name === 'default') return exports;
    const refused = (): object => refusedValue(`${name} from ${specifier}`);
    try {
      return name in exports ? exports[name] : refused();
    } catch {
      return refused();
    }
  }

  async function install({ code, assets }: Libraries['packs'][number]): Promise<void> {
    const module: Parameters<Wrapper>[0] = { exports: {} };
    (evaluate(`(function (module, require) {${code}\n})`) as Wrapper)(module, require);
    await module.exports.install?.(runtime, define, assets);
    if (module.exports.warmUp) warmUps.push(module.exports.warmUp);
  }

  const has = (specifier: string): boolean => loaders.has(specifier) || runtime.node.has(specifier);
  const importing = createImporting(runtime, { has, require, read });
  return { host: { require, read, fillNamespace, ...importing }, define, install, warmUps };
}
