/** Keys as PKCS #1, PKCS #8, SEC 1 and SubjectPublicKeyInfo lay them out. Reading throws at anything else. */
import { notOffered } from '../../not-offered.ts';
import { type Curve, CURVES, ecKey, PLAIN_KINDS, plainKey, type PlainKind, plainKindWith } from './curves.ts';
import * as der from './der.ts';
import { type EcKey, type Key, RSA_SECRETS, type RsaKey } from './key.ts';

const RSA = '2a864886f70d010101';
const EC = '2a8648ce3d0201';

function curveOf(parameters: der.Element | undefined): Curve {
  const curve = parameters?.tag === der.TAG.oid && CURVES.find(({ oid }) => oid === der.oidOf(parameters));
  if (!curve) throw notOffered('A key on a curve other than P-256, P-384, P-521 and secp256k1');
  return curve;
}

function algorithmOf(identifier: der.Element | undefined): 'rsa' | PlainKind | Curve {
  const [name, parameters] = der.membersOf(identifier);
  const oid = der.oidOf(name);
  if (oid === EC) return curveOf(parameters);
  const kind = oid === RSA ? 'rsa' : plainKindWith('oid', oid);
  if (!kind) throw notOffered('A key of a type other than rsa, ec, ed25519, ed448, x25519 and x448');
  return kind;
}

function identifierFor(key: Key): Uint8Array {
  if (key.kind === 'rsa') return der.sequence(der.oid(RSA), der.NULL);
  if (key.kind === 'ec') return der.sequence(der.oid(EC), der.oid(key.curve.oid));
  return der.sequence(der.oid(PLAIN_KINDS[key.kind].oid));
}

export function readPkcs1(bytes: Uint8Array): RsaKey {
  const numbers = der.membersOf(der.read(bytes)).map(der.integerOf);
  const [n = 0n, e = 0n, ...secrets] = numbers.length === 2 ? numbers : numbers.slice(1);
  if (numbers.length === 2) return { kind: 'rsa', n, e };
  if (secrets.length !== RSA_SECRETS.length) throw new TypeError('It is no RSA key');
  const secret = Object.fromEntries(RSA_SECRETS.map((name, i) => [name, secrets[i]])) as RsaKey['secret'];
  return { kind: 'rsa', n, e, secret };
}

export function writePkcs1({ n, e, secret }: RsaKey): Uint8Array {
  return der.sequence(
    ...(secret ? [0n, n, e, ...RSA_SECRETS.map((name) => secret[name])] : [n, e]).map(der.integer),
  );
}

export function readSec1(bytes: Uint8Array, curve?: Curve): EcKey {
  const [, secret, ...optional] = der.membersOf(der.read(bytes));
  const number = der.contentOf(secret, der.TAG.octets);
  const [parameters, point] = [der.TAG.first, der.TAG.second].map((wanted) => {
    const found = optional.find(({ tag }) => tag === wanted);
    return found && der.read(found.content);
  });
  return ecKey(curve ?? curveOf(parameters), point && der.bitsOf(point), number);
}

export function writeSec1({ curve, point, secret }: EcKey, namesCurve = true): Uint8Array {
  const parameters = namesCurve ? [der.write(der.TAG.first, der.oid(curve.oid))] : [];
  const publicPart = der.write(der.TAG.second, der.bits(point));
  return der.sequence(der.integer(1n), der.octets(secret as Uint8Array), ...parameters, publicPart);
}

export function readPkcs8(bytes: Uint8Array): Key {
  const [, identifier, wrapped] = der.membersOf(der.read(bytes));
  const inner = der.contentOf(wrapped, der.TAG.octets);
  const algorithm = algorithmOf(identifier);
  if (algorithm === 'rsa') return readPkcs1(inner);
  if (typeof algorithm === 'object') return readSec1(inner, algorithm);
  return plainKey(algorithm, der.contentOf(der.read(inner), der.TAG.octets), true);
}

export function writePkcs8(key: Key): Uint8Array {
  const wrap = (inner: Uint8Array): Uint8Array =>
    der.sequence(der.integer(0n), identifierFor(key), der.octets(inner));
  if (key.kind === 'rsa') return wrap(writePkcs1(key));
  return wrap(key.kind === 'ec' ? writeSec1(key, false) : der.octets(key.secret as Uint8Array));
}

export function readSpki(bytes: Uint8Array): Key {
  const [identifier, wrapped] = der.membersOf(der.read(bytes));
  const inner = der.bitsOf(wrapped);
  const algorithm = algorithmOf(identifier);
  if (algorithm === 'rsa') return readPkcs1(inner);
  return typeof algorithm === 'object' ? ecKey(algorithm, inner) : plainKey(algorithm, inner, false);
}

export function writeSpki(key: Key): Uint8Array {
  return der.sequence(identifierFor(key), der.bits(key.kind === 'rsa' ? writePkcs1(key) : key.point));
}

/** The public key in an X.509 certificate. */
export function readCertificate(bytes: Uint8Array): Key {
  const fields = der.membersOf(der.membersOf(der.read(bytes))[0]).filter(({ tag }) => tag !== der.TAG.first);
  // After the serial number, the algorithm, the issuer, the dates and the subject.
  return readSpki(fields[5]?.whole ?? bytes);
}
