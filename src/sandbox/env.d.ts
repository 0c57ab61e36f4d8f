/** Modules from Node's own library, by id. src/engine/catalogue.ts says which ids each name stands for. */
declare module 'node-sources:*' {
  const sources: Record<string, import('./node/loader.ts').NodeSource>;
  export default sources;
}

/** Tables read from real Node when the engine is built. */
declare module 'node-facts' {
  export const version: string;
  export const constants: {
    fs: Record<string, number>;
    os: { errno: Record<string, number>; signals: Record<string, number> };
  };
  /** libuv's errors: number, then name and message. */
  export const systemErrors: [number, [string, string]][];
  /** The members of `process` that describe Node itself. */
  export const processFacts: { versions: object };
  export const asyncProviders: Record<string, number>;
  export const bareModules: Record<string, { constants: object; functions: string[]; others: string[] }>;
  export const processMembers: string[];
  export const httpMethods: string[];
  export const globalNames: string[];
  export const enumerableGlobals: string[];
  /** For `Array`, `Math` and so on: the names of its members and of its prototype's, with spaces between. */
  export const languageMembers: Record<string, [string, string]>;
  export const wideCharacters: string;
  export const performanceConstants: Record<string, number>;
  export const builtinModules: string[];
  /** What learners can import. */
  export const offered: string[];
  export const cryptoConstants: Record<string, number | string>;
  /** All that Node's OpenSSL knows, offered here or not. */
  export const hashNames: string[];
  export const curveNames: string[];
  export const cipherNames: string[];
  export const cipherDetails: Record<string, import('node:crypto').CipherInfo>;
  export const zlibConstants: Record<string, number>;
}

/** Node's HTTP parser as WebAssembly, in base64. */
declare module 'node-llhttp' {
  const base64: string;
  export default base64;
}

/** The text of a function that makes a copy of Vitest. src/engine/vitest-library.ts bundles it. */
declare module 'vitest-library' {
  const source: string;
  export default source;
}

/** The build of brotli-wasm that can be given its WebAssembly. */
declare module 'brotli-web' {
  export { BrotliStreamResult, BrotliStreamResultCode, CompressStream, DecompressStream } from 'brotli-wasm';
  export default function initialise(wasm?: Uint8Array): Promise<unknown>;
}
