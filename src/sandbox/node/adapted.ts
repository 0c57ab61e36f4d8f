import type { NodeSource } from './loader.ts';

interface Adaptations {
  /** The one source to adapt, if not all. */
  only?: string;
  /** Modules that these sources are given in place of the usual ones. */
  modules?: Record<string, () => unknown>;
  /** Members that they find in a binding, beside its own. */
  bindings?: Record<string, object>;
}

/** Changes what some of Node's modules are given, and leaves it as it is for the rest. */
export function adapted(
  sources: Record<string, NodeSource>,
  { only, modules = {}, bindings = {} }: Adaptations,
): Record<string, NodeSource> {
  const adapt =
    (source: NodeSource): NodeSource =>
    (exports, require, module, process, binding, primordials) =>
      source(
        exports,
        (id) => modules[id]?.() ?? require(id),
        module,
        process,
        (name) => (bindings[name] ? { ...binding(name), ...bindings[name] } : binding(name)),
        primordials,
      );
  return Object.fromEntries(
    Object.entries(sources).map(([id, source]) => [id, (only ?? id) === id ? adapt(source) : source]),
  );
}

/** One of the core's sources. Adding them all again would undo what another part has adapted. */
export const pick = (sources: Record<string, NodeSource>, id: string): Record<string, NodeSource> =>
  Object.fromEntries(Object.entries(sources).filter(([name]) => name === id));
