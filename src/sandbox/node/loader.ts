import { then } from './loop/async-context.ts';
import { notOffered, partial } from './not-offered.ts';

/** One file of Node's own library, wrapped as Node wraps it. */
export type NodeSource = (
  exports: object,
  require: (id: string) => unknown,
  module: { exports: object },
  process: object,
  internalBinding: (name: string) => object,
  primordials: object,
) => void;

type Factories = Record<string, () => object>;

/**
 * Loads Node's own JavaScript library, each module when it is first required. What Node does in C++ comes
 * from `bindings`, and a few modules that make no sense in a browser are replaced by stand-ins.
 */
export class NodeLoader {
  readonly #process: object;
  // Defined first and for good, so that Node's library keeps the async context across its own promises.
  readonly #primordials = Object.defineProperty({}, 'PromisePrototypeThen', { value: then });
  readonly #sources = new Map<string, NodeSource>();
  readonly #modules = new Map<string, { exports: object }>();
  readonly #bindingFactories: Factories = {};
  readonly #bindings = new Map<string, object>();

  constructor(process: object) {
    this.#process = process;
  }

  addSources(sources: Record<string, NodeSource>): void {
    for (const [id, source] of Object.entries(sources)) this.#sources.set(id, source);
  }

  addStandIns(standIns: Factories): void {
    for (const [id, create] of Object.entries(standIns)) {
      this.#sources.set(id, (_exports, _require, module) => void (module.exports = create()));
    }
  }

  addBindings(bindings: Factories): void {
    Object.assign(this.#bindingFactories, bindings);
  }

  has(id: string): boolean {
    return this.#sources.has(id);
  }

  readonly require = <T = object>(specifier: string): T => {
    const id = specifier.replace(/^node:/, '');
    const loaded = this.#modules.get(id);
    if (loaded) return loaded.exports as T;

    const source = this.#sources.get(id);
    if (!source) throw notOffered(`Node's "${id}" module`);
    const module = { exports: {} };
    this.#modules.set(id, module);
    try {
      source(module.exports, this.require, module, this.#process, this.#binding, this.#primordials);
    } catch (error) {
      this.#modules.delete(id);
      throw error;
    }
    return module.exports as T;
  };

  readonly #binding = (name: string): object => {
    const create = this.#bindingFactories[name];
    const binding =
      this.#bindings.get(name) ?? partial(create?.() ?? {}, (member) => `Node's native ${name}.${member}`);
    // One that is missing now may come with a later pack.
    if (create) this.#bindings.set(name, binding);
    return binding;
  };
}
