import buffer from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import url from 'node:url';
import util from 'node:util';
import { describe, expect, test } from 'vitest';

function thrown(work: () => unknown) {
  try {
    work();
  } catch (error: any) {
    return `${error.name} ${error.code}: ${error.message}`;
  }
}

describe('URL', () => {
  test('keeps a pipe in a path and escapes a caret', () => {
    expect(new URL('http://h/a|b^c').pathname).toBe('/a|b%5Ec');
  });

  test('takes a wildcard or other letters in a host', () => {
    expect(new URL('https://*.example.com').hostname).toBe('*.example.com');
    expect(new URL('https://*.Bücher.example').hostname).toBe('*.xn--bcher-kva.example');
    expect(url.domainToUnicode('xn--bcher-kva.example')).toBe('bücher.example');
    expect(url.parse('http://a\x7f*é').host).toBe('xn--a\x7f*-dma');
  });

  test('of a file has no origin, no localhost and a drive letter', () => {
    expect(new URL('file:///a/b').origin).toBe('null');
    expect(new URL('file://localhost/a').href).toBe('file:///a');
    expect(new URL('file:///C|/a').href).toBe('file:///C:/a');
  });

  test('refuses a bad href with a code', () => {
    expect(thrown(() => (new URL('http://h').href = 'x'))).toBe('TypeError ERR_INVALID_URL: Invalid URL');
    expect(thrown(() => new URLSearchParams([['a']]))).toMatch(/^TypeError ERR_INVALID_TUPLE/);
  });

  test('is one class, with nothing hidden that a comparison could see', () => {
    expect([new URL('http://h').constructor, url.URL]).toEqual([URL, URL]);
    expect(Reflect.ownKeys(new URL('http://h'))).toEqual([]);
    expect(new URL('http://h/a')).not.toEqual(new URL('http://h/b'));
  });

  test('is matched by a pattern, and can name a Blob', async () => {
    const match = new URLPattern({ pathname: '/a/:id' }).exec(new URL('http://h/a/7'));
    expect(match?.pathname.groups.id).toBe('7');
    expect(await buffer.resolveObjectURL(URL.createObjectURL(new Blob(['a'])))?.text()).toBe('a');
  });
});

describe('text', () => {
  test('a fatal decoder fails with a code', () => {
    expect(thrown(() => new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.of(255)))).toBe(
      'TypeError ERR_ENCODING_INVALID_ENCODED_DATA: The encoded data was not valid for encoding utf-8',
    );
    expect(thrown(() => new TextDecoder('nope'))).toMatch(/^RangeError ERR_ENCODING_NOT_SUPPORTED/);
  });

  test('other encodings are decoded', () => {
    expect(new TextDecoder('latin1').decode(Uint8Array.of(0x80, 0xe9))).toBe('€é');
    expect(new TextDecoder('shift_jis').decode(Uint8Array.of(0x82, 0xa0))).toBe('あ');
    expect(buffer.transcode(Buffer.from('é€'), 'utf8', 'latin1').toString('latin1')).toBe('é?');
  });

  test('hex stops at the first pair that is not hex', () => {
    const inputs = ['abc', 'zz', 'abzz12', 'AB', ' ab', '0xab', '1g', '-1', '+1'];
    const read = inputs.map((text) => Buffer.from(text, 'hex').toString('hex'));
    expect(read).toEqual(['ab', '', 'ab', 'ab', '', '', '', '', '']);
  });

  test('base64 skips what is not base64, where atob refuses it', () => {
    expect(Buffer.from('YW Jj*ZA==YQ', 'base64').toString()).toBe('abcd');
    expect(thrown(() => atob('a*'))).toBe('InvalidCharacterError 5: Invalid character');
    expect(thrown(() => btoa('€'))).toBe('InvalidCharacterError 5: Invalid character');
  });

  test('a StringDecoder holds back the start of a character', () => {
    const decoder = new StringDecoder();
    expect([decoder.write(Buffer.of(0xe2, 0x82)), decoder.end(Buffer.of(0xac))]).toEqual(['', '€']);
  });

  test('wide characters are lined up in columns', () => {
    const [, ticks] = util.inspect(Array(30).fill('✅')).split('\n');
    expect(ticks).toBe(util.inspect(Array(30).fill('ab')).split('\n')[1]?.replaceAll('ab', '✅'));
  });
});

describe('Blob', () => {
  test('is read without a turn of the loop', async () => {
    const order: string[] = [];
    setImmediate(() => order.push('immediate'));
    order.push(await new Blob(['ab', Buffer.from('cd'), new Blob(['e'])]).slice(1, -1).text());
    expect(order).toEqual(['bcd']);
  });

  test('streams a chunk for each part, and can be a body', async () => {
    expect((await Array.fromAsync(new Blob(['ab', 'c']).stream())).map(({ length }) => length)).toEqual([
      2, 1,
    ]);
    const form = new FormData();
    form.set('upload', new File(['text'], 'a.txt'));
    const upload = (await new Response(form).formData()).get('upload') as File;
    expect([upload.name, await upload.text()]).toEqual(['a.txt', 'text']);
  });
});
