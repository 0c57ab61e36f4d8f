import { DatabaseSync } from 'node:sqlite';
import { PGlite } from '@electric-sql/pglite';
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  test,
} from 'vitest';
import { type ExhibitStore, LabelTakenError } from './given/exhibits.ts';
import { memoryExhibits } from './given/memory.ts';
import { POSTGRES_SCHEMA, SQLITE_SCHEMA } from './given/schema.ts';
import { postgresExhibits } from './solution/postgres.ts';
import { sqliteExhibits } from './solution/sqlite.ts';

let sqlite: DatabaseSync;
let postgres: PGlite;

beforeAll(async () => {
  sqlite = new DatabaseSync(':memory:');
  sqlite.exec(SQLITE_SCHEMA);
  postgres = await PGlite.create();
  await postgres.exec(POSTGRES_SCHEMA);
}, 120_000);

afterAll(async () => {
  if (sqlite.isOpen) sqlite.close();
  if (!postgres.closed) await postgres.close();
});

/** Each empties its storage, and gives a way to open a store on it. */
const adapters: Record<string, () => Promise<() => ExhibitStore>> = {
  async memory() {
    const store = memoryExhibits();
    return () => store;
  },
  async SQLite() {
    sqlite.exec('DELETE FROM exhibits');
    return () => sqliteExhibits(sqlite);
  },
  async PostgreSQL() {
    await postgres.exec('TRUNCATE exhibits');
    return () => postgresExhibits(postgres);
  },
};

describe.each(Object.keys(adapters))('%s', (adapter) => {
  let open: () => ExhibitStore;
  let store: ExhibitStore;

  beforeEach(async () => {
    open = await adapters[adapter]();
    store = open();
  });

  /** Adds an exhibit, checks the result, and gives what should be stored. */
  async function add(label: string, title: string) {
    const result = await store.add(label, title);
    const call = `add(${JSON.stringify(label)}, ${JSON.stringify(title)})`;
    const exhibit = { label, title, onDisplay: false };
    expect(result, call).toEqual({
      ok: true,
      value: { id: expect.any(Number), ...exhibit },
    });
    return { id: result.ok ? result.value.id : 0, ...exhibit };
  }

  test('finds each exhibit that was added, and no others', async () => {
    const axe = await add('1902.7', 'Flint axe');
    const log = await add("O'Neill 3", `Ship's log of the "Petrel"`);
    expect(await store.find(axe.id), `find(${axe.id})`).toEqual(axe);
    expect(await store.find(log.id), `find(${log.id})`).toEqual(log);
    expect(await store.find(9000), 'find(9000)').toBeUndefined();
    const found = await open().find(axe.id);
    expect(found, 'find, from a second store on the database').toEqual(axe);
  });

  test('puts one exhibit on display, and takes it off', async () => {
    const mask = await add('1950.1', 'Festival mask');
    const loom = await add('1950.2', 'Hand loom');
    for (const onDisplay of [true, true, false]) {
      const call = `setOnDisplay(${mask.id}, ${onDisplay})`;
      expect(await store.setOnDisplay(mask.id, onDisplay), call).toBe(true);
      expect(await store.find(mask.id), `the exhibit after ${call}`).toEqual({
        ...mask,
        onDisplay,
      });
      expect(await store.find(loom.id), `another after ${call}`).toEqual(loom);
    }
    const missing = await store.setOnDisplay(9000, true);
    expect(missing, 'setOnDisplay(9000, true)').toBe(false);
  });

  test('lists in order of id, even after a change', async () => {
    expect(await store.list(), 'list() of an empty store').toEqual([]);
    const globe = await add('C.9', 'Globe');
    const urn = await add('A.2', 'Urn');
    const comb = await add('B.5', 'Comb');
    await store.setOnDisplay(globe.id, true);
    expect(await store.list(), 'list() after changing the first').toEqual([
      { ...globe, onDisplay: true },
      urn,
      comb,
    ]);
  });

  test('returns a LabelTakenError for a label that is taken', async () => {
    const stored = [await add('1977.3', 'Radio'), await add('X.1', 'Radio')];
    for (const { label } of stored) {
      const result = await store.add(label, 'Typewriter');
      const call = `adding ${label} again`;
      const error = result.ok ? undefined : result.error;
      expect(error, `the error from ${call}`).toBeInstanceOf(LabelTakenError);
      expect(error?.label, `the error's label from ${call}`).toBe(label);
    }
    expect(await store.list(), 'list() after the refusals').toEqual(stored);
  });

  test('gives a label to only one of two overlapping calls', async () => {
    const results = await Promise.all([
      store.add('2004.8', 'Meteorite'),
      store.add('2004.8', 'Ammonite'),
    ]);
    const errors = results.flatMap((result) => (result.ok ? [] : result.error));
    expect(errors, 'the errors from adding 2004.8 twice at once').toEqual([
      expect.any(LabelTakenError),
    ]);
    expect(await store.list(), 'list() afterwards').toHaveLength(1);
  });

  test('rejects when an exhibit is refused for another reason', async () => {
    await expect(
      store.add('1888.6', ''),
      'add("1888.6", "")',
    ).rejects.toThrow();
    expect(await store.list(), 'list() afterwards').toEqual([]);
  });
});

// Last, because PostgreSQL takes too long to start again.
describe('a closed database', () => {
  test('makes add reject', async () => {
    const stores = {
      SQLite: sqliteExhibits(sqlite),
      PostgreSQL: postgresExhibits(postgres),
    };
    sqlite.close();
    await postgres.close();
    for (const [adapter, store] of Object.entries(stores)) {
      await expect(
        store.add('1961.5', 'Sextant'),
        `add("1961.5", "Sextant"), once ${adapter} is closed`,
      ).rejects.toThrow();
    }
  });
});
