import type { PGlite, Results, Transaction } from '@electric-sql/pglite';
import type { Runtime } from '../node/runtime.ts';
import { DatabaseLog, describeRows, MOST_ROWS, MOST_TABLES, quoteName } from './log.ts';

type Call = (...args: unknown[]) => Promise<unknown>;

/** Returns a function that wraps a database, so that what a program asks of it is shown in the page. */
export function createWatcher(runtime: Runtime): (database: PGlite) => PGlite {
  const log = new DatabaseLog(runtime, 'PostgreSQL');

  async function logged(sql: string, parameters: unknown[], work: Promise<unknown>): Promise<unknown> {
    try {
      const results = await work;
      const { rows = [], fields = [], affectedRows } = Array.isArray(results) ? {} : (results as Results);
      const changes = /^\s*(insert|update|delete)\b/i.test(sql) && !Array.isArray(results);
      log.statement(sql, parameters, {
        result:
          changes || fields.length > 0
            ? describeRows(rows.length, changes ? affectedRows : undefined)
            : 'done',
      });
      return results;
    } catch (error) {
      log.statement(sql, parameters, { result: (error as Error).message, failed: true });
      throw error;
    }
  }

  /** PGlite's calls to itself bypass the proxy, and so are left out of the log. */
  function watch<T extends PGlite | Transaction>(target: T, overrides: Record<string, unknown> = {}): T {
    const call = (name: string, args: unknown[]): Promise<unknown> =>
      (Reflect.get(target, name) as Call).apply(target, args);
    const methods: Record<PropertyKey, unknown> = {
      query: (...args: [string, unknown[]?]) => logged(args[0], args[1] ?? [], call('query', args)),
      exec: (...args: [string]) => logged(args[0], [], call('exec', args)),
      sql: (...[parts, ...values]: [string[], ...unknown[]]) =>
        logged(
          parts.reduce((sql, part, i) => `${sql}$${i}${part}`),
          values,
          call('sql', [parts, ...values]),
        ),
      ...overrides,
    };
    return new Proxy(target, {
      get(_, key): unknown {
        const value: unknown = Object.hasOwn(methods, key) ? methods[key] : Reflect.get(target, key);
        return typeof value === 'function' ? value.bind(target) : value;
      },
    });
  }

  async function showTables(database: PGlite, name: string): Promise<void> {
    if (!database.ready || database.closed || database.isInTransaction()) return;
    const query = (sql: string): Promise<Results<unknown[]>> =>
      database.query<unknown[]>(sql, [], { rowMode: 'array' });
    const names = await query(
      `SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1 LIMIT ${MOST_TABLES}`,
    );
    const tables = [];
    for (const table of names.rows.flat().map(String)) {
      const { rows, fields } = await query(`SELECT * FROM public.${quoteName(table)} LIMIT ${MOST_ROWS}`);
      const total = await query(`SELECT count(*) FROM public.${quoteName(table)}`);
      tables.push({
        name: table,
        columns: fields.map((field) => field.name),
        rows,
        count: Number(total.rows[0]?.[0]),
      });
    }
    log.tables(name, tables);
  }

  return (database) => {
    if (!log.enabled) return database;
    const name = log.nameInMemory();
    const show = (): Promise<void> => showTables(database, name).catch(() => undefined);
    const close = (): Promise<void> => show().then(() => database.close());
    runtime.finishers.push(show);

    return watch(database, {
      close,
      [Symbol.asyncDispose]: close,
      async transaction(work: (transaction: Transaction) => Promise<unknown>): Promise<unknown> {
        let ending = 'ROLLBACK';
        try {
          return await database.transaction(async (transaction) => {
            log.statement('BEGIN', [], { result: 'done' });
            const result = await work(watch(transaction));
            if (!transaction.closed) ending = 'COMMIT';
            return result;
          });
        } finally {
          log.statement(ending, [], { result: 'done' });
        }
      },
    });
  };
}
