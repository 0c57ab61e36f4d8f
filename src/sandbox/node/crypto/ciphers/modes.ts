/** Ciphers that take their input a piece at a time, made of the library's, which take it whole. */
import { ghash } from '@noble/ciphers/_polyval.js';
import { poly1305 } from '@noble/ciphers/_poly1305.js';
import { cbc, ctr, ecb } from '@noble/ciphers/aes.js';
import { chacha20 } from '@noble/ciphers/chacha.js';
import { copyOf, joined, NO_BYTES, toBytes, toNumber, xor } from '../bytes.ts';
import { openSslError } from '../errors.ts';

export interface Mode {
  update: (input: Uint8Array, isPadded: boolean) => Uint8Array;
  final: (isPadded: boolean) => Uint8Array;
  /** Only in a mode that authenticates. */
  tag?: (associated: Uint8Array, ciphertext: Uint8Array) => Uint8Array;
}

const BLOCK = 16;
const UNPADDED = { disablePadding: true };

/** CBC, or ECB if the IV is empty. */
export function blockMode(key: Uint8Array, iv: Uint8Array, isEncrypting: boolean): Mode {
  let waiting: Uint8Array = NO_BYTES;
  let chain = iv;

  function run(blocks: Uint8Array): Uint8Array {
    if (blocks.length === 0) return NO_BYTES;
    const cipher = iv.length > 0 ? cbc(key, chain, UNPADDED) : ecb(key, UNPADDED);
    const output = isEncrypting ? cipher.encrypt(blocks) : cipher.decrypt(blocks);
    chain = (isEncrypting ? output : blocks).slice(-BLOCK);
    return output;
  }

  return {
    update(input, isPadded): Uint8Array {
      const all = joined(waiting, input);
      // The last whole block may turn out to be padding.
      const kept = all.length % BLOCK || (isPadded && !isEncrypting ? Math.min(BLOCK, all.length) : 0);
      waiting = all.slice(all.length - kept);
      return run(all.subarray(0, all.length - kept));
    },
    final(isPadded): Uint8Array {
      const missing = BLOCK - waiting.length;
      if (isPadded && isEncrypting) return run(joined(waiting, new Uint8Array(missing).fill(missing)));
      if (isPadded ? missing > 0 : missing % BLOCK > 0)
        throw openSslError('1C80006B', 'wrong final block length');
      const last = run(waiting);
      if (!isPadded) return last;
      const count = last.at(-1) ?? 0;
      if (count < 1 || count > BLOCK || last.subarray(-count).some((byte) => byte !== count))
        throw openSslError('1C800064', 'bad decrypt');
      return last.subarray(0, -count);
    },
  };
}

/** `from` combines bytes with the key's stream, starting at one of its blocks. */
function streamMode(blockSize: number, from: (block: number, bytes: Uint8Array) => Uint8Array): Mode {
  let position = 0;
  return {
    update(input): Uint8Array {
      const [block, offset] = [Math.floor(position / blockSize), position % blockSize];
      position += input.length;
      return from(block, joined(new Uint8Array(offset), input)).subarray(offset);
    },
    final: () => NO_BYTES,
  };
}

/** Only the last `bits` of the counter count, and they wrap around. */
export function counterMode(key: Uint8Array, counter: Uint8Array, bits = 128, first = 0): Mode {
  const span = 1n << BigInt(bits);
  const start = toNumber(counter);
  const at = (count: bigint): Uint8Array => toBytes(start - (start % span) + count, BLOCK);
  return streamMode(BLOCK, (block, bytes) => {
    const count = (start + BigInt(first + block)) % span;
    const beforeWrap = Math.min(bytes.length, Number(span - count) * BLOCK);
    const head = ctr(key, at(count)).encrypt(bytes.subarray(0, beforeWrap));
    return beforeWrap === bytes.length
      ? head
      : joined(head, ctr(key, at(0n)).encrypt(bytes.slice(beforeWrap)));
  });
}

const padded = (bytes: Uint8Array): Uint8Array => joined(bytes, new Uint8Array(-bytes.length & (BLOCK - 1)));

export const LONGEST_GCM_IV = 128;

export function gcmMode(key: Uint8Array, iv: Uint8Array): Mode {
  const encryptBlock = (block: Uint8Array): Uint8Array => ecb(key, UNPADDED).encrypt(copyOf(block));
  const bitsIn = (bytes: Uint8Array): Uint8Array => toBytes(BigInt(bytes.length * 8), 8);
  const hash = (a: Uint8Array, b: Uint8Array): Uint8Array =>
    ghash(joined(padded(a), padded(b), bitsIn(a), bitsIn(b)), encryptBlock(new Uint8Array(BLOCK)));
  const counter = iv.length === 12 ? joined(iv, toBytes(1n, 4)) : hash(NO_BYTES, iv);
  return {
    ...counterMode(key, counter, 32, 1),
    tag: (associated, ciphertext) => xor(hash(associated, ciphertext), encryptBlock(counter)),
  };
}

export function chachaMode(key: Uint8Array, nonce: Uint8Array): Mode {
  const lengthOf = (bytes: Uint8Array): Uint8Array => toBytes(BigInt(bytes.length), 8).reverse();
  return {
    ...streamMode(64, (block, bytes) => chacha20(key, nonce, bytes, undefined, block + 1)),
    tag: (associated, ciphertext) =>
      poly1305(
        joined(padded(associated), padded(ciphertext), lengthOf(associated), lengthOf(ciphertext)),
        chacha20(key, nonce, new Uint8Array(32)),
      ),
  };
}
