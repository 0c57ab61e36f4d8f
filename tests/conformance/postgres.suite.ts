import { PGlite } from '@electric-sql/pglite';
import { expect, test } from 'vitest';

test('PGlite is PostgreSQL', { timeout: 600_000 }, async () => {
  await using db = await PGlite.create();
  await db.exec(
    'CREATE TABLE t (id integer GENERATED ALWAYS AS IDENTITY, a text UNIQUE, at timestamptz, tags jsonb)',
  );
  const { rows } = await db.query('INSERT INTO t (a, at, tags) VALUES ($1, $2, $3) RETURNING *', [
    'é',
    new Date(0),
    ['x'],
  ]);
  expect(rows).toEqual([{ id: 1, a: 'é', at: new Date(0), tags: ['x'] }]);

  const twice = db.transaction(async (tx) => {
    await tx.sql`INSERT INTO t (a) VALUES (${'b'})`;
    await tx.sql`INSERT INTO t (a) VALUES (${'b'})`;
  });
  await expect(twice).rejects.toMatchObject({ code: '23505', constraint: 't_a_key' });
  expect((await db.query('SELECT count(*) FROM t')).rows).toEqual([{ count: 1 }]);
});
