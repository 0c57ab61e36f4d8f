import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe } from 'vitest';
import { useGrader } from '../grader/headless.ts';
import { differential, onBoth } from './compare.ts';
import type { Call } from './programs/sqlite.ts';

const grader = useGrader();
const source = readFileSync(new URL('programs/sqlite.ts', import.meta.url), 'utf8');
const one = fc.constantFrom;
const flags = (...names: string[]) =>
  fc.dictionary(one(...names), fc.boolean(), { maxKeys: 2, noNullPrototype: true });

const special = (...names: string[]) => one(...names.map((is) => ({ is })));
const value = fc.oneof(
  one<unknown[]>(null, 0, 1, 4, -1.5, 2 ** 53, true, '', 'one', 'bad', '7', 'a\0b', '😀'),
  one<unknown[]>(1, 2, 5, 'five'),
  special('undefined', 'nan', 'infinity', 'negativeZero', 'bigint', 'unsafe', 'huge'),
  special('bytes', 'noBytes', 'view', 'date', 'promise', 'loneSurrogate'),
);
const named = fc.record({
  named: fc.array(fc.tuple(one('a', 'b', ':a', '$b', '?1', '1', 'z'), value), { maxLength: 2 }),
});
const values = fc.array(value, { maxLength: 2 });
const args = fc.oneof(values, values, fc.tuple(named), fc.tuple(named, value));
const method = one('run', 'get', 'all', 'all', 'iterate');
const queryFlags = ['readBigInts', 'returnArrays', 'allowBareNamedParameters', 'allowUnknownNamedParameters'];

const WITH_PARAMETERS = one(
  'SELECT ? AS v, typeof(?) AS type',
  'SELECT ?2, ?1, quote(?1)',
  'SELECT :a, $b, ?',
  'SELECT @a, :a',
  'SELECT * FROM t WHERE id > ? ORDER BY a',
  'SELECT id, a AS id FROM t LIMIT ?',
  'INSERT INTO t (id, a) VALUES (?, ?)',
  'INSERT INTO t (a, b) VALUES (:a, $b) RETURNING *',
  'INSERT INTO t (a) VALUES (?) ON CONFLICT DO UPDATE SET b = ? RETURNING b',
  'INSERT INTO c VALUES (?) RETURNING p',
  'UPDATE t SET b = ? RETURNING id',
  'DELETE FROM t WHERE id = ?',
  'SELECT f(?), f(a) FROM t',
  'SELECT g(a) FROM t WHERE id <> ?',
  'SELECT g(id) OVER (ROWS 1 PRECEDING) FROM t',
  'UPDATE t SET b = f(id)',
  'SELECT json_array(?), round(?, 1), "a", "text" FROM t',
  '-- nothing',
);
const TRANSACTIONS = one(
  'BEGIN',
  'BEGIN IMMEDIATE',
  'BEGIN EXCLUSIVE',
  'COMMIT',
  'COMMIT',
  'ROLLBACK',
  'SAVEPOINT s',
  'ROLLBACK TO s',
  'RELEASE s',
);
const WRITES = one(
  'INSERT INTO t (b) VALUES (NULL)',
  'INSERT INTO t (b) VALUES (hex(zeroblob(9000)))',
  'INSERT INTO c VALUES (99)',
  'DELETE FROM t WHERE id > 2',
  'ALTER TABLE t ADD d DEFAULT 4',
  'CREATE TEMP TABLE scratch AS SELECT * FROM t',
  'CREATE VIRTUAL TABLE words USING fts5(text)',
  'DROP TABLE c',
  'VACUUM',
  "VACUUM INTO 'b.db'",

  'DETACH b',
);
const READS = one(
  'SELECT id, a, length(b) FROM t',
  'SELECT id, a, length(b) FROM t',
  'SELECT name FROM sqlite_schema',
  'INSERT INTO t (b) VALUES (1), (2) RETURNING id',
  ...[
    'journal_mode = WAL',
    'journal_mode = WAL',
    'journal_mode = DELETE',
    'journal_mode = TRUNCATE',
    'wal_checkpoint(TRUNCATE)',
    'user_version = 3',
    'integrity_check',
    'foreign_keys',
    'synchronous',
    'page_count',
  ].map((pragma) => `PRAGMA ${pragma}`),
);

const on =
  (side: fc.Arbitrary<number>) =>
  (name: Call[0], ...rest: fc.Arbitrary<unknown>[]) =>
    fc.tuple(fc.constant(name), side, ...rest) as fc.Arbitrary<Call>;
const [first, either] = [on(fc.constant(0)), on(fc.nat(1))];
const times = <T>(count: number, item: T): T[] => Array(count).fill(item);

const STATEMENTS = [
  ...times(8, first('query', WITH_PARAMETERS, method, args, flags(...queryFlags))),
  ...times(2, first('again', fc.oneof(method, one('columns', 'setReadBigInts', 'setReturnArrays')), args)),
  ...times(2, first('advance', one('next', 'next', 'return'))),
  ...times(2, first('define', fc.oneof(one('same', 'throw'), value), flags('useBigIntArguments', 'varargs'))),
  first('tagged', one('run', 'get', 'all'), WITH_PARAMETERS, values),
  first('exec', fc.oneof(TRANSACTIONS, one('ALTER TABLE t ADD d DEFAULT 4', 'DROP TABLE c'))),
  first(
    'reopen',
    one('a.db'),
    flags(...queryFlags, 'enableForeignKeyConstraints', 'enableDoubleQuotedStringLiterals'),
  ),
  fc.oneof(
    first('record'),
    first('replay', fc.nat(3)),
    first('authorize', one(18, 20, 31), fc.nat(3)),
    first('restore'),
  ),
];

const FILES = [
  ...times(4, either('exec', TRANSACTIONS)),
  ...times(4, either('exec', WRITES)),
  ...times(6, either('query', READS, method, fc.constant([]), fc.constant({}))),
  either('advance', one('next', 'return')),
  either('files'),
  either('attach'),
  either(
    'reopen',
    one('a.db', 'a.db', 'url', 'bytes', 'b.db', '.', 'no/a.db', 'file:a.db?mode=ro', 'file::memory:'),
    flags('readOnly'),
  ),
  fc.oneof(
    either('method', one('close', 'open', 'serialize')),
    either('remove', one('a.db', 'b.db')),
    either('backUp', one(2, 100)),
  ),
];

describe('sequences of node:sqlite calls', () => {
  const subjects = { 'with all kinds of value': STATEMENTS, 'on files that two connections share': FILES };
  for (const [name, calls] of Object.entries(subjects)) {
    // On other systems a file that is open cannot be removed, or is locked in another way.
    if (calls === FILES && process.platform !== 'linux') continue;
    differential(name, {
      cases: fc.array(fc.oneof(...calls), { maxLength: 24, size: 'max' }),
      runs: { quick: 30, long: 500 },
      batch: 50,
      observe: (cases) => onBoth(grader, `${source}\nawait run(${JSON.stringify(cases)});`),
    });
  }
});
