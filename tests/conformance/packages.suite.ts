import { Command, CommanderError } from 'commander';
import ini, { parse as parseIni } from 'ini';
import { parse as parseToml, TomlError } from 'smol-toml';
import { expect, test } from 'vitest';
import * as mini from 'zod/mini';
import YAML, { YAMLParseError } from 'yaml';
import * as zod from 'zod';
import { z } from 'zod';

test('zod', () => {
  const { error } = z
    .strictObject({ port: z.coerce.number().max(9), url: z.url() })
    .safeParse({ port: '10', url: 'x', prot: 1 });
  expect(error).toBeInstanceOf(zod.ZodError);
  expect(error?.issues.map((issue) => issue.code)).toEqual([
    'too_big',
    'invalid_format',
    'unrecognized_keys',
  ]);
  expect(z.prettifyError(error!)).toContain('Too big: expected number to be <=9');
});

test('yaml', () => {
  expect(YAML.parse('a: [1, no]\nb: 1.10')).toEqual({ a: [1, 'no'], b: 1.1 });
  expect(() => YAML.parse('a: 1\na: 2')).toThrow(YAMLParseError);
});

test('ini', () => {
  expect(parseIni('[db]\nport = 5\non = true')).toEqual({ db: { port: '5', on: true } });
  expect(ini.stringify({ a: 1 })).toBe('a=1\n');
});

test('smol-toml', () => {
  expect(parseToml('[db]\nport = 5')).toEqual({ db: { port: 5 } });
  expect(() => parseToml('a =')).toThrow(TomlError);
});

test('commander', () => {
  let printed = '';
  const program = new Command('app')
    .exitOverride()
    .configureOutput({ writeErr: (text) => (printed += text) });
  program.command('add').action(() => undefined);
  expect(() => program.parse(['ad'], { from: 'user' })).toThrow(CommanderError);
  expect(printed).toBe("error: unknown command 'ad'\n(Did you mean add?)\n");
});

test('zod/mini parses', () => {
  const schema = mini.object({ n: mini.number().check(mini.positive()) });
  expect(schema.parse({ n: 1, more: 2 })).toEqual({ n: 1 });
  expect(schema.safeParse({ n: 0 }).error?.issues).toMatchObject([{ code: 'too_small', path: ['n'] }]);
});
