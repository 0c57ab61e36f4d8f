import * as fc from 'fast-check';
import { useGrader } from '../grader/headless.ts';
import { differential, onBoth } from './compare.ts';

const grader = useGrader();

/** Ways to run some code later. `$` is that code, which runs at most once. */
const LATER = [
  'process.nextTick(() => { $ })',
  'queueMicrotask(() => { $ })',
  'Promise.resolve().then(() => { $ })',
  'Promise.resolve().then(() => Promise.resolve()).finally(() => { $ })',
  '(async () => { await null; await null; $ })()',
  '(async () => { await { then: (go) => go() }; $ })()',
  '(async () => { try { await Promise.reject(); } catch { $ } })()',
  '(async () => { for await (const _ of [Promise.resolve()]) { $ } })()',
  '(async () => { for await (const _ of (async function* () { yield 1; yield 2; })()) break; $ })()',
  'Promise.all([1, new Promise(process.nextTick)]).then(() => { $ })',
  'setImmediate(() => { $ })',
  'handles.push(setImmediate(() => { $ }))',
  'timers.setImmediate().then(() => { $ })',
  'setTimeout(() => { $ })',
  'handles.push(setTimeout(() => { $ }))',
  'setInterval(function () { clearInterval(this); $ })',
  'timers.setTimeout(1).then(() => { $ })',
  'handles.shift()?.[Symbol.dispose](); { $ }',
  'handles.pop()?.[Symbol.dispose](); { $ }',
  'storage.run(seen.length, () => { $ })',
  'storage.exit(() => { $ })',
  '{ const c = new AbortController(); timers.setTimeout(9999, 0, c).catch(() => { $ }); c.abort(); }',
  '{ const e = new EventEmitter(); once(e, "go").then(() => { $ }); process.nextTick(() => e.emit("go")); }',
  'Readable.from(["a"]).on("data", () => { $ })',
  'Readable.from([]).resume().on("close", () => { $ })',
  '(async () => { for await (const _ of Readable.from(["a"])) { $ } })()',
  'new PassThrough().end("a", () => { $ })',
  'new PassThrough().destroy(new Error()).on("error", () => { $ })',
  'pipeline(Readable.from(["a", "b"]), new PassThrough().resume()).then(() => { $ })',
  'pipeline(["a"], async (source) => { for await (const _ of source); }).then(() => { $ })',
  'ReadableStream.from(["a"]).pipeTo(new WritableStream()).then(() => { $ })',
  '{ const p = Promise.reject(seen.length); rejected.push(p); $ }',
  'rejected.pop()?.catch(() => {}); { $ }',
  'setImmediate(() => { $; throw seen.length; })',
  'setTimeout(() => { $; throw seen.length; })',
  // With no store, which Node would leak into the promise callbacks that come next.
  'storage.exit(() => queueMicrotask(() => { $; throw seen.length; }))',
];

/** Where in the loop a case begins. */
const STARTS = [
  'setTimeout(begin)',
  'setImmediate(begin)',
  'stat(".", begin)',
  'promises.stat(".").then(begin)',
];

const { steps } = fc.letrec<{ steps: string; step: string }>((tie) => ({
  steps: fc.array(tie('step'), { minLength: 1, maxLength: 4 }).map((all) => all.join(';\n')),
  step: fc
    .tuple(fc.constantFrom(...LATER), fc.oneof({ maxDepth: 2 }, fc.constant(''), tie('steps')))
    .map(([later, inner]) => later.replace('$', () => `note(#); ${inner}`)),
}));

const cases = fc.tuple(fc.constantFrom(...STARTS), steps).map(([start, code]) => {
  let count = 0;
  return `const begin = () => { ${code.replaceAll('#', () => String(count++))}; pause(); }; ${start}`;
});

// Node's timers race with its immediates, unless every callback lasts long enough for all timers to be due.
const PRELUDE = `
  import { AsyncLocalStorage } from 'node:async_hooks';
  import { EventEmitter, once } from 'node:events';
  import { promises, stat } from 'node:fs';
  import { PassThrough, Readable } from 'node:stream';
  import { pipeline } from 'node:stream/promises';
  import timers from 'node:timers/promises';
  const storage = new AsyncLocalStorage();
  let seen, handles, rejected;
  function pause() { for (const end = performance.now() + 1.3; performance.now() < end; ); }
  function note(step) { seen.push(step + '@' + (storage.getStore() ?? '')); queueMicrotask(pause); }
  process.on('unhandledRejection', (reason) => seen.push('unhandled ' + reason));
  process.on('rejectionHandled', () => seen.push('handled'));
  process.on('uncaughtException', (error) => { seen.push('uncaught ' + error); pause(); });
  process.on('beforeExit', () => {
    if (seen) console.log(JSON.stringify(seen.join(', ')));
    [seen, handles, rejected] = [[], [], []];
    cases.shift()?.();
  });`;

differential('ticks, promises, timers and streams run in the same order and context', {
  cases,
  runs: { quick: 100, long: 1500 },
  batch: 100,
  observe: (some) =>
    onBoth(grader, `${PRELUDE} const cases = [${some.map((code) => `() => { ${code} }`).join(',\n')}];`),
});
