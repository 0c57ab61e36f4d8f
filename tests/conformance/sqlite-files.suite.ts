import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backup, DatabaseSync } from 'node:sqlite';
import { pathToFileURL } from 'node:url';
import { beforeEach, expect, test } from 'vitest';

let folder: string;
let path: string;
let db: DatabaseSync;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'sqlite-'));
  db = new DatabaseSync((path = join(folder, 'a.db')));
  db.exec('PRAGMA synchronous = OFF; CREATE TABLE t (a); INSERT INTO t VALUES (1)');
  return () => {
    db[Symbol.dispose]();
    fs.rmSync(folder, { recursive: true });
  };
});

function valuesIn(file: string | URL | Buffer, sql = 'SELECT a FROM t') {
  using other = new DatabaseSync(file);
  return other.prepare(sql, { returnArrays: true }).all().flat();
}

test('a row that is inserted through an iterator is kept', () => {
  expect([...db.prepare('INSERT INTO t VALUES (2) RETURNING a').iterate()]).toEqual([{ a: 2 }]);
  db.close();
  expect(valuesIn(path)).toEqual([1, 2]);
});

test('a file that is removed stays with its connection, which can no longer write', () => {
  fs.rmSync(path);
  expect(valuesIn(path, 'SELECT count(*) FROM sqlite_schema')).toEqual([0]);
  expect(() => db.exec('DELETE FROM t')).toThrow('attempt to write a readonly database');
});

test('a transaction has a journal, and a reader holds up its commit', () => {
  using reader = new DatabaseSync(path);
  const rows = reader.prepare('SELECT a FROM t').iterate();
  rows.next();
  db.exec('BEGIN; INSERT INTO t VALUES (2)');
  expect(fs.readdirSync(folder)).toEqual(['a.db', 'a.db-journal']);
  expect(() => db.exec('COMMIT')).toThrow('database is locked');
  rows.return?.();
  db.exec('COMMIT');
  expect([fs.readdirSync(folder), fs.statSync(path).size]).toEqual([['a.db'], 8192]);
});

test('a lock is waited for as long as the timeout says', () => {
  using waiter = new DatabaseSync(path, { timeout: 30 });
  db.exec('BEGIN IMMEDIATE');
  const start = performance.now();
  expect(() => waiter.exec('DELETE FROM t')).toThrow('database is locked');
  expect(performance.now() - start).toBeGreaterThan(25);
});

test('with a write-ahead log a reader keeps its view, and holds up nobody', () => {
  expect(db.prepare('PRAGMA journal_mode = WAL').get()).toEqual({ journal_mode: 'wal' });
  const reader = new DatabaseSync(path);
  reader.exec('BEGIN; SELECT * FROM t');
  db.exec('INSERT INTO t VALUES (2)');
  expect([reader.prepare('SELECT a FROM t').all(), valuesIn(path)]).toEqual([[{ a: 1 }], [1, 2]]);
  expect(fs.readdirSync(folder)).toEqual(['a.db', 'a.db-shm', 'a.db-wal']);
  reader.close();
  db.close();
  expect(fs.readdirSync(folder)).toEqual(['a.db']);
});

test('SQL can name other files', () => {
  const copy = join(folder, 'b.db');
  db.prepare('VACUUM INTO ?').run(copy);
  db.prepare('ATTACH ? AS b').run(copy);
  db.exec('INSERT INTO b.t VALUES (2)');
  expect([valuesIn(copy), db.location('b')]).toEqual([[1, 2], fs.realpathSync(copy)]);
});

test('a path may be bytes, a URL or a URI with options', () => {
  expect([valuesIn(Buffer.from(path)), valuesIn(pathToFileURL(path))]).toEqual([[1], [1]]);
  expect(() => valuesIn(`${pathToFileURL(path)}?mode=ro`, 'DELETE FROM t')).toThrow('readonly database');
  expect(() => valuesIn(new URL('https://example.com'))).toThrow('The URL must be of scheme file:');
});

test('a backup replaces its target, and tells of its progress', async () => {
  const copy = join(folder, 'b.db');
  using open = new DatabaseSync(copy);
  open.exec('CREATE TABLE old AS SELECT zeroblob(50000)');
  const steps: unknown[] = [];
  expect(await backup(db, copy, { rate: 1, progress: (step) => void steps.push(step) })).toBe(2);
  expect(steps).toEqual([{ totalPages: 2, remainingPages: 1 }]);
  expect([open.prepare('SELECT a FROM t').all(), fs.statSync(copy).size]).toEqual([[{ a: 1 }], 8192]);
});
