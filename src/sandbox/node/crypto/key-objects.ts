import { areEqual, type Binary, bufferOf, copyOf, NO_BYTES } from './bytes.ts';
import { FORMAT, KEY_TYPE } from './constants.ts';
import { nativeError } from './errors.ts';
import type { Key, KeyInput } from './keys/key.ts';
import type { Keys } from './parts.ts';

/** What a KeyObject or a CryptoKey holds. */
export interface KeyHandle {
  type: number;
  /** Empty unless the key is a secret one. */
  secret: Uint8Array;
  asymmetric?: Key;
}

type Class = new (...args: unknown[]) => object;

export interface KeyObjects {
  binding: object;
  handleFor: (contents: Partial<KeyHandle>) => KeyHandle;
  cryptoKey: (handle: KeyHandle, algorithm: object, usages: number, extractable: boolean) => object;
}

function secretOf({ k }: JsonWebKey): Uint8Array {
  if (typeof k !== 'string')
    throw nativeError(TypeError, 'ERR_CRYPTO_INVALID_JWK', 'Invalid JWK secret key format');
  return copyOf(Buffer.from(k, 'base64url'));
}

function handleClass(keys: () => Keys): new () => KeyHandle {
  return class KeyObjectHandle implements KeyHandle {
    type = KEY_TYPE.kKeyTypeSecret;
    secret: Uint8Array = NO_BYTES;
    asymmetric?: Key;

    get #key(): Key {
      return this.asymmetric as Key;
    }

    init(type: number, ...input: KeyInput): void {
      const [data, format] = input;
      this.type = type;
      if (type === KEY_TYPE.kKeyTypePrivate) this.asymmetric = keys().privateKeyFrom(input);
      else if (type === KEY_TYPE.kKeyTypePublic) this.asymmetric = keys().publicKeyFrom(input);
      else
        this.secret = format === FORMAT.kKeyFormatJWK ? secretOf(data as JsonWebKey) : copyOf(data as Binary);
    }

    export(...how: Parameters<Keys['exportKey']> extends [Key, ...infer Rest] ? Rest : never): unknown {
      return this.asymmetric ? keys().exportKey(this.#key, ...how) : bufferOf(this.secret);
    }

    exportJwk(target: object): object {
      const secret = { kty: 'oct', k: Buffer.from(this.secret).toString('base64url') };
      return Object.assign(target, this.asymmetric ? keys().toJwk(this.#key) : secret);
    }

    equals(other: KeyHandle): boolean {
      return other.asymmetric
        ? keys().areSameKey(this.#key, other.asymmetric)
        : areEqual(this.secret, other.secret);
    }

    getKeyType = (): number => this.type;
    getSymmetricKeySize = (): number => this.secret.length;
    getAsymmetricKeyType = (): string => this.#key.kind;
    keyDetail = (target: object): object => Object.assign(target, keys().detailsOf(this.#key));
    checkEcKeyData = (): boolean => keys().isConsistent(this.#key);
    rawPublicKey = (): unknown => keys().exportKey(this.#key, FORMAT.kKeyFormatRawPublic);
    rawPrivateKey = (): unknown => keys().exportKey(this.#key, FORMAT.kKeyFormatRawPrivate);
    rawSeed = (): unknown => keys().exportKey(this.#key, FORMAT.kKeyFormatRawSeed);
    exportECPublicRaw = (form: number): unknown =>
      keys().exportKey(this.#key, FORMAT.kKeyFormatRawPublic, form);
    exportECPrivateRaw = this.rawPrivateKey;
  };
}

/** Keeps what Node's C++ keeps inside its objects, where no code can see it. */
function hiddenSlots(name: string): {
  keep: (key: object, slots: unknown[]) => void;
  read: (key: object) => unknown[];
} {
  const kept = new WeakMap<object, unknown[]>();
  return {
    keep: (key, slots) => void kept.set(key, slots),
    read(key): unknown[] {
      const slots = kept.get(key);
      if (!slots) throw nativeError(TypeError, 'ERR_INVALID_THIS', `Value of "this" must be of type ${name}`);
      return slots;
    },
  };
}

/** The native side of KeyObject and CryptoKey. */
export function createKeyObjects(keys: () => Keys): KeyObjects {
  const KeyObjectHandle = handleClass(keys);
  const keyObjects = hiddenSlots('KeyObject');
  const cryptoKeys = hiddenSlots('CryptoKey');
  let cryptoKeyClasses: Class[] = [];

  class NativeKeyObject {
    constructor(handle: KeyHandle) {
      keyObjects.keep(this, [handle.type, handle]);
    }
  }
  class NativeCryptoKey {
    constructor(handle: KeyHandle, algorithm: object, usages: number, extractable: boolean) {
      cryptoKeys.keep(this, [handle.type, extractable, algorithm, usages, handle]);
    }
  }

  return {
    binding: {
      KeyObjectHandle,
      createNativeKeyObjectClass: (extend: (base: object) => Class[]) => extend(NativeKeyObject),
      createCryptoKeyClass: (extend: (base: object) => Class[]) =>
        (cryptoKeyClasses = extend(NativeCryptoKey)),
      getKeyObjectSlots: keyObjects.read,
      getCryptoKeySlots: cryptoKeys.read,
    },
    handleFor: (contents) => Object.assign(new KeyObjectHandle(), contents),
    cryptoKey: (...args) => new (cryptoKeyClasses[1] as Class)(...args),
  };
}
