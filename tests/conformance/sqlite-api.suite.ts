import { constants, DatabaseSync, StatementSync } from 'node:sqlite';
import { inspect } from 'node:util';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

let db: DatabaseSync;
beforeEach(() => {
  db = new DatabaseSync(':memory:');
  db.exec("CREATE TABLE t (id INTEGER PRIMARY KEY, a); INSERT INTO t (a) VALUES ('x'), ('y')");
  return () => db[Symbol.dispose]();
});

const values = (sql: string, from = db) => from.prepare(sql, { returnArrays: true }).all().flat();
const error = (code: string, message: string) => expect.objectContaining({ code, message });

test('a last id beyond the safe integers is rounded, not refused', () => {
  expect(db.prepare('INSERT INTO t (id) VALUES (?)').run(2n ** 60n)).toEqual({
    changes: 1,
    lastInsertRowid: 2 ** 60,
  });
});

test('objects have the shape of native ones', () => {
  const statement = db.prepare('SELECT 1');
  const { get } = statement;
  expect(inspect(statement)).toBe('StatementSync { sourceSQL: [Getter], expandedSQL: [Getter] }');
  expect(() => get()).toThrow('Illegal invocation');
  expect(() => new (StatementSync as any)()).toThrow(error('ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor'));
});

test.each([
  [undefined, 'The "options" argument must be an object.'],
  [{ readOnly: 1 }, 'The "options.readOnly" argument must be a boolean.'],
  [{ timeout: 1.5 }, 'The "options.timeout" argument must be an integer.'],
])('the options %j are refused', (options, message) => {
  expect(() => new DatabaseSync(':memory:', options as never)).toThrow(
    error('ERR_INVALID_ARG_TYPE', message),
  );
});

test('settings and limits take effect', () => {
  using lax = new DatabaseSync(':memory:', { enableDoubleQuotedStringLiterals: true, defensive: false });
  const sql = 'PRAGMA writable_schema';
  for (const one of [db, lax]) one.exec(`${sql} = ON`);
  expect([values('SELECT "text"', lax), values(sql, lax), values(sql)]).toEqual([['text'], [1], [0]]);
  db.limits.column = 1;
  expect(() => values('SELECT 1, 2')).toThrow('too many columns in result set');
});

test("SQLite's own functions are there, and its clock ignores fake timers", () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  db.exec("CREATE VIRTUAL TABLE words USING fts5(text); INSERT INTO words VALUES ('red tea'), ('milk')");
  expect(values("SELECT text, sqrt(4), unixepoch() > 1e9 FROM words('tea')")).toEqual(['red tea', 2, 1]);
  expect(values("SELECT CAST(strftime('%H', 86400, 'unixepoch', 'localtime') AS INTEGER)")).toEqual([
    new Date(86_400_000).getHours(),
  ]);
  expect(values('SELECT length(randomblob(20000000))')).toEqual([20_000_000]);
});

describe("a function of the program's own", () => {
  test('throws its own error through the query', () => {
    const thrown = new RangeError('mine');
    db.function('f', () => {
      throw thrown;
    });
    expect(() => values('SELECT f()')).toThrow(expect.toSatisfy((caught) => caught === thrown));
  });

  test.each([
    [true, 'Returned JavaScript value cannot be converted to a SQLite value'],
    [Promise.resolve(), 'Asynchronous user-defined functions are not supported'],
    [2n ** 63n, 'BigInt value is too large for SQLite'],
  ])('cannot return value %#', (result, message) => {
    db.function('regexp', { varargs: true }, () => result as never);
    expect(() => values("SELECT 'a' REGEXP 'a'")).toThrow(error('ERR_SQLITE_ERROR', message));
  });

  test('may aggregate, over a window too', () => {
    db.aggregate('total2', {
      start: 0,
      step: (sum: number, n) => sum + Number(n),
      inverse: (sum: number, n) => sum - Number(n),
      result: (sum) => sum * 2,
    });
    expect(values('SELECT total2(id) FROM t')).toEqual([6]);
    expect(values('SELECT total2(id) OVER (ROWS CURRENT ROW) FROM t')).toEqual([2, 4]);
  });

  test('may forbid what a statement would do', () => {
    db.setAuthorizer((action) =>
      action === constants.SQLITE_DELETE ? constants.SQLITE_DENY : constants.SQLITE_OK,
    );
    expect(() => db.exec('DELETE FROM t')).toThrow(error('ERR_SQLITE_ERROR', 'not authorized'));
    expect(values('SELECT a FROM t')).toEqual(['x', 'y']);
  });
});

test('a tag store binds what a template holds, and keeps the latest statements', () => {
  const sql = db.createTagStore(2);
  expect(sql.get`SELECT ${1} AS a`).toEqual({ a: 1 });
  expect(sql.run`DELETE FROM t WHERE a = ${"' OR 1 --"}`.changes).toBe(0);
  expect([[...sql.iterate`SELECT a FROM t WHERE id > ${1}`], sql.size]).toEqual([[{ a: 'y' }], 2]);
  expect(() => sql.all`SELECT '${1}'`).toThrow('must be bound using template literal placeholders');
});

test("a serialized copy can be brought up to date from a session's changes", () => {
  using copy = new DatabaseSync(':memory:');
  copy.deserialize(db.serialize());
  using session = db.createSession();
  db.exec("INSERT INTO t (a) VALUES ('z')");
  const changes = session.changeset();
  expect([copy.applyChangeset(changes), copy.applyChangeset(changes)]).toEqual([true, false]);
  expect(copy.applyChangeset(changes, { onConflict: () => constants.SQLITE_CHANGESET_OMIT })).toBe(true);
  expect(values('SELECT a FROM t', copy)).toEqual(['x', 'y', 'z']);
});
