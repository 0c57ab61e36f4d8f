import type { Z_Strategy } from 'pako';
import { bytesOf, copyOf } from '../crypto/bytes.ts';
import { notOffered, refusal } from '../not-offered.ts';
import type { Runtime } from '../runtime.ts';
import type * as brotli from './brotli.ts';
import { deflateCodec } from './deflate.ts';
import { BROTLI_ID, Handle } from './handle.ts';

type Tuning = [windowBits: number, level: number, memLevel: number, strategy: Z_Strategy];
type Reporting = [left: Uint32Array, onWritten: () => void];

let crcTable: Uint32Array | undefined;

function crc32(data: string | ArrayBufferView, start: number): number {
  const table = (crcTable ??= Uint32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  }));
  let crc = ~start;
  for (const byte of bytesOf(data)) crc = (crc >>> 8) ^ (table[(crc ^ byte) & 0xff] ?? 0);
  return ~crc >>> 0;
}

export function zlibBinding({ node, loop }: Runtime): object {
  class Zlib extends Handle {
    readonly #mode: number;

    constructor(mode: number) {
      super(loop);
      this.#mode = mode;
    }

    init(
      ...args: [...Tuning, ...Reporting, dictionary: ArrayBufferView | undefined, readsOneMember: boolean]
    ): void {
      const [windowBits, level, memLevel, strategy, left, onWritten, given, readsOneMember] = args;
      const dictionary = given?.byteLength ? copyOf(given) : undefined;
      const settings = {
        mode: this.#mode,
        windowBits,
        level,
        memLevel,
        strategy,
        dictionary,
        readsOneMember,
      };
      this.start(deflateCodec(settings), left, onWritten);
    }
  }

  const brotliHandle = (direction: keyof typeof brotli): object =>
    class Brotli extends Handle {
      constructor() {
        super(loop);
      }

      init(params: Uint32Array, ...[left, onWritten, dictionary]: [...Reporting, ArrayBufferView?]): void {
        if (!node.has(BROTLI_ID)) throw notOffered('Brotli, in code that does not name it,');
        if (dictionary) throw notOffered('A dictionary for Brotli');
        this.start(node.require<typeof brotli>(BROTLI_ID)[direction](params), left, onWritten);
      }
    };

  return {
    Zlib,
    BrotliEncoder: brotliHandle('encoder'),
    BrotliDecoder: brotliHandle('decoder'),
    ZstdCompress: refusal('Zstandard (zlib.zstdCompress, zlib.createZstdCompress)'),
    ZstdDecompress: refusal('Zstandard (zlib.zstdDecompress, zlib.createZstdDecompress)'),
    crc32,
  };
}
