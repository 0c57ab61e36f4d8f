/** The contents of the files in the working directory, by relative path. */
export type Disk = Record<string, Uint8Array>;

export const toBytes = (text: string): Uint8Array => new TextEncoder().encode(text);
export const toText = (bytes: Uint8Array): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);

export function toDisk(files: Record<string, string>): Disk {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, toBytes(text)]));
}

/** The order of names in the C locale. */
export function byBytes(a: string, b: string): number {
  const [first, second] = [toBytes(a), toBytes(b)];
  const i = first.findIndex((byte, i) => byte !== second[i]);
  return i < 0 ? first.length - second.length : (first[i] ?? 0) - (second[i] ?? -1);
}
