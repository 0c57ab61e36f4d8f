import { randomBytes } from '@noble/hashes/utils.js';
import { notOffered } from '../../not-offered.ts';
import { type Binary, bytesOf, toBytes, toNumber } from '../bytes.ts';
import { jobError } from '../errors.ts';
import type { Work } from '../job.ts';

/** Rounds of Miller and Rabin's test. A number that was drawn at random needs far fewer than one that was chosen. */
const ROUNDS = { drawn: 5, chosen: 40 };
const SIEVE = 2 ** 14;

let smallPrimes: bigint[] | undefined;

function sieve(): bigint[] {
  const isStruck = new Uint8Array(SIEVE);
  const primes = [];
  for (let n = 2; n < SIEVE; n++) {
    if (isStruck[n]) continue;
    primes.push(BigInt(n));
    for (let multiple = n * n; multiple < SIEVE; multiple += n) isStruck[multiple] = 1;
  }
  return primes;
}

/** Takes the exponent four bits at a time, which saves a quarter of the multiplications. */
export function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const powers = [1n];
  for (let i = 1; i < 16; i++) powers.push(((powers[i - 1] ?? 1n) * base) % modulus);
  let result = 1n;
  for (const digit of exponent.toString(16)) {
    for (let i = 0; i < 4; i++) result = (result * result) % modulus;
    if (digit !== '0') result = (result * (powers[parseInt(digit, 16)] ?? 1n)) % modulus;
  }
  return result;
}

const randomNumber = (bits: number): bigint =>
  BigInt.asUintN(bits, toNumber(randomBytes(Math.ceil(bits / 8))));

function passesRound(n: bigint): boolean {
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  let x = power(2n + (randomNumber(64) % (n - 3n)), odd, n);
  if (x === 1n) return true;
  for (; odd < n - 1n; odd *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function isPrime(n: bigint, rounds: number): boolean {
  if (n < 2n) return false;
  const factor = (smallPrimes ??= sieve()).find((prime) => n % prime === 0n);
  if (factor !== undefined) return factor === n;
  return Array.from({ length: rounds }).every(() => passesRound(n));
}

/** Its first two bits are set, so that the product of two has exactly twice as many. */
export function randomPrime(bits: number, suits: (prime: bigint) => boolean, firstBits = 3n): bigint {
  for (;;) {
    const candidate = randomNumber(bits) | (firstBits << BigInt(bits - 2)) | 1n;
    if (isPrime(candidate, ROUNDS.drawn) && suits(candidate)) return candidate;
  }
}

export function checkPrimeJob(candidate: Binary): Work {
  const n = toNumber(bytesOf(candidate));
  return () => isPrime(n, ROUNDS.chosen);
}

export function randomPrimeJob(bits: number, isSafe: boolean, add?: Binary): Work {
  if (add) throw notOffered('The "add" option of crypto.generatePrime');
  return () => {
    if (bits < (isSafe ? 6 : 2)) throw jobError('01800076', 'bits too small');
    return toBytes(
      isSafe
        ? randomPrime(bits, (prime) => isPrime(prime / 2n, ROUNDS.drawn), 2n)
        : randomPrime(bits, () => true),
    );
  };
}
