import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { listExercises, loadExercise } from '../../src/course/exercise.ts';
import { coverageOf, excerptsOf, isMissed, printCoverage, sumUp } from '../../src/coverage/lines.ts';
import { probe, probeTested } from '../../src/coverage/probes.ts';
import { CACHE, ROOT } from '../../src/engine/paths.ts';

type Use = (exports: any) => unknown;

mkdirSync(CACHE, { recursive: true });
const folder = mkdtempSync(join(CACHE, 'coverage-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => void vi.unstubAllGlobals());

let copies = 0;
/** Has Node itself load a fresh copy. It strips types in place, so offsets stay as they are. */
async function runOnNode(code: string, use: Use) {
  const name = `copy-${copies++}.mts`;
  writeFileSync(join(folder, name), code);
  const exports = createRequire(import.meta.url)(join(folder, name));
  return { name, exports, result: await (async () => use(exports))().catch(String) };
}

async function cover(source: string, use: Use = () => undefined) {
  const probed = probe(source);
  const ran = {};
  vi.stubGlobal('$trace', { ran });
  const { result } = await runOnNode(probed.code, use);
  const [file] = coverageOf({ 'a.ts': source }, { 'a.ts': probed }, Object.keys(ran).map(Number));
  return { file: file!, result, code: probed.code };
}

/** Each line that counts, with «» around what did not run. */
async function marked(source: string, use?: Use) {
  const { file } = await cover(source, use);
  return file.lines
    .filter(({ state }) => state !== 'blank')
    .map(({ state, text, gaps }) =>
      state === 'never'
        ? `«${text.trim()}»`
        : gaps.reduceRight((t, [a, b]) => `${t.slice(0, a)}«${t.slice(a, b)}»${t.slice(b)}`, text).trim(),
    );
}

describe('what is shown as not run', () => {
  test.each([
    'function f(x = 0) { if (x) «return 1;» } f();',
    'const a = 1; export const b = a ? 2 : «3», c = a ?? «4», d = !a && «5», e = a || «[]»;',
    'let a = 1; a ||= «2»; a ??= «3»; a &&= 0; a &&= «4»;',
    'function f(a = «1», { b = «2», c = 3 } = «{}») {} f(0, { b: 0 });',
    'let a, b; [a = «1»] = [0]; ({ b = «2» } = { b: 0 });',
    'export const f = «(n: number) => n + 1»;',
    'const o: any = undefined; o?.«a.b()»; o?.«[0]»; o?.«(1)»;',
    'for (const x of []) «console.log(x);»',
    'if (true) {} «else if (false) throw 1;»',
    'switch (1 as number) { case 1: break; «case 2: break;» «default: throw 1;» }',
    'try { Math.abs(1); } «catch { throw 1; }» finally { Math.abs(2); }',
    'export class A { «x = 1;» static y = 2; «get z() { return 3; }» }',
    'function f() { JSON.parse("{"); «return 1;» } try { f(); } catch {}',
  ])('%s', async (expected) => {
    expect(await marked(expected.replace(/[«»]/g, ''))).toEqual([expected]);
  });

  test('types, comments, imports, brackets and blank lines are not counted', async () => {
    const source = `import { join } from 'node:path';
      interface A {
        b(): void;
      }
      type C =
        | 'c';
      declare const d: number;

      /** About f. */
      export function f(a: string): string;
      export function f(
        a: string,
      ): string {
        // A comment.
        if (a) {
          return join(
            a,
          );
        } else {
          return a;
        }
      }
      export class E {
        readonly code!: number;
      }`;
    expect(await marked(source.replaceAll('\n', '\r\n'), ({ f }) => f(''))).toEqual([
      'export function f(',
      'a: string,',
      'if (a) {',
      '«return join(»',
      '«a,»',
      '} else {',
      'return a;',
      'export class E {',
    ]);
  });
});

test('probes change no result, name, `this`, hoisting or line', async () => {
  const source = `
    export const early = hoisted()
    function hoisted() { return new Error().stack!.split('\\n')[1]!.split(':').at(-2) }
    class Base { constructor(..._: unknown[]) {} }
    class A extends Base {
      field = () => 1; #own = class {}; ['computed'] = () => 1;
      constructor() { super(1) }
      names() { return [this.field.name, this.#own.name, this.computed.name] }
    }
    function names(a = () => 1, { b = function () {} } = {}, c = (() => 1) as unknown as Function) {
      let d: any; d ??= () => 1
      return [a.name, b.name, c.name, d.name, names.length]
    }
    function* loops() {
      outer: for (const a of [1, 2]) for (const b of [1, 2]) if (b > a) continue outer; else yield a * b
      let n = 0
      do n++; while (n < 2)
      if (n) if (!n) yield 'inner'; else yield 'dangling'
    }
    const o = { n: 7, get() { return this.n }, none: undefined as any };
    export const all = () => [early, new A().names(), names(), [...loops()], o?.get(), o.get?.(), o?.['get'](), o.none?.a.b, delete o.none?.a, (() => ({ a: 1 }))()];`;
  const use: Use = ({ all }) => all();
  const { result, code } = await cover(source, use);
  expect(result).toContainEqual(['field', '#own', 'computed']);
  expect(result).toEqual((await runOnNode(source, use)).result);
  expect(code.split('\n')).toHaveLength(source.split('\n').length);
});

test('only the files that bugs are planted in are probed, and no two probes share an id', () => {
  const given = { 'a.ts': 'f();', 'helper.ts': 'g();', 'b.ts': 'h();', 'c.json': '{}' };
  const probed = probeTested(given, [{ file: 'a.ts' }, { file: 'b.ts' }, { file: 'c.json' }]);
  expect(Object.entries(probed).map(([name, { probes }]) => [name, probes.map(({ id }) => id)])).toEqual([
    ['a.ts', [0]],
    ['b.ts', [1]],
  ]);
});

test('the summary counts lines, and the listing has a line on either side', async () => {
  const source = `export function f(n: number) {\n  if (n < 0) return 0;\n  n++;\n  n++;\n  n++;\n  if (n > 9) {\n    return 9;\n  }\n  return n;\n}\n`;
  const { file } = await cover(source, ({ f }) => f(1));
  expect(excerptsOf(file).map((lines) => lines.map(({ number }) => number))).toEqual([
    [1, 2, 3],
    [6, 7, 8],
  ]);
  expect(printCoverage(file).split('\n')).toEqual([
    'Your tests never ran 1 of 8 lines of a.ts, and only part of 1 more.',
    '    2  if (n < 0) return 0;   (never ran: return 0;)',
    '    7  return 9;',
  ]);
  const summaryAfter = async (...ns: number[]) => sumUp((await cover(source, ({ f }) => ns.map(f))).file);
  expect(await summaryAfter(1, 9)).toBe('Your tests ran only part of 1 of 8 lines of a.ts.');
  expect(await summaryAfter(-1, 1, 9)).toBe('Your tests ran all 8 lines of a.ts.');
});

describe("the course's given files, against V8's own block coverage", () => {
  const sink = { write: () => true };
  const fail = () => Promise.reject(new Error('down'));
  const command =
    (args: string[], input = ''): Use =>
    ({ run }) =>
      run({ args, stdin: Readable.from([input]), stdout: sink, stderr: sink });
  const remind =
    (reminded: boolean, text: () => Promise<void>): Use =>
    ({ remindDonors }) => {
      const donors = { list: async () => [{ reminded, lastGave: new Date(0) }], save: async () => {} };
      return remindDonors({ donors, text, now: () => new Date(1e12) });
    };
  const supplier =
    (fetch: () => Promise<Response>, signal?: AbortSignal): Use =>
    ({ sendReading }) => {
      vi.stubGlobal('fetch', fetch);
      return sendReading({ base: '', token: '' }, { meter: 'm', kwh: 1 }, signal);
    };
  const requests =
    (...methods: string[]): Use =>
    async ({ createApp }) => {
      const app = createApp();
      for (const method of methods) await app.request('/pegs/1', { method });
    };
  const USES: Record<string, Use[]> = {
    'pages.ts': ['1', '2-1', '1-99', 'x'].map((range) => (m) => m.selectPages('leaflet', range)),
    'parking.ts': [0, 60, 999].map((minutes) => (m) => m.parkingFee(minutes)),
    'split.ts': [command([]), command(['4', '2']), command(['5', '2'])],
    'cloakroom.ts': [requests('GET'), requests('POST', 'DELETE'), requests('POST', 'POST', 'GET')],
    'results.ts': [command(['--no']), command([], 'a,2\nb,1'), command(['--top', '1'], '\nbad')],
    'remind.ts': [remind(true, fail), remind(false, fail), remind(false, async () => {})],
    'meter.ts': [
      supplier(async () => Response.json({})),
      supplier(async () => new Response('', { status: 503 }), new AbortController().signal),
      supplier(fail),
    ],
    'river.ts': [async () => 1, async () => 999, fail].map(
      (readLevel) => (m) => m.checkRiver('s', { readLevel, alert: async () => {} }),
    ),
  };

  /** For each character, whether V8 says that it ran. Its ranges nest, the outer first. */
  async function askV8(source: string, use: Use) {
    const session = new Session();
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
    const { name, result } = await runOnNode(source, use);
    const scripts = (await session.post('Profiler.takePreciseCoverage')).result;
    session.disconnect();
    const ran = Array.from(source, () => true);
    for (const { ranges } of scripts.find(({ url }) => url.endsWith(name))!.functions)
      for (const { startOffset, endOffset, count } of ranges) ran.fill(count > 0, startOffset, endOffset);
    return { ran, result };
  }

  const files = listExercises(ROOT).flatMap((id) => {
    const { given, suite } = loadExercise(ROOT, id);
    const names = typeof suite === 'string' ? [] : Object.keys(probeTested(given, suite));
    return names.map((name) => ({ name, source: given[name]! }));
  });

  test.each(files)('$name', async ({ name, source }) => {
    const onlyLoading: Use = () => undefined;
    for (const [i, use] of [onlyLoading, ...(USES[name] ?? [])].entries()) {
      const v8 = await askV8(source, use);
      const { file, result } = await cover(source, use);
      expect(result).toEqual(v8.result);

      // The two put the edges of a part at different brackets and operators, so only words are compared,
      // less those that V8 does not count as part of a function or a field.
      const [ours, theirs]: [string[], string[]] = [[], []];
      for (const { number, text, state, gaps } of file.lines.filter(({ state }) => state !== 'blank')) {
        const start = source.split('\n', number - 1).reduce((sum, line) => sum + line.length + 1, 0);
        for (const { 0: word, index } of text.matchAll(/\b(?!(export|override)\b)\w+/g)) {
          if (state === 'never' || gaps.some(([from, to]) => from <= index && index < to))
            ours.push(`${number}: ${word}`);
          if (!v8.ran[start + index]) theirs.push(`${number}: ${word}`);
        }
      }
      // V8 has it that line 40 runs after line 35 has thrown, which it cannot.
      const slip = name === 'pages.ts' && String(result).includes('is not like') ? '40: ' : 'none';
      const beyondSlip = (word: string) => !word.startsWith(slip);
      expect.soft(ours.filter(beyondSlip), `use ${i}`).toEqual(theirs.filter(beyondSlip));
      if (use === onlyLoading) expect(file.lines.some(isMissed)).toBe(true);
    }
  });
});
