import type { ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { ed448, x448 } from '@noble/curves/ed448.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { curveNames } from 'node-facts';
import { notOffered } from '../../not-offered.ts';
import { joined, toBytes, toNumber } from '../bytes.ts';
import { type OFFERED_CURVES, POINT_FORM } from '../constants.ts';
import { nativeError } from '../errors.ts';
import type { EcKey, PlainKey } from './key.ts';

export interface Curve {
  name: (typeof OFFERED_CURVES)[number];
  jwkName: string;
  oid: string;
  /** Of a coordinate or a secret, in bytes. */
  size: number;
  math: ECDSA;
}

export const CURVES: Curve[] = [
  { name: 'prime256v1', jwkName: 'P-256', oid: '2a8648ce3d030107', size: 32, math: p256 },
  { name: 'secp384r1', jwkName: 'P-384', oid: '2b81040022', size: 48, math: p384 },
  { name: 'secp521r1', jwkName: 'P-521', oid: '2b81040023', size: 66, math: p521 },
  { name: 'secp256k1', jwkName: 'secp256k1', oid: '2b8104000a', size: 32, math: secp256k1 },
];

export const PLAIN_KINDS = {
  ed25519: { jwkName: 'Ed25519', oid: '2b6570', size: 32, math: ed25519 },
  ed448: { jwkName: 'Ed448', oid: '2b6571', size: 57, math: ed448 },
  x25519: { jwkName: 'X25519', oid: '2b656e', size: 32, math: x25519 },
  x448: { jwkName: 'X448', oid: '2b656f', size: 56, math: x448 },
};
export type PlainKind = keyof typeof PLAIN_KINDS;

export const isPlainKind = (kind: string): kind is PlainKind => Object.hasOwn(PLAIN_KINDS, kind);

export function plainKindWith(field: 'jwkName' | 'oid', value: unknown): PlainKind | undefined {
  return (Object.keys(PLAIN_KINDS) as PlainKind[]).find((kind) => PLAIN_KINDS[kind][field] === value);
}

export function curveNamed(name: string, unknown = 'Invalid EC curve name'): Curve {
  const curve = CURVES.find((known) => known.name === name || known.jwkName === name);
  if (curve) return curve;
  if (curveNames.includes(name) || /^(P-(192|224)|[BK]-\d{3})$/.test(name))
    throw notOffered(`The curve "${name}"`);
  throw nativeError(TypeError, 'ERR_CRYPTO_INVALID_CURVE', unknown);
}

/** Writes a point in another form. Throws if it is not on the curve. */
export function pointAs(form: number, { math }: Curve, point: Uint8Array): Uint8Array {
  const isHybrid = (point[0] ?? 0) >= POINT_FORM.hybrid && (point[0] ?? 0) <= POINT_FORM.hybrid + 1;
  const parsed = math.Point.fromBytes(
    isHybrid ? joined(Uint8Array.of(POINT_FORM.uncompressed), point.subarray(1)) : point,
  );
  const bytes = parsed.toBytes(form === POINT_FORM.compressed);
  if (form === POINT_FORM.hybrid) bytes[0] = form + Number(parsed.y % 2n);
  return bytes;
}

export function ecKey(curve: Curve, point: Uint8Array | undefined, number?: Uint8Array): EcKey {
  const secret = number && toBytes(toNumber(number), curve.size);
  if (point) pointAs(POINT_FORM.uncompressed, curve, point);
  return { kind: 'ec', curve, secret, point: point ?? curve.math.getPublicKey(secret as Uint8Array, false) };
}

export function plainKey(kind: PlainKind, bytes: Uint8Array, isPrivate: boolean): PlainKey {
  const { size, math } = PLAIN_KINDS[kind];
  if (bytes.length !== size) throw new RangeError(`A key of this kind has ${size} bytes`);
  return isPrivate ? { kind, secret: bytes, point: math.getPublicKey(bytes) } : { kind, point: bytes };
}
