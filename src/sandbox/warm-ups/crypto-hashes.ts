import type * as nodeCrypto from 'node:crypto';
import type { WarmUp } from '../modules.ts';

export const warmUp: WarmUp = (require) => {
  const { createHash, scryptSync, timingSafeEqual } = require('node:crypto') as typeof nodeCrypto;
  timingSafeEqual(createHash('sha256').update('text').digest(), scryptSync('text', 'salt', 32, { N: 64 }));
};
