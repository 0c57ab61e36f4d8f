import type { vi as Vi } from 'vitest';
import { notOffered, refusal } from '../node/not-offered.ts';
import type { Library } from './library.ts';

/** These need a module loader, and the code has been bundled into one function. */
const MODULE_MOCKING = ['mock', 'unmock', 'doMock', 'doUnmock', 'importActual', 'importMock', 'resetModules'];

const spies = new WeakSet<object>();

/** True only for spies that the suite made. A look-alike from learner code does not count. */
export const isSuiteSpy = spies.has.bind(spies) as (value: unknown) => boolean;

/** What a suite gets when it imports `vitest`. */
export function exportsOf(library: Library): object {
  const { vitest, scope } = library;
  adaptVi(library);
  vitest.expect.setState({ environment: 'node' });

  // The type checker is what holds a test to these.
  const counted = <T extends object>(assertion: T): T =>
    new Proxy(assertion, {
      apply(target, self, args): unknown {
        scope.assertions++;
        return Reflect.apply(target as () => unknown, self, args);
      },
    });
  return {
    ...vitest,
    expectTypeOf: counted(vitest.expectTypeOf),
    assertType: counted(vitest.assertType),
    EvaluatedModules: refusal('EvaluatedModules from vitest'),
  };
}

function adaptVi({ vitest: { vi }, mockObject, SpyModule }: Library): void {
  for (const name of MODULE_MOCKING) Object.assign(vi, { [name]: refusal(`vi.${name}`) });

  vi.mockObject = ((value: unknown, options?: { spy?: boolean }): unknown =>
    mockObject(
      {
        type: options?.spy ? 'autospy' : 'automock',
        globalConstructors: { Object, Function, RegExp, Array, Map },
        createMockInstance: SpyModule.createMockInstance,
      },
      { value },
    ).value) as typeof Vi.mockObject;

  vi.spyOn = ((...args: Parameters<typeof SpyModule.spyOn>): object => {
    if (isExport(args[0], args[1])) throw notOffered("vi.spyOn on a module's export");
    const spy = SpyModule.spyOn(...args) as object;
    spies.add(spy);
    return spy;
  }) as typeof Vi.spyOn;
}

/** The object that `import * as` gives in a bundle is made of fixed getters. */
function isExport(owner: unknown, key: PropertyKey): boolean {
  const property = Reflect.getOwnPropertyDescriptor(Object(owner) as object, key);
  return property?.get !== undefined && !property.configurable;
}
