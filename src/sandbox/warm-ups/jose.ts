import type * as jose from 'jose';
import type { WarmUp } from '../modules.ts';

/** The first use of a curve also fills its table of multiples, which takes longer than many signatures. */
export const warmUp: WarmUp = async (require) => {
  const { generateKeyPair, jwtVerify, SignJWT } = require('jose') as typeof jose;
  const secret = new Uint8Array(32);
  const pairs = { HS256: { privateKey: secret, publicKey: secret }, ES256: await generateKeyPair('ES256') };
  for (const [alg, { privateKey, publicKey }] of Object.entries(pairs))
    await jwtVerify(
      await new SignJWT().setProtectedHeader({ alg }).setIssuedAt().sign(privateKey),
      publicKey,
    );
};
