import assert from 'node:assert/strict';
import { Console } from 'node:console';
import { EventEmitter, on, once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as readline from 'node:readline/promises';
import { PassThrough, Readable, Transform, Writable } from 'node:stream';
import * as consumers from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import { StringDecoder } from 'node:string_decoder';
import timers from 'node:timers';
import { setImmediate, setInterval, setTimeout as sleep } from 'node:timers/promises';
import url from 'node:url';
import util from 'node:util';
import { describe, expect, test, vi } from 'vitest';

const code = (code: string, more = {}) => expect.objectContaining({ code, ...more });

describe('process', () => {
  test('env holds strings', () => {
    (process.env as any).CONFORMANCE = 3;
    expect(process.env.CONFORMANCE).toBe('3');
    delete process.env.CONFORMANCE;
    expect('CONFORMANCE' in process.env).toBe(false);
  });
  test('exitCode takes only integers', () => {
    expect(() => (process.exitCode = 'x')).toThrow(code('ERR_INVALID_ARG_TYPE'));
    expect(() => (process.exitCode = 1.5)).toThrow(code('ERR_OUT_OF_RANGE'));
  });
  test('its streams are streams, and can be spied on', () => {
    expect([
      process.stdout instanceof Writable,
      process.stdin instanceof Readable,
      process.stderr.fd,
    ]).toEqual([true, true, 2]);
    using write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    process.stdout.write('a');
    console.log('not through stdout');
    expect(write.mock.calls).toEqual([['a']]);
  });
  test('signals are events', async () => {
    const received = once(process, 'SIGHUP');
    process.kill(process.pid, 'SIGHUP');
    expect(await received).toEqual(['SIGHUP', 1]);
    expect(() => process.kill(process.pid, 'SIGNOPE')).toThrow(code('ERR_UNKNOWN_SIGNAL'));
  });
  test('ticks come before immediates', async () => {
    const order: string[] = [];
    const done = setImmediate().then(() => order.push('immediate'));
    process.nextTick((name: string) => order.push(name), 'tick');
    await done;
    expect(order).toEqual(['tick', 'immediate']);
    expect([typeof process.hrtime.bigint(), process.versions.node.split('.')[0]]).toEqual(['bigint', '24']);
  });
});

describe('Buffer', () => {
  test.each([
    ['hex', 'c3a93f3ef09f9880'],
    ['base64', 'w6k/PvCfmIA='],
    ['base64url', 'w6k_PvCfmIA'],
    ['latin1', 'Ã©?>ð\x9f\x98\x80'],
  ] as const)('to and from %s', (encoding, encoded) => {
    expect(Buffer.from('é?>😀').toString(encoding)).toBe(encoded);
    expect(Buffer.from(encoded, encoding).toString()).toBe('é?>😀');
  });
  test('bad input is dropped or replaced', () => {
    expect([
      Buffer.from('abzz', 'hex').length,
      String(Buffer.from('a G\nk=!', 'base64')),
      String(Buffer.of(0xc3)),
    ]).toEqual([1, 'hi', '\ufffd']);
    expect(() => Buffer.from('a', 'nope' as never)).toThrow(code('ERR_UNKNOWN_ENCODING'));
    expect(() => Buffer.from(1 as never)).toThrow(code('ERR_INVALID_ARG_TYPE'));
    expect(() => Buffer.alloc(1).readUInt16BE(0)).toThrow(code('ERR_BUFFER_OUT_OF_BOUNDS'));
  });
  test('searching, comparing and filling', () => {
    const bytes = Buffer.from('a\nb€\n');
    expect([
      bytes.indexOf('\n'),
      bytes.lastIndexOf(10),
      bytes.indexOf('€'),
      bytes.indexOf(10, -1),
      bytes.includes('z'),
    ]).toEqual([1, 6, 3, 6, false]);
    expect([
      bytes.equals(Buffer.concat([bytes.subarray(0, 2), bytes.subarray(2)])),
      bytes.compare(Buffer.from('b')),
    ]).toEqual([true, -1]);
    expect([String(Buffer.alloc(5, 'ab')), Buffer.alloc(4).write('€€'), Buffer.byteLength('€')]).toEqual([
      'ababa',
      3,
      3,
    ]);
    expect([util.inspect(bytes.subarray(0, 2)), Buffer.from('a€', 'utf16le').toString('utf16le')]).toEqual([
      '<Buffer 61 0a>',
      'a€',
    ]);
  });
  test.each(['utf8', 'utf16le', 'base64'] as const)(
    'a StringDecoder takes %s a byte at a time',
    (encoding) => {
      const bytes = Buffer.from('a€😀é', encoding === 'base64' ? 'utf8' : encoding);
      const decoder = new StringDecoder(encoding);
      const pieces = [...bytes].map((byte) => decoder.write(Buffer.of(byte)));
      expect(pieces.join('') + decoder.end()).toBe(bytes.toString(encoding));
    },
  );
});

describe('util', () => {
  const options = {
    n: { type: 'string', short: 'n', default: '1' },
    v: { type: 'boolean', short: 'v', multiple: true },
  } as const;
  test('parseArgs', () => {
    const { values, positionals } = util.parseArgs({
      args: ['-vvn3', 'a', '--', '-b'],
      options,
      allowPositionals: true,
    });
    expect([{ ...values }, positionals]).toEqual([{ v: [true, true], n: '3' }, ['a', '-b']]);
  });
  test.each([
    [['--x'], 'ERR_PARSE_ARGS_UNKNOWN_OPTION', "Unknown option '--x'"],
    [['-n'], 'ERR_PARSE_ARGS_INVALID_OPTION_VALUE', 'argument missing'],
    [['-n', '-1'], 'ERR_PARSE_ARGS_INVALID_OPTION_VALUE', 'is ambiguous'],
    [['a'], 'ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL', "Unexpected argument 'a'"],
  ])('parseArgs refuses %j', (args, name, says) => {
    expect(() => util.parseArgs({ args, options })).toThrow(
      code(name, { name: 'TypeError', message: expect.stringContaining(says) }),
    );
  });
  test('parseEnv', () => {
    expect({ ...util.parseEnv('export A=1 # c\nB="x\\ny"\nC=\n#D=1') }).toEqual({ A: '1', B: 'x\ny', C: '' });
  });
  test('format, inspect and styleText', () => {
    expect(util.format('%s:%d %j', 'a', '4', { b: 1 }, [1n])).toBe('a:4 {"b":1} [ 1n ]');
    expect(
      util.inspect({ a: { b: { c: 1 } }, s: { [util.inspect.custom]: () => '***' } }, { depth: 1 }),
    ).toBe('{ a: { b: [Object] }, s: *** }');
    expect(util.inspect(Object.assign(Object.create(null), { a: new Uint8Array(1) }))).toBe(
      '[Object: null prototype] { a: Uint8Array(1) [ 0 ] }',
    );
    const red = util.styleText(['red', 'bold'], 'x', { validateStream: false });
    expect([red, util.stripVTControlCharacters(red)]).toEqual(['\x1b[31m\x1b[1mx\x1b[22m\x1b[39m', 'x']);
    expect(() => util.styleText('nope' as never, 'x')).toThrow(code('ERR_INVALID_ARG_VALUE'));
  });
  test('promisify, types and comparisons', async () => {
    await expect(util.promisify((done: (error: Error) => void) => done(new Error('no')))()).rejects.toThrow(
      'no',
    );
    expect(await util.promisify(setTimeout)(1, 'value')).toBe('value');
    expect([
      util.types.isNativeError(new RangeError()),
      util.types.isMap(Object.create(Map.prototype)),
    ]).toEqual([true, false]);
    expect([
      util.isDeepStrictEqual(new Set([{ a: 1 }]), new Set([{ a: 1 }])),
      util.isDeepStrictEqual([0], [-0]),
    ]).toEqual([true, false]);
    expect([new util.MIMEType('Text/HTML; charset=utf-8').essence, util.getSystemErrorName(-2)]).toEqual([
      'text/html',
      'ENOENT',
    ]);
  });
});

test('path', () => {
  expect([
    path.join('/a', '../b', 'c.tar.gz'),
    path.extname('c.tar.gz'),
    path.relative('/a/b', '/a/c'),
  ]).toEqual(['/b/c.tar.gz', '.gz', '../c']);
  expect([path.resolve('x'), path.win32.basename('C:\\a\\b')]).toEqual([`${process.cwd()}/x`, 'b']);
  expect(() => path.join(1 as never)).toThrow(code('ERR_INVALID_ARG_TYPE'));
});

test('os', () => {
  expect([os.EOL, os.homedir(), os.constants.signals.SIGINT, path.isAbsolute(os.tmpdir())]).toEqual([
    '\n',
    process.env.HOME,
    2,
    true,
  ]);
  expect([os.availableParallelism() > 0, os.platform(), typeof os.hostname()]).toEqual([
    true,
    process.platform,
    'string',
  ]);
});

test('url', () => {
  expect([url.pathToFileURL('/a b/#%é?').href, url.fileURLToPath('file:///a%20b')]).toEqual([
    'file:///a%20b/%23%25%C3%A9%3F',
    '/a b',
  ]);
  expect([url.URL === URL, URL.canParse('x'), new URL('http://a/') instanceof URL]).toEqual([
    true,
    false,
    true,
  ]);
  expect(url.format(new URL('http://u:p@a/?q#h'), { auth: false, fragment: false })).toBe('http://a/?q');
  expect(() => new URL('nope')).toThrow(code('ERR_INVALID_URL', { message: 'Invalid URL', input: 'nope' }));
  expect(() => url.fileURLToPath('http://a/')).toThrow(code('ERR_INVALID_URL_SCHEME'));
});

describe('events', () => {
  test('an error with no listener throws', () => {
    expect(() => new EventEmitter().emit('error', 'text')).toThrow(code('ERR_UNHANDLED_ERROR'));
  });
  test('once and on, with signals', async () => {
    const emitter = new EventEmitter();
    const stopper = new AbortController();
    const [never, all] = [once(emitter, 'never', stopper), on(emitter, 'n', { close: ['end'] })];
    for (const event of ['n', 'n', 'end']) emitter.emit(event, 1);
    stopper.abort();
    await expect(never).rejects.toMatchObject({ name: 'AbortError', code: 'ABORT_ERR' });
    expect(await Array.fromAsync(all)).toEqual([[1], [1]]);
  });
});

describe('stream', () => {
  test('a pipeline with a Transform and a generator', async () => {
    const upper = new Transform({ transform: (chunk, _, done) => done(null, String(chunk).toUpperCase()) });
    const result = await pipeline(Readable.from(['a', 'b']), upper, (source) => consumers.text(source));
    expect(result).toBe('AB');
  });
  test('a failure destroys every stage', async () => {
    const [source, sink] = [
      Readable.from(['a']),
      new Writable({ write: (_, __, done) => done(new Error('full')) }),
    ];
    await expect(pipeline(source, sink)).rejects.toThrow('full');
    expect([source.destroyed, sink.destroyed]).toEqual([true, true]);
    await expect(finished(new PassThrough().destroy())).rejects.toEqual(code('ERR_STREAM_PREMATURE_CLOSE'));
  });
  test('back-pressure, and writing after the end', async () => {
    const slow = new Writable({ highWaterMark: 2, write: (_, __, done) => void timers.setImmediate(done) });
    expect([slow.write('a'), slow.write('b')]).toEqual([true, false]);
    await once(slow, 'drain');
    slow.end().write('c');
    expect(await once(slow, 'error')).toEqual([code('ERR_STREAM_WRITE_AFTER_END')]);
  });
  test('consumers, operators and web streams', async () => {
    expect(await consumers.json(Readable.from(['{"a"', ':1}']))).toEqual({ a: 1 });
    expect(await consumers.buffer(Readable.from([Buffer.of(1), Buffer.of(2)]))).toEqual(Buffer.of(1, 2));
    expect(
      await Readable.from([1, 2, 3])
        .map((n) => n * 2)
        .take(2)
        .toArray(),
    ).toEqual([2, 4]);
    expect(await consumers.text(Readable.fromWeb(Readable.toWeb(Readable.from([Buffer.from('web')]))))).toBe(
      'web',
    );
  });
  test('a Console of its own', async () => {
    const out = new PassThrough();
    new Console(out).log('%s', 'a', { b: 1 });
    expect(await consumers.text(out.end())).toBe('a { b: 1 }\n');
  });
});

describe('readline', () => {
  test('lines, however they are split', async () => {
    const input = Readable.from([Buffer.from('a\r'), Buffer.from('\nb'), Buffer.of(0xc3), Buffer.of(0xa9)]);
    expect(await Array.fromAsync(createInterface({ input, crlfDelay: Infinity }))).toEqual(['a', 'bé']);
  });
  test('a question, and one after closing', async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    const lines = readline.createInterface({ input, output });
    const answer = lines.question('Name? ');
    input.write('Go\n');
    expect([await answer, String(output.read())]).toEqual(['Go', 'Name? ']);
    lines.close();
    await expect(lines.question('Again? ')).rejects.toEqual(code('ERR_USE_AFTER_CLOSE'));
  });
});

