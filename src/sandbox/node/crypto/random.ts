/** The most that one call of getRandomValues will fill. */
const QUOTA = 65536;

/** Browsers have this much even where the page is no secure context. */
export type Entropy = Pick<Crypto, 'getRandomValues'>;

export function fillRandomly(entropy: Entropy, bytes: Uint8Array): Uint8Array {
  for (let start = 0; start < bytes.length; start += QUOTA) {
    const part = bytes.subarray(start, start + QUOTA);
    part.set(entropy.getRandomValues(new Uint8Array(part.length)));
  }
  return bytes;
}
