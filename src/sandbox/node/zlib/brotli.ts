import {
  type BrotliStreamResult,
  BrotliStreamResultCode,
  CompressStream,
  DecompressStream,
} from 'brotli-web';
import { zlibConstants } from 'node-facts';
import { notOffered } from '../not-offered.ts';
import type { Codec, Failure, Step } from './handle.ts';

const {
  BROTLI_OPERATION_FINISH,
  BROTLI_OPERATION_PROCESS,
  BROTLI_PARAM_QUALITY = 0,
  Z_BUF_ERROR = 0,
} = zlibConstants;
const UNSET = 2 ** 32 - 1;

type Outcome = Step & { code: BrotliStreamResultCode };

function take(result: BrotliStreamResult, output: Uint8Array): Outcome {
  const { buf, code, input_offset: read } = result;
  result.free();
  output.set(buf);
  return { read, written: buf.length, code };
}

/** Of the parameters, only the quality is heeded. The rest change the bytes, and not what they stand for. */
export function encoder(params: Uint32Array): Codec {
  const quality = params[BROTLI_PARAM_QUALITY];
  const open = (): CompressStream => new CompressStream(quality === UNSET ? undefined : quality);
  let stream: CompressStream | undefined = open();
  return {
    step(flush, input, output): Step {
      const isEnding = flush === BROTLI_OPERATION_FINISH;
      if (!isEnding && flush !== BROTLI_OPERATION_PROCESS) {
        const { message } = notOffered('Flushing a Brotli stream before its end');
        return { read: 0, written: 0, failure: [message, undefined, 'ERR_NOT_OFFERED'] };
      }
      if (!stream) return { read: 0, written: 0 };
      const fed =
        input.length > 0 ? take(stream.compress(input, output.length), output) : { read: 0, written: 0 };
      if (!isEnding || fed.written === output.length) return fed;
      const { written, code } = take(
        stream.compress(undefined, output.length - fed.written),
        output.subarray(fed.written),
      );
      if (code === BrotliStreamResultCode.ResultSuccess) stream = void stream.free();
      return { read: fed.read, written: fed.written + written };
    },
    reset: () => void (stream = open()),
  };
}

function failureOf(error: unknown): Failure {
  const errno = Number(/-\d+/.exec(String(error))?.[0]);
  const name = Object.keys(zlibConstants).find(
    (key) => key.startsWith('BROTLI_DECODER_') && zlibConstants[key] === errno,
  );
  return ['Decompression failed', errno, `ERR_${name?.replace('BROTLI_DECODER', '')}`];
}

export function decoder(): Codec {
  let stream: DecompressStream | undefined = new DecompressStream();
  return {
    step(flush, input, output): Step {
      if (!stream) return { read: 0, written: 0 };
      try {
        const outcome = take(stream.decompress(input, output.length), output);
        if (outcome.code === BrotliStreamResultCode.ResultSuccess) stream = void stream.free();
        const isCut =
          flush === BROTLI_OPERATION_FINISH && outcome.code === BrotliStreamResultCode.NeedsMoreInput;
        return isCut
          ? { ...outcome, failure: ['unexpected end of file', Z_BUF_ERROR, 'Z_BUF_ERROR'] }
          : outcome;
      } catch (error) {
        return { read: 0, written: 0, failure: failureOf(error) };
      }
    },
    reset: () => void (stream = new DecompressStream()),
  };
}
