import type * as timers from 'node:timers';
import type { Runtime } from '../../node/runtime.ts';
import { DatabaseLog, MOST_ROWS, MOST_TABLES, quoteName } from '../log.ts';
import type { Connection } from './connection.ts';
import { ask, privately } from './query.ts';

const SHOW_AFTER_MS = 5;
const HIDDEN_COLUMN = 1n;

/** It names `main`, so as to touch no attached file, and to see past a temporary table of the same name. */
function readTables(connection: Connection): Parameters<DatabaseLog['tables']>[1] {
  const names = ask(
    connection,
    `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' LIMIT ${MOST_TABLES}`,
  );
  return names
    .flat()
    .map(String)
    .map((name) => ({
      name,
      columns: ask(connection, `PRAGMA main.table_xinfo(${quoteName(name)})`)
        .filter((column) => column[6] !== HIDDEN_COLUMN)
        .map((column) => String(column[1])),
      rows: ask(connection, `SELECT * FROM main.${quoteName(name)} LIMIT ${MOST_ROWS}`),
      count: Number(ask(connection, `SELECT count(*) FROM main.${quoteName(name)}`)[0]?.[0]),
    }));
}

/** Shows the page a program's statements and tables. */
export class Panel {
  readonly #runtime: Runtime;
  readonly #log: DatabaseLog;
  readonly #names = new WeakMap<Connection, string>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#log = new DatabaseLog(runtime, 'SQLite');
  }

  /** `file` is absent for a database in memory. */
  watch(connection: Connection, file: string | undefined): void {
    const log = this.#log;
    if (!log.enabled) return;
    this.#names.set(connection, file ?? log.nameInMemory());
    this.#runtime.finishers.push(() => this.#show(connection));

    // A server is stopped without warning, so its tables are shown as it goes.
    const { setTimeout } = this.#runtime.node.require<typeof timers>('timers');
    let timer: object | undefined;
    const show = (): void => {
      timer = undefined;
      this.#show(connection);
    };

    connection.observer = (sql, parameters, work, describe) => {
      try {
        const result = work();
        if (describe) log.statement(sql, parameters, { result: describe(result) });
        return result;
      } catch (error) {
        log.statement(sql, parameters, {
          result: error instanceof Error ? error.message : 'failed',
          failed: true,
        });
        throw error;
      } finally {
        if (!/^\s*select\b[^;]*;?\s*$/i.test(sql)) timer ??= setTimeout(show, SHOW_AFTER_MS).unref();
      }
    };
  }

  /** Shows what will be left of a database that is about to be closed. */
  showLast(connection: Connection): void {
    if (!this.#names.has(connection)) return;
    connection.finalizeStatements();
    if (connection.isTransaction) privately(connection, () => connection.exec('ROLLBACK'));
    this.#show(connection);
  }

  #show(connection: Connection): void {
    const { api, pointer, isOpen } = connection;
    // To read in a transaction that has not begun to would take a lock that the program never asked for.
    if (!isOpen || (connection.isTransaction && api.call('txn_state', pointer, 0) === 0)) return;
    try {
      this.#log.tables(
        this.#names.get(connection) ?? '',
        privately(connection, () => readTables(connection)),
      );
    } catch {
      // It is locked or is no database, which the program finds out for itself.
    }
  }
}
