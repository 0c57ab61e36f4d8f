import { then } from './loop/async-context.ts';
import { notOffered, partial, refusals } from './not-offered.ts';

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
type Amendment = (exports: never) => unknown;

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
  readonly #amendments = new Map<string, Amendment[]>();
  readonly #bindingFactories = new Map<string, (() => object)[]>();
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

  /** Several parts of the sandbox may each add members to one binding. */
  addBindings(bindings: Factories): void {
    for (const [name, create] of Object.entries(bindings)) {
      this.#bindingFactories.set(name, [...(this.#bindingFactories.get(name) ?? []), create]);
      const made = this.#bindings.get(name);
      if (made) addMembers(made, create);
    }
  }

  /** Changes a module once it has loaded, which may be never. */
  amend<T = object>(id: string, amendment: (exports: T) => unknown): void {
    const loaded = this.#modules.get(id);
    if (loaded) amendment(loaded.exports as T);
    else this.#amendments.set(id, [...(this.#amendments.get(id) ?? []), amendment]);
  }

  /** Has these functions of a public module say by their own names that they are not offered. */
  refuse(id: string, names: string[]): void {
    this.amend(id, (exports) =>
      Object.defineProperties(exports, Object.getOwnPropertyDescriptors(refusals(id, names))),
    );
  }

  has(specifier: string): boolean {
    return this.#sources.has(specifier.replace(/^node:/, ''));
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
    for (const amendment of this.#amendments.get(id) ?? []) amendment(module.exports as never);
    return module.exports as T;
  };

  readonly #binding = (name: string): object => {
    const made = this.#bindings.get(name);
    if (made) return made;
    const [first, ...others] = this.#bindingFactories.get(name) ?? [];
    const binding = partial(first?.() ?? {}, (member) => `Node's native ${name}.${member}`);
    for (const create of others) addMembers(binding, create);
    // One that is missing now may come with a later pack.
    if (first) this.#bindings.set(name, binding);
    return binding;
  };
}

function addMembers(binding: object, create: () => object): void {
  Object.defineProperties(binding, Object.getOwnPropertyDescriptors(create()));
}
