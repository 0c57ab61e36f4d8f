/** A path as Node's JavaScript passes it. */
export type Path = string | Uint8Array;

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** Linux's names are bytes, not text, so the disk keeps them as strings with one character for each byte. */
export const toName = (path: Path): string =>
  typeof path === 'string' && isAscii(path) ? path : Buffer.from(path).toString('latin1');

export const toText = (name: string): string =>
  isAscii(name) ? name : Buffer.from(name, 'latin1').toString();

export function encodeName(name: string, encoding?: string): string | Buffer {
  if (encoding === 'buffer') return Buffer.from(name, 'latin1');
  return encoding && encoding !== 'utf8' && Buffer.isEncoding(encoding)
    ? Buffer.from(name, 'latin1').toString(encoding)
    : toText(name);
}
