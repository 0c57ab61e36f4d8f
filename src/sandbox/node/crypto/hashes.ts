/** The part of the binding that is built on digests. It is a pack of its own. */
export * from './derivation.ts';
export { digestNames } from './digests.ts';
export * from './hashing.ts';
