import { expect, test } from 'vitest';
import { printed, program, ran, useGrader } from './headless.ts';

const grader = useGrader();
const run = (code: string) => grader.run(program(code), 'main.ts');

test("the user is not root, and what SQLite's build lacks is refused by name", async () => {
  const outcome = await run(`import fs from 'node:fs'; import { DatabaseSync } from 'node:sqlite';
    const db = new DatabaseSync(':memory:', { allowExtension: true });
    for (const attempt of [
      () => fs.mkdirSync('/data'),
      () => fs.rmSync('/dev/null'),
      () => new DatabaseSync('/home/a.db'),
      () => db.exec('CREATE VIRTUAL TABLE t USING fts4(a)'),
      () => db.loadExtension('vectors'),
    ]) try { attempt(); } catch (error) { console.log(error.message); }`);

  expect(printed(outcome).trimEnd().split('\n')).toEqual([
    "EACCES: permission denied, mkdir '/data'",
    "EACCES, Permission denied: /dev/null '/dev/null'",
    'unable to open database file',
    "SQLite's fts4 is not offered in the course's sandbox.",
    "DatabaseSync.loadExtension is not offered in the course's sandbox.",
  ]);
});

test('a database that is left open is shown, without asking its authorizer, and leaves one file', async () => {
  const { statements, databases, disk } = ran(
    await run(`import { DatabaseSync } from 'node:sqlite';
      const db = new DatabaseSync('notes.db');
      db.exec('PRAGMA journal_mode = WAL; CREATE TABLE notes (body)');
      db.createTagStore().run\`INSERT INTO notes VALUES (\${'milk'})\`;
      db.setAuthorizer(() => 1);
      try { db.prepare('SELECT * FROM notes'); } catch {}`),
  );

  expect(statements.map(({ parameters, result }) => [parameters, result])).toEqual([
    ['', 'done'],
    ["'milk'", '1 row changed'],
    ['', 'not authorized'],
  ]);
  expect(databases).toMatchObject([{ name: 'notes.db', tables: [{ name: 'notes', rows: [["'milk'"]] }] }]);
  expect(Object.keys(disk ?? {})).toEqual(['notes.db']);
});

test('work that a locked-out statement left unfinished is rolled back when its database closes', async () => {
  const outcome = await run(`import { DatabaseSync } from 'node:sqlite';
    const [a, b] = [new DatabaseSync('a.db'), new DatabaseSync('a.db')];
    a.exec("CREATE TABLE t (x); ATTACH 'other.db' AS other");
    b.exec('BEGIN EXCLUSIVE');
    try { a.prepare('PRAGMA user_version = 3').iterate().next(); } catch {}
    a.exec('CREATE TABLE other.u (x)');
    b.close();
    a.prepare('PRAGMA journal_mode = DELETE').iterate().next();
    a.close();
    console.log(new DatabaseSync('other.db').prepare('SELECT * FROM sqlite_schema').all().length);`);
  expect(printed(outcome)).toBe('0\n');
});
