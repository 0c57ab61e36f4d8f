import type * as web from 'node:stream/web';
import sources from 'node-sources:web-streams';
import type { Install } from '../modules.ts';
import { absent } from '../node/not-offered.ts';
import { lazyGlobals } from '../node/lazy-globals.ts';

const CLASSES = [
  'ByteLengthQueuingStrategy',
  'CompressionStream',
  'CountQueuingStrategy',
  'DecompressionStream',
  'ReadableStream',
  'ReadableStreamDefaultReader',
  'TextDecoderStream',
  'TextEncoderStream',
  'TransformStream',
  'WritableStream',
];
const PENDING = [0];

/** Node's web streams replace the browser's, because its fetch and its adapters look inside them. */
export const install: Install = ({ node }) => {
  const util = sources['internal/webstreams/util'];
  node.addSources({
    ...sources,
    // It asks whether a promise is pending only so as to settle it, which is harmless if it is not.
    'internal/webstreams/util': (exports, require, module, process, binding, primordials) => {
      const adapted = (name: string): object =>
        name === 'util' ? { ...binding(name), getPromiseDetails: () => PENDING } : binding(name);
      util?.(exports, require, module, process, adapted, primordials);
    },
  });
  node.addStandIns({ 'internal/worker/io': absent('Transferring a stream') });
  lazyGlobals(CLASSES, () => node.require('stream/web'));

  const nativeStream = Reflect.get(Blob.prototype, 'stream') as () => AsyncIterable<Uint8Array>;
  Object.assign(Blob.prototype, {
    stream(this: Blob): object {
      return node.require<typeof web>('stream/web').ReadableStream.from(nativeStream.call(this));
    },
  });
};
