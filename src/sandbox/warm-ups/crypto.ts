import type * as nodeCrypto from 'node:crypto';
import type { WarmUp } from '../modules.ts';

export const warmUp: WarmUp = (require) => {
  const { randomBytes, randomInt } = require('node:crypto') as typeof nodeCrypto;
  randomBytes(1 + randomInt(32)).toString('base64url');
  crypto.randomUUID();
};
