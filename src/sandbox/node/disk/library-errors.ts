/** `rmSync` and `cpSync` use C++'s file library instead of libuv, so their errors have another form. */
import { describe } from '../system-errors.ts';
import { toText } from './names-as-bytes.ts';
import { attempt, Failure } from './system-call.ts';

/** Where the C library's words are not libuv's with a capital. */
const WORDS: Record<string, string> = {
  EEXIST: 'File exists',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  EBUSY: 'Device or resource busy',
};

export const wordsFor = (code: string): string =>
  WORDS[code] ?? describe(code).description.replace(/^./, (first) => first.toUpperCase());

export function libraryError(code: string, syscall: string, name: string, words = wordsFor(code)): Error {
  const path = toText(name);
  const isKnown = code !== 'UNKNOWN';
  const [errno, shown] = isKnown ? [-describe(code).errno, code] : [describe(code).errno, ''];
  return Object.assign(new Error(`${shown}, ${words} '${path}'`), { errno, code: shown, path, syscall });
}

export function libraryCall<T>(syscall: string, name: string, call: () => T): T {
  const result = attempt(call);
  if (result instanceof Failure) throw libraryError(result.code, syscall, name);
  return result;
}
