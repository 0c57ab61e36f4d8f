import zlib from 'node:zlib';
import * as fc from 'fast-check';
import { useGrader } from '../grader/headless.ts';
import { differential } from './compare.ts';
import { bytes, damage, evaluating, json, literal } from './expressions.ts';

const grader = useGrader();

const FORMATS = [
  ['gzip', 'gunzip'],
  ['gzip', 'unzip'],
  ['deflate', 'unzip'],
  ['deflate', 'inflate'],
  ['deflateRaw', 'inflateRaw'],
] as const;
const format = fc.constantFrom(...FORMATS);
const text = fc
  .array(fc.tuple(bytes(1, 12), fc.nat(40)), { maxLength: 6 })
  .map((runs) => Buffer.concat(runs.map(([run, times]) => Buffer.alloc(run.length * times, run))));
const tuning = fc.record(
  {
    level: fc.integer({ min: -1, max: 9 }),
    memLevel: fc.integer({ min: 1, max: 9 }),
    strategy: fc.nat(4),
    windowBits: fc.integer({ min: 9, max: 15 }),
    chunkSize: fc.integer({ min: 64, max: 200 }),
  },
  { requiredKeys: [] },
);
const reading = fc.record(
  {
    chunkSize: fc.integer({ min: 64, max: 200 }),
    finishFlush: fc.constant(zlib.constants.Z_SYNC_FLUSH),
    maxOutputLength: fc.integer({ min: 1, max: 3000 }),
    rejectGarbageAfterEnd: fc.boolean(),
  },
  { requiredKeys: [] },
);
const streamOf = (name: string) => `zlib.create${name.replace(/^./, (first) => first.toUpperCase())}`;

/** What Node has compressed, perhaps damaged, is read whole or in pieces. */
const unpacking = fc
  .tuple(
    format,
    fc.array(text, { minLength: 1, maxLength: 2 }),
    tuning,
    damage,
    reading,
    fc.integer({ min: 1, max: 90 }),
  )
  .chain(([[pack, unpack], texts, tuned, damaged, options, size]) => {
    const packed = literal(damaged(Buffer.concat(texts.map((text) => zlib[`${pack}Sync`](text, tuned)))));
    return fc.constantFrom(
      `zlib.${unpack}Sync(${packed}, ${json(options)})`,
      `promisify(zlib.${unpack})(${packed}, ${json(options)})`,
      `through(${streamOf(unpack)}(${json(options)}), cut(${packed}, ${size}))`,
    );
  });

/** The compressed bytes depend on Node's processor, so only what they stand for is compared. */
const packing = fc
  .tuple(
    format,
    tuning,
    fc.option(bytes(1, 30).map(literal), { nil: undefined }),
    fc.array(fc.oneof(text.map(literal), fc.nat(3).map(json), fc.tuple(fc.nat(9), fc.nat(4)).map(json)), {
      maxLength: 6,
    }),
  )
  .map(([[pack, unpack], tuned, dictionary, steps]) => {
    const stream = `${streamOf(pack)}({ ...${json(tuned)}, dictionary: ${dictionary} })`;
    return `zlib.${unpack}Sync(await through(${stream}, [${steps.join()}]), { dictionary: ${dictionary} })`;
  });

const brotli = fc.tuple(text, fc.nat(11), fc.integer({ min: 1, max: 90 })).chain(([text, quality, size]) => {
  const options = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: quality }, chunkSize: 64 };
  const packed = zlib.brotliCompressSync(text, options);
  return fc.constantFrom(
    `zlib.brotliDecompressSync(${literal(packed.subarray(0, size))})`,
    `through(zlib.createBrotliDecompress({ chunkSize: 64 }), cut(${literal(packed)}, ${size}))`,
    `zlib.brotliDecompressSync(await through(zlib.createBrotliCompress(${json(options)}), cut(${literal(text)}, ${size * 9})))`,
  );
});

const PREAMBLE = `import zlib from 'node:zlib'; import { promisify } from 'node:util';
  const cut = (bytes, size) => Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
  /** A step is bytes to write, a kind of flush, or a new level and strategy. */
  async function feed(stream, steps) {
    for (const step of steps) {
      if (typeof step === 'number') stream.flush(step);
      else if (Array.isArray(step)) await new Promise((done) => stream.params(...step, done));
      else stream.write(step);
    }
    stream.end();
  }
  const through = (stream, steps) => (feed(stream, steps), stream.toArray().then(Buffer.concat));`;

differential('calls of zlib give what they give on Node', {
  cases: fc.oneof(unpacking, unpacking, packing, brotli),
  runs: { quick: 120, long: 6000 },
  batch: 200,
  observe: evaluating(grader, PREAMBLE),
});
