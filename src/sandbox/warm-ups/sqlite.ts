import type * as sqlite from 'node:sqlite';
import type { WarmUp } from '../modules.ts';

export const warmUp: WarmUp = (require) => {
  const { DatabaseSync } = require('node:sqlite') as typeof sqlite;
  const db = new DatabaseSync(':memory:');
  db.exec(`
    CREATE TABLE shelves (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE) STRICT;
    CREATE TABLE books (shelf INTEGER REFERENCES shelves, pages INTEGER DEFAULT 1 CHECK (pages > 0));
    CREATE INDEX books_by_shelf ON books (shelf);
    BEGIN IMMEDIATE`);
  db.prepare('INSERT INTO shelves (name) VALUES (:name) RETURNING id').get({ name: 'top' });
  db.prepare('INSERT INTO books VALUES (?, ?), (1, 9) ON CONFLICT DO NOTHING').run(1, 200);
  db.prepare('UPDATE books SET pages = pages + 1 WHERE shelf = ?').run(1);
  db.exec('COMMIT');
  db.prepare(
    'SELECT name, sum(pages) AS n FROM shelves JOIN books ON shelf = id GROUP BY id ORDER BY n LIMIT 5',
  ).all();
  db.exec('BEGIN; DELETE FROM books WHERE pages > 9; ROLLBACK');
  db.close();
};
