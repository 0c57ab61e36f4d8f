import { copyOf } from '../bytes.ts';

export interface Pem {
  label: string;
  bytes: Uint8Array;
  /** Set if the block is encrypted in the way that came before PKCS #8. */
  lock?: { cipher: string; iv: Uint8Array };
}

const BLOCK = /^\uFEFF?-----BEGIN ([A-Z\d ]+)-----[ \t]*\r?\n([^]*?)^-----END \1-----[ \t]*\r?$/gm;
const LOCK = /^Proc-Type: 4,ENCRYPTED\s+DEK-Info: ([\w-]+),([\dA-Fa-f]+)\s+/;

/** The well-formed blocks in a text. */
export function readPem(text: Uint8Array): Pem[] {
  return [...Buffer.from(text).toString().matchAll(BLOCK)].flatMap(([, label = '', body = '']) => {
    const [header = '', cipher, iv = ''] = LOCK.exec(body) ?? [];
    const base64 = body.slice(header.length).replace(/\s/g, '');
    if (!/^[A-Za-z\d+/]+={0,2}$/.test(base64) || base64.length % 4 !== 0) return [];
    const lock = cipher ? { cipher, iv: Buffer.from(iv, 'hex') } : undefined;
    return [{ label, bytes: copyOf(Buffer.from(base64, 'base64')), lock }];
  });
}

export function writePem({ label, bytes, lock }: Pem): string {
  const info = lock && `${lock.cipher},${Buffer.from(lock.iv).toString('hex')}`.toUpperCase();
  const header = info ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${info}\n\n` : '';
  const lines = Buffer.from(bytes)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN ${label}-----\n${header}${lines}-----END ${label}-----\n`;
}
