import { isNamespace } from '../../imports/namespaces.ts';
import { partsOfProxy } from '../proxies.ts';

type Check = (value: unknown) => boolean;
type Class = (abstract new (...args: never[]) => object) & { prototype: object };

const isReal = (value: unknown): value is object => Object(value) === value && !partsOfProxy(value);
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const tagged =
  (...tags: string[]): Check =>
  (value) =>
    isReal(value) && tags.includes(tagOf(value));

/** The method or getter throws for an object that only looks like one of the class. That is slow, so it comes last. */
function branded(type: Class, member: string): Check {
  const descriptor = Reflect.getOwnPropertyDescriptor(type.prototype, member);
  const use = (descriptor?.get ?? descriptor?.value) as (this: unknown) => unknown;
  return (value) => {
    if (!isReal(value)) return false;
    const mayHaveLostItsClass =
      !(value instanceof Object) && (tagOf(value) === type.name || Object.keys(value).length === 0);
    if (!mayHaveLostItsClass && !(value instanceof type)) return false;
    try {
      use.call(value);
      return true;
    } catch {
      return false;
    }
  };
}

const boxed = (type: object): Check => branded(type as Class, 'valueOf');
const boxes = {
  isNumberObject: boxed(Number),
  isStringObject: boxed(String),
  isBooleanObject: boxed(Boolean),
  isBigIntObject: boxed(BigInt),
  isSymbolObject: boxed(Symbol),
};
const never: Check = () => false;
const OwnPromise = Promise;

/** What V8 tells Node about a value's kind, as far as JavaScript can tell it. */
export const types = {
  ...boxes,
  isBoxedPrimitive: (value: unknown): boolean => Object.values(boxes).some((check) => check(value)),
  isArrayBuffer: branded(ArrayBuffer, 'byteLength'),
  isAnyArrayBuffer: branded(ArrayBuffer, 'byteLength'),
  isArgumentsObject: tagged('Arguments'),
  isAsyncFunction: tagged('AsyncFunction', 'AsyncGeneratorFunction'),
  isDate: boxed(Date),
  isGeneratorFunction: tagged('GeneratorFunction', 'AsyncGeneratorFunction'),
  isGeneratorObject: tagged('Generator', 'AsyncGenerator'),
  isMap: branded(Map, 'size'),
  isMapIterator: tagged('Map Iterator'),
  isModuleNamespaceObject: isNamespace,
  isNativeError: 'isError' in Error ? Error.isError.bind(Error) : tagged('Error'),
  isPromise: (value: unknown): boolean => isReal(value) && value instanceof OwnPromise,
  isProxy: (value: unknown): boolean => partsOfProxy(value) !== undefined,
  isRegExp: branded(RegExp, 'source'),
  isSet: branded(Set, 'size'),
  isSetIterator: tagged('Set Iterator'),
  isWeakMap: branded(WeakMap, 'has'),
  isWeakSet: branded(WeakSet, 'has'),
  isExternal: never,
  isSharedArrayBuffer: never,
};
