/** Each case is the text of an expression. Both sides evaluate it, and print what it gives or throws. */
import * as fc from 'fast-check';

const q = JSON.stringify;
const oneOf = fc.constantFrom;
const joined = (pieces: string[], maxLength: number) =>
  fc.array(oneOf(...pieces), { maxLength, size: 'max' }).map((some) => some.join(''));
/** A template whose holes are arbitraries. */
const code = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const some = (item: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(item, { maxLength }).map((items) => items.join(', '));

const PUNCTUATION = [...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~\t\n\0\x7f'];
const LETTERS = ['a', 'B', '0', '7', 'é', 'ß', '€', '日', '😀', '\ud800', '\ufeff', '\xa0'];
const anyText = joined([...PUNCTUATION, ...LETTERS], 6);

const scheme = oneOf(
  'http://',
  'http://',
  'https://',
  'HTTP:',
  'ws://',
  'file://',
  'file:',
  'pg://',
  'mailto:',
  'blob:http://',
  '//',
  '/',
  '',
);
const credentials = oneOf('', '', '', '', 'u@', 'u:p@', ':p@', 'é:a@b@');
const host = fc.oneof(
  oneOf(
    'localhost',
    '127.0.0.1',
    'example.com',
    '[::1]',
    '[0:0::ffff:1.2.3.4]',
    '0x7f.1',
    '1.2.3.256',
    'C|',
    '',
  ),
  joined(['a', 'B', '.', '-', '_', '*', '1', 'é', 'ß', '日', '。', '%41', '%', ' '], 4),
);
const port = oneOf('', '', '', ':80', ':443', ':3000', ':0', ':080', ':65536', ':', ':8x');
const rest = joined(
  [
    '/',
    '/',
    '/',
    'a',
    'a=1',
    '.',
    '..',
    '%2e',
    '%2F',
    '%zz',
    '?',
    '&',
    '#',
    'C:',
    ...PUNCTUATION,
    'é',
    '\ud800',
  ],
  7,
);
const plainRest = joined(['/', '/a', '/b.c', '/.', '/..', '/%2E', '?q=1', '&', '%20', '~', '@', ':'], 4);
const address = fc
  .oneof(
    code`${scheme}${credentials}${host}${port}${rest}`,
    code`${scheme}${host}${port}${plainRest}`,
    plainRest,
  )
  .map(q);
const base = oneOf(
  'http://localhost:3000',
  'https://u@h/a/b?c#d',
  'file:///a/b',
  'pg://h/a',
  'pg:/a',
  'mailto:a',
).map(q);
const part = oneOf(
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
  'href',
);
const partValue = fc
  .oneof(code`${host}${port}`, rest, oneOf('https', 'file', 'pg', '8080', '443', ''))
  .map(q);
const query = joined(['a', 'b', '=', '&', '+', '%20', '%E9', '%C3%A9', '%', '?', 'é', ';'], 8).map(q);
const queryCall = code`${oneOf('append', 'set', 'delete', 'has', 'get', 'getAll', 'sort')}(${some(query, 2)})`;

export const urls = fc.oneof(
  code`new URL(${address})`,
  code`new URL(${address}, ${base})`,
  code`[URL.canParse(${address}, ${address}), URL.parse(${address})?.origin]`,
  code`Object.assign(new URL(${base}), { ${part}: ${partValue} }, { ${part}: ${partValue} })`,
  code`((u) => [u.searchParams.${queryCall}, u.searchParams.${queryCall}, u.href])(new URL('http://h/?' + ${query}))`,
  code`[url.pathToFileURL('/' + ${rest.map(q)}).href, url.fileURLToPath('file:///' + ${rest.map(q)})]`,
  code`[url.domainToASCII(${host.map(q)}), url.domainToUnicode(${host.map(q)})]`,
  code`url.format(new URL(${address}), { auth: ${fc.boolean()}, unicode: ${fc.boolean()}, search: ${fc.boolean()}, fragment: ${fc.boolean()} })`,
  code`url.parse(${address})`,
);

const encoding = oneOf('utf8', 'utf16le', 'latin1', 'ascii', 'hex', 'base64', 'base64url').map(q);
const encodedText = fc.oneof(anyText, joined([...'aYQf09+/-_== \ngŁ'], 10)).map(q);
const byte = oneOf(
  0,
  0x3d,
  0x61,
  0x61,
  0x62,
  0x80,
  0xa9,
  0xbb,
  0xbf,
  0xc3,
  0xd8,
  0xdc,
  0xe2,
  0xed,
  0xef,
  0xf0,
  0x9f,
  0xff,
);
const bytes = fc.array(byte, { maxLength: 8 }).map((list) => `Buffer.from(${q(list)})`);
const index = fc.oneof(fc.integer({ min: -2, max: 9 }), oneOf(undefined, 1.5, NaN)).map(String);
const sought = fc.oneof(
  oneOf('""', '"a"', '"ab"', '"aa"', '"é"', '97', '353', 'Buffer.from("a")', 'Buffer.alloc(0)'),
);
const label = oneOf('utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'latin1', 'koi8-r').map(q);
const transcodable = oneOf('utf8', 'utf16le', 'latin1', 'ascii').map(q);

export const buffers = fc.oneof(
  code`[Buffer.from(${encodedText}, ${encoding}), Buffer.byteLength(${encodedText}, ${encoding})]`,
  code`${bytes}.toString(${encoding}, ${index}, ${index})`,
  code`((b) => [b.write(${encodedText}, ${index}, ${index}, ${encoding}), b])(Buffer.alloc(8))`,
  code`Buffer.alloc(7).fill(${fc.oneof(encodedText, bytes, oneOf('true', 'null', '257'))}, ${index}, ${index}, ${encoding})`,
  code`${bytes}.${oneOf('indexOf', 'lastIndexOf', 'includes')}(${sought}, ${index}, ${oneOf('undefined', '"latin1"', '"hex"', '3')})`,
  code`Buffer.from(${joined(['a', 'b', 'é'], 4).map(q)}, 'utf16le').${oneOf('indexOf', 'lastIndexOf')}(${oneOf('"a"', '"ab"', '""')}, ${index}, 'utf16le')`,
  code`${bytes}.compare(${bytes}, ${some(index, 4)})`,
  code`((b) => [${bytes}.copy(b, ${some(index, 3)}), b])(Buffer.alloc(4))`,
  code`[buffer.isUtf8(${bytes}), buffer.isAscii(${bytes}), ${bytes}.swap16()]`,
  code`buffer.transcode(Buffer.from(${joined(['a', 'é', '€', '😀'], 4).map(q)}, 'utf8'), 'utf8', ${transcodable})`,
  code`${oneOf('atob', 'btoa')}(${encodedText})`,
  code`((d) => [[${some(bytes, 4)}].map((b) => d.write(b)), d.end()])(new StringDecoder(${encoding}))`,
  code`((d) => [${some(bytes, 3)}].map((b) => d.decode(b, { stream: true })).join('') + d.decode())(new TextDecoder(${label}, { fatal: ${fc.boolean()}, ignoreBOM: ${fc.boolean()} }))`,
  code`((b) => [new TextEncoder().encodeInto(${anyText.map(q)}, b), b])(new Uint8Array(${fc.nat(6)}))`,
);

const LEAVES = [
  ...[
    '1',
    '-0',
    '2n',
    'null',
    'undefined',
    'Symbol("s")',
    'new Date(0)',
    'new Date(NaN)',
    '/a/g',
    'new Number(1)',
  ],
  ...['new String("ab")', 'Buffer.from("ab")', 'new Uint16Array(2)', 'new ArrayBuffer(2)', 'new WeakSet()'],
  ...[
    'new DataView(new ArrayBuffer(1))',
    'function f() {}',
    'async function* g() {}',
    'class A {}',
    '[1, , 3]',
  ],
  ...['new URLSearchParams("a=1")', 'new Blob(["a"])', 'Object.create(Map.prototype)', 'new TextDecoder()'],
  ...[
    'Object.setPrototypeOf(new Set([1]), null)',
    'Array(9).fill("日本✅")',
    '{ [Symbol.toStringTag]: "Date" }',
  ],
  ...['Object.assign(new RangeError("m", { cause: 1 }), { stack: "S", code: 7 })', 'new AbortController()'],
];
const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    oneOf(...LEAVES),
    anyText.map(q),
    code`[${some(tie('value'), 3)}]`,
    code`{ a: ${tie('value')}, [${anyText.map(q)}]: ${tie('value')} }`,
    code`new Map([[${tie('value')}, ${tie('value')}]])`,
    code`new Set([${some(tie('value'), 2)}])`,
    code`new Proxy({ a: ${tie('value')} }, {})`,
    code`Object.assign(${oneOf('[1]', 'Object.create(null)', 'new (class B {})()')}, { b: ${tie('value')} })`,
  ),
}));

