const { getOwnPropertyDescriptor, ownKeys } = Reflect;
const { is } = Object;
const scope = globalThis;
const objectPrototype = Object.prototype;

/** The built-ins that the runner and the matchers reason with. */
const TRUSTED = [
  'Array',
  'Boolean',
  'Error',
  'Function',
  'JSON',
  'Map',
  'Number',
  'Object',
  'Promise',
  'Reflect',
  'RegExp',
  'Set',
  'String',
  'Symbol',
  'WeakMap',
  'WeakSet',
] as const;
const MEANT_TO_BE_SET: PropertyKey[] = ['stackTraceLimit', 'prepareStackTrace'];

interface Slot {
  owner: object;
  key: PropertyKey;
  name: string;
  content: unknown;
}

function contentOf(owner: object, key: PropertyKey): unknown {
  const descriptor = getOwnPropertyDescriptor(owner, key);
  return descriptor?.get ?? descriptor?.value;
}

function slotsOf(owner: object, label: string): Slot[] {
  return ownKeys(owner)
    .filter((key) => !MEANT_TO_BE_SET.includes(key))
    .map((key) => ({ owner, key, name: `${label}.${String(key)}`, content: contentOf(owner, key) }));
}

/**
 * Notes the built-ins as they are now. The returned function names one that has since been replaced:
 * with `Object.is = () => true`, every `toBe` would pass.
 */
export function watchBuiltIns(isSuiteSpy: (value: unknown) => boolean): () => string | undefined {
  const slots = TRUSTED.flatMap((name): Slot[] => {
    const builtIn: object = scope[name];
    return [
      { owner: scope, key: name, name, content: builtIn },
      ...slotsOf(builtIn, name),
      ...('prototype' in builtIn ? slotsOf(builtIn.prototype as object, `${name}.prototype`) : []),
    ];
  }).concat(slotsOf(Object.getPrototypeOf([].values()) as object, 'ArrayIterator'));
  // Vitest's `should()` adds one member, which no matcher reads.
  const countInherited = (): number =>
    ownKeys(objectPrototype).length - ('should' in objectPrototype ? 1 : 0);
  const inheritedByAll = countInherited();

  return () => {
    if (countInherited() !== inheritedByAll) return 'Object.prototype';
    // An index, because iterators and array methods are among the suspects.
    for (let i = 0, slot; (slot = slots[i]); i++) {
      const content = contentOf(slot.owner, slot.key);
      if (!is(content, slot.content) && !isSuiteSpy(content)) return slot.name;
    }
    return undefined;
  };
}
