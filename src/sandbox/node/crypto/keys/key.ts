import type { Binary } from '../bytes.ts';
import type { KeyHandle } from '../key-objects.ts';
import type { Curve, PlainKind } from './curves.ts';

export interface RsaKey {
  kind: 'rsa';
  n: bigint;
  e: bigint;
  secret?: Record<'d' | 'p' | 'q' | 'dp' | 'dq' | 'qi', bigint>;
}

export interface EcKey {
  kind: 'ec';
  curve: Curve;
  /** Compressed or not, as it came. */
  point: Uint8Array;
  secret?: Uint8Array;
}

/** A key of a kind that has no parameters, such as Ed25519. */
export interface PlainKey {
  kind: PlainKind;
  point: Uint8Array;
  secret?: Uint8Array;
}

/** One half of a key pair. The private half has a `secret`. */
export type Key = RsaKey | EcKey | PlainKey;

/** How Node's JavaScript passes a key. A handle comes with no format, and a raw key with its kind as the type. */
export type KeyInput = [
  data: KeyHandle | Binary | JsonWebKey,
  format?: number | null,
  type?: number | string | null,
  passphrase?: Binary | null,
  curve?: string | null,
];

/** In the order in which PKCS #1 and JWK have them. */
export const RSA_SECRETS = ['d', 'p', 'q', 'dp', 'dq', 'qi'] as const;

export const publicPartOf = (key: Key): Key => ({ ...key, secret: undefined });