export const values = fc.oneof(
  code`util.inspect(${value}, { depth: ${fc.nat(3)}, showProxy: ${fc.boolean()}, compact: ${oneOf(3, true, false)} })`,
  code`util.format(${joined(['%s', '%d', '%i', '%j', '%O', '%%', ' '], 3).map(q)}, ...[${some(value, 2)}].filter((v) => typeof v !== 'function'))`,
  code`((v) => Object.keys(util.types).filter((is) => util.types[is](v)).sort())(${value})`,
  code`((v) => [structuredClone(v), util.isDeepStrictEqual(v, structuredClone(v))])(${value})`,
  code`util.parseEnv(${joined(['A', 'b', '=', '=', '\n', ' ', '"', "'", '#', 'export ', '\\n'], 10).map(q)})`,
);

export function programFor(cases: string[]): string {
  return `import buffer from 'node:buffer'; import { StringDecoder } from 'node:string_decoder';
    import url from 'node:url'; import util from 'node:util';
    process.removeAllListeners('warning');
    for (const text of ${q(cases)}) {
      let seen;
      try {
        const result = new Function('buffer', 'StringDecoder', 'url', 'util', 'return ' + text)(buffer, StringDecoder, url, util);
        seen = util.inspect(result, { depth: 6, breakLength: Infinity });
      } catch (error: any) {
        seen = [error.name, error.code, error.message, error.input];
      }
      console.log(JSON.stringify(seen));
    }`;
}
