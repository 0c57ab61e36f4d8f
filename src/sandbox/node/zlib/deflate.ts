import { zlibConstants } from 'node-facts';
import * as pako from 'pako';
import type { Codec, Failure, Step } from './handle.ts';

export interface Settings {
  mode: number;
  windowBits: number;
  level: number;
  memLevel: number;
  strategy: pako.Z_Strategy;
  dictionary?: Uint8Array;
  /** Whether what follows a gzip member is left unread, instead of being taken for another. */
  readsOneMember: boolean;
}

const { DEFLATE, DEFLATERAW, GUNZIP, GZIP, INFLATERAW, UNZIP } = zlibConstants;
const DEFLATED = 8;
const GZIP_MAGIC = 0x1f;
const STATUS_NAMES = [
  'Z_NEED_DICT',
  'Z_STREAM_END',
  'Z_OK',
  'Z_ERRNO',
  'Z_STREAM_ERROR',
  'Z_DATA_ERROR',
  'Z_MEM_ERROR',
  'Z_BUF_ERROR',
];
/** What a level of compression sets in a stream's state. */
const TUNING = ['level', 'strategy', 'max_lazy_match', 'good_match', 'nice_match', 'max_chain_length'];

/** zlib is told which wrapper to use through the size of its window. */
function windowFor({ mode, windowBits }: Settings): number {
  if (mode === GZIP || mode === GUNZIP) return windowBits + 16;
  if (mode === UNZIP) return windowBits + 32;
  return mode === DEFLATERAW || mode === INFLATERAW ? -windowBits : windowBits;
}

function failureOf(
  stream: pako.ZStream,
  status: number,
  flush: number,
  { dictionary }: Settings,
): Failure | undefined {
  const failure = (message: string): Failure => [
    stream.msg || message,
    status,
    STATUS_NAMES[pako.Z_NEED_DICT - status] ?? '',
  ];
  if (status === pako.Z_STREAM_END) return undefined;
  if (status === pako.Z_NEED_DICT) return failure(dictionary ? 'Bad dictionary' : 'Missing dictionary');
  if (status !== pako.Z_OK && status !== pako.Z_BUF_ERROR) return failure('zlib error');
  return flush === pako.Z_FINISH && stream.avail_out > 0 ? failure('unexpected end of file') : undefined;
}

function stepper(
  stream: pako.ZStream,
  settings: Settings,
  run: (flush: pako.Z_FlushMode) => number,
): Codec['step'] {
  return (flush, input, output): Step => {
    Object.assign(stream, {
      input,
      next_in: 0,
      avail_in: input.length,
      output,
      next_out: 0,
      avail_out: output.length,
    });
    const failure = failureOf(stream, run(flush as pako.Z_FlushMode), flush, settings);
    return { read: input.length - stream.avail_in, written: output.length - stream.avail_out, failure };
  };
}

function deflater(settings: Settings): Codec {
  const { mode, memLevel, dictionary } = settings;
  function open(level: number, strategy: number): pako.ZStream {
    const opened = new pako.ZStream();
    pako.zlibDeflateInit2(
      opened,
      level,
      DEFLATED,
      windowFor(settings),
      memLevel,
      strategy as pako.Z_Strategy,
    );
    return opened;
  }
  const stream = open(settings.level, settings.strategy);
  const prime = (): unknown =>
    dictionary && mode !== GZIP && pako.zlibDeflateSetDictionary(stream, dictionary);
  prime();

  return {
    step: stepper(stream, settings, (flush) => pako.zlibDeflate(stream, flush)),
    reset(): void {
      pako.zlibDeflateReset(stream);
      prime();
    },
    // pako has no deflateParams. Node has just flushed, so all that is left of it is to change the tuning.
    params(level, strategy): void {
      if (mode === GZIP) return;
      const state = stream.state as Record<string, unknown> & { head: Uint16Array };
      const wanted = open(level ?? 0, strategy ?? 0).state as Record<string, unknown>;
      if (state.level === 0) state.head.fill(0);
      for (const name of TUNING) state[name] = wanted[name];
    },
  };
}

function inflater(settings: Settings): Codec {
  const { mode, dictionary, readsOneMember } = settings;
  const stream = new pako.ZStream();
  let isGzip = mode === UNZIP ? undefined : mode === GUNZIP;
  const prime = (): unknown =>
    dictionary && mode === INFLATERAW && pako.zlibInflateSetDictionary(stream, dictionary);
  pako.zlibInflateInit2(stream, windowFor(settings));
  prime();

  function inflate(flush: pako.Z_FlushMode): number {
    if (stream.avail_in > 0) isGzip ??= stream.input[0] === GZIP_MAGIC;
    let status = pako.zlibInflate(stream, flush);
    if (
      status === pako.Z_NEED_DICT &&
      dictionary &&
      pako.zlibInflateSetDictionary(stream, dictionary) === pako.Z_OK
    )
      status = pako.zlibInflate(stream, flush);
    // Zeros after a member are padding.
    while (status === pako.Z_STREAM_END && isGzip && !readsOneMember && stream.input[stream.next_in]) {
      pako.zlibInflateReset(stream);
      status = pako.zlibInflate(stream, flush);
    }
    return status;
  }

  return {
    step: stepper(stream, settings, inflate),
    reset(): void {
      pako.zlibInflateReset(stream);
      prime();
    },
  };
}

export function deflateCodec(settings: Settings): Codec {
  return [DEFLATE, DEFLATERAW, GZIP].includes(settings.mode) ? deflater(settings) : inflater(settings);
}
