import { notOffered } from '../../not-offered.ts';
import { copyOf, joined, toBytes, toNumber } from '../bytes.ts';
import { POINT_FORM } from '../constants.ts';
import { failingAs, nativeError } from '../errors.ts';
import { curveNamed, ecKey, PLAIN_KINDS, plainKey, plainKindWith, pointAs } from './curves.ts';
import { type Key, RSA_SECRETS, type RsaKey } from './key.ts';

const invalid = (message: string): Error => nativeError(TypeError, 'ERR_CRYPTO_INVALID_JWK', message);
const text = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

function bytesIn(field: unknown): Uint8Array {
  if (typeof field !== 'string') throw new TypeError('A field is missing');
  return copyOf(Buffer.from(field, 'base64url'));
}

function readRsa(jwk: JsonWebKey): Key {
  const number = (name: keyof JsonWebKey): bigint => toNumber(bytesIn(jwk[name]));
  const key: RsaKey = { kind: 'rsa', n: number('n'), e: number('e') };
  if (jwk.d === undefined) return key;
  return {
    ...key,
    secret: Object.fromEntries(RSA_SECRETS.map((name) => [name, number(name)])) as RsaKey['secret'],
  };
}

function readEc({ crv, x, y, d }: JsonWebKey): Key {
  if (typeof crv !== 'string') throw new TypeError('The curve is missing');
  const curve = curveNamed(crv);
  const coordinates = [x, y].map((field) => toBytes(toNumber(bytesIn(field)), curve.size));
  const point = joined(Uint8Array.of(POINT_FORM.uncompressed), ...coordinates);
  return ecKey(curve, point, d === undefined ? undefined : bytesIn(d));
}

function readOkp({ crv, x, d }: JsonWebKey): Key {
  const kind = plainKindWith('jwkName', crv);
  if (!kind) throw new TypeError('The curve is unknown');
  const point = bytesIn(x);
  return plainKey(kind, d === undefined ? point : bytesIn(d), d !== undefined);
}

export function fromJwk(jwk: JsonWebKey): Key {
  const { kty } = jwk;
  if (typeof kty !== 'string') throw invalid('Invalid JWK format');
  if (kty === 'AKP') throw notOffered('A post-quantum key');
  const read = new Map([
    ['RSA', readRsa],
    ['EC', readEc],
    ['OKP', readOkp],
  ]).get(kty);
  if (!read) throw invalid(`${kty} is not a supported JWK key type`);
  return failingAs(
    () => invalid(`Invalid JWK ${kty} key`),
    () => read(jwk),
  );
}

export function toJwk(key: Key): JsonWebKey {
  if (key.kind === 'rsa') {
    const numbers = Object.entries({ n: key.n, e: key.e, ...key.secret });
    return {
      kty: 'RSA',
      ...Object.fromEntries(numbers.map(([name, value]) => [name, text(toBytes(value))])),
    };
  }
  const secret = key.secret && { d: text(key.secret) };
  if (key.kind !== 'ec')
    return { crv: PLAIN_KINDS[key.kind].jwkName, ...secret, x: text(key.point), kty: 'OKP' };
  const { size, jwkName } = key.curve;
  const point = pointAs(POINT_FORM.uncompressed, key.curve, key.point).subarray(1);
  return {
    kty: 'EC',
    x: text(point.subarray(0, size)),
    y: text(point.subarray(size)),
    crv: jwkName,
    ...secret,
  };
}
