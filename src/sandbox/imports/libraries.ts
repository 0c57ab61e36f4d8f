import { offered } from 'node-facts';
import { notOffered } from '../node/not-offered.ts';
import { isBuiltin, isInOfferedPackage } from './specifiers.ts';

/** The built-in modules and packages that the worker has been given. */
export interface Installed {
  has: (specifier: string) => boolean;
  require: (specifier: string) => unknown;
  read: (specifier: string, name: string) => unknown;
}

/**
 * The full name of a library that code asks for as it runs, or undefined if Node would not find it either.
 * Node's internal modules and `vitest` are installed too, and must not be reached this way.
 */
export function findLibrary({ has }: Installed, name: string): string | undefined {
  const specifier = isBuiltin(name) ? name.replace(/^(node:)?/, 'node:') : name;
  if (offered.includes(specifier)) {
    if (has(specifier)) return specifier;
    throw notOffered(`Loading "${specifier}" by a name that is nowhere written out`);
  }
  const exists = isBuiltin(name) || isInOfferedPackage(name) || /^vitest\b/.test(name);
  if (exists) throw notOffered(`"${specifier}"`);
  return undefined;
}