describe('timers', () => {
  test('are objects', () => {
    const timer = timers.setTimeout(() => expect.unreachable(), 1);
    expect([timer.hasRef(), timer.unref().hasRef()]).toEqual([true, false]);
    clearTimeout(Number(timer));
    expect(() => setTimeout('code' as never)).toThrow(code('ERR_INVALID_ARG_TYPE'));
  });
  test('as promises, which can be aborted', async () => {
    expect(await Promise.race([sleep(1e6, 'slow', { ref: false }), sleep(1, 'quick')])).toBe('quick');
    await expect(sleep(1e6, 0, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
      code: 'ABORT_ERR',
      cause: { name: 'TimeoutError' },
    });
    let ticks = 0;
    for await (const step of setInterval(1, 1)) if ((ticks += step) === 3) break;
    expect(ticks).toBe(3);
  });
});

describe('assert', () => {
  test('says what differed', () => {
    expect(() => assert.equal(1, '1')).toThrow(code('ERR_ASSERTION', { actual: 1, operator: 'strictEqual' }));
    expect(() => assert.deepEqual({ a: [1] }, { a: [2] })).toThrow(/\+ {5}1\n- {5}2/);
    expect(() => assert(false, 'mine')).toThrow(
      new assert.AssertionError({ message: 'mine', actual: false, expected: true, operator: '==' }).message,
    );
  });
  test('on throws and rejections', async () => {
    assert.throws(() => JSON.parse(''), SyntaxError);
    await expect(assert.rejects(Promise.resolve())).rejects.toThrow('Missing expected rejection.');
  });
});
