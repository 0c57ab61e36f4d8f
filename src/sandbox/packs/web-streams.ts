import sources from 'node-sources:web-streams';
import type { Install } from '../modules.ts';
import { adapted } from '../node/adapted.ts';
import { absent } from '../node/not-offered.ts';
import { lazyGlobals } from '../node/lazy-globals.ts';

const CLASSES = [
  'ByteLengthQueuingStrategy',
  'CompressionStream',
  'CountQueuingStrategy',
  'DecompressionStream',
  'ReadableByteStreamController',
  'ReadableStream',
  'ReadableStreamBYOBReader',
  'ReadableStreamBYOBRequest',
  'ReadableStreamDefaultController',
  'ReadableStreamDefaultReader',
  'TextDecoderStream',
  'TextEncoderStream',
  'TransformStream',
  'TransformStreamDefaultController',
  'WritableStream',
  'WritableStreamDefaultController',
  'WritableStreamDefaultWriter',
];
const PENDING = [0];

/** Node's web streams replace the browser's, because its fetch and its adapters look inside them. */
export const install: Install = ({ node }) => {
  // It asks whether a promise is pending only so as to settle it, which is harmless if it is not.
  const util = { getPromiseDetails: (): number[] => PENDING };
  node.addSources(adapted(sources, { only: 'internal/webstreams/util', bindings: { util } }));
  node.addStandIns({ 'internal/worker/io': absent('Transferring a stream') });
  lazyGlobals(CLASSES, () => node.require('stream/web'));
};
