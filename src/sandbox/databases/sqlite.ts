import type * as url from 'node:url';
import { native } from '../node/loop/native.ts';
import { notOffered, partial, refusal } from '../node/not-offered.ts';
import type { Runtime } from '../node/runtime.ts';
import { DatabaseLog, MOST_ROWS, MOST_TABLES, quoteName } from './log.ts';
import { type Api, coded, RESULT } from './sqlite-api.ts';
import { createFileOpener, type DatabaseFile } from './sqlite-files.ts';
import { type Connection, StatementSync } from './sqlite-statement.ts';
import type { Options } from './sqlite-values.ts';

interface DatabaseOptions extends Partial<Options> {
  open?: boolean;
  readOnly?: boolean;
  timeout?: number;
  enableForeignKeyConstraints?: boolean;
  enableDoubleQuotedStringLiterals?: boolean;
  allowExtension?: boolean;
}

const DEFAULTS: Options = {
  readBigInts: false,
  returnArrays: false,
  allowBareNamedParameters: true,
  allowUnknownNamedParameters: false,
};
const OPEN = { READONLY: 1, READWRITE_CREATE: 6 };
const FUNCTION = { UTF8: 1, DETERMINISTIC: 0x800 };
const NOT_OFFERED = [
  'aggregate',
  'applyChangeset',
  'createSession',
  'createTagStore',
  'deserialize',
  'enableDefensive',
  'enableLoadExtension',
  'loadExtension',
  'serialize',
  'setAuthorizer',
];

function checkSql(sql: unknown): void {
  if (typeof sql !== 'string')
    throw coded(new TypeError('The "sql" argument must be a string.'), 'ERR_INVALID_ARG_TYPE');
}

/** `node:sqlite`, which in Node is all native code. */
export function createSqliteModule(runtime: Runtime, api: Api): object {
  const log = new DatabaseLog(runtime, 'SQLite');
  const openFile = createFileOpener(runtime.node, api);
  let inMemory = 0;

  class DatabaseSync {
    readonly #path: string;
    readonly #options: DatabaseOptions;
    #connection: Connection | undefined;
    #file: DatabaseFile | undefined;
    #name = '';
    #statements: number[] = [];
    #showTimer: number | undefined;

    constructor(path: unknown, options: DatabaseOptions = {}) {
      if (path instanceof URL) this.#path = runtime.node.require<typeof url>('url').fileURLToPath(path);
      else if (typeof path === 'string' || path instanceof Uint8Array)
        this.#path = Buffer.from(path).toString();
      else {
        const message = 'The "path" argument must be a string, Uint8Array, or URL without null bytes.';
        throw coded(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
      }
      if (this.#path.startsWith('file:')) throw notOffered('An SQLite URI');
      if (options.allowExtension || options.enableDoubleQuotedStringLiterals)
        throw notOffered('That option of DatabaseSync');
      this.#options = options;
      if (options.open ?? true) this.open();
      runtime.finishers.push(() => this.#showTables());
    }

    get isOpen(): boolean {
      return this.#connection !== undefined;
    }

    get isTransaction(): boolean {
      return api.raw('get_autocommit', this.#opened().pointer) === 0;
    }

    open(): void {
      if (this.#connection) throw coded(new Error('database is already open'), 'ERR_INVALID_STATE');
      const { readOnly = false, timeout = 0, enableForeignKeyConstraints = true } = this.#options;
      const file = ['', ':memory:'].includes(this.#path) ? undefined : openFile(this.#path, readOnly);
      const flags = readOnly ? OPEN.READONLY : OPEN.READWRITE_CREATE;
      const [code, pointer] = api.withOutput((output) =>
        api.call('open_v2', file?.inside ?? ':memory:', output, flags, 'unix'),
      );
      if (code !== RESULT.OK) {
        const error = api.errorOn(pointer);
        api.call('close_v2', pointer);
        file?.release();
        throw error;
      }

      api.call('busy_timeout', pointer, timeout);
      api.call('exec', pointer, `PRAGMA foreign_keys = ${Number(enableForeignKeyConstraints)}`, 0, 0, 0);
      this.#file = file;
      if (log.enabled) this.#name = file ? this.#path : `in memory${inMemory++ > 0 ? ` (${inMemory})` : ''}`;
      this.#connection = { api, pointer, isOpen: true, execute: (...args) => this.#execute(...args) };
    }

    close(): void {
      const connection = this.#opened();
      for (const statement of this.#statements.splice(0)) api.raw('finalize', statement);
      if (this.isTransaction) api.call('exec', connection.pointer, 'ROLLBACK', 0, 0, 0);
      this.#showTables();
      api.call('close_v2', connection.pointer);
      this.#file?.release();
      connection.isOpen = false;
      this.#connection = undefined;
    }

    [Symbol.dispose](): void {
      if (this.isOpen) this.close();
    }

    location(): string | null {
      this.#opened();
      return this.#file?.path ?? null;
    }

    exec(sql: string): void {
      const { pointer } = this.#opened();
      checkSql(sql);
      const work = (): void => {
        if (api.call('exec', pointer, sql, 0, 0, 0) !== RESULT.OK) throw api.errorOn(pointer);
      };
      this.#execute(sql, [], work, () => 'done');
    }

    prepare(sql: string, options: Partial<Options> = {}): StatementSync {
      const connection = this.#opened();
      checkSql(sql);
      let statement: number;
      try {
        statement = this.#compile(sql);
      } catch (error) {
        log.statement(sql, [], { result: (error as Error).message, failed: true });
        throw error;
      }
      this.#statements.push(statement);
      return new StatementSync(connection, statement, { ...DEFAULTS, ...this.#options, ...options });
    }

    function(name: string, ...rest: unknown[]): void {
      const { pointer } = this.#opened();
      const body = rest.pop() as (...args: unknown[]) => unknown;
      const { deterministic, varargs } = (rest[0] ?? {}) as Record<string, boolean | undefined>;
      function call(_context: number, ...args: unknown[]): unknown {
        const result = body(...args) ?? null;
        if (
          result === null ||
          ArrayBuffer.isView(result) ||
          ['number', 'string', 'bigint'].includes(typeof result)
        )
          return result;
        throw new Error('Returned JavaScript value cannot be converted to a SQLite value');
      }
      const flags = FUNCTION.UTF8 | (deterministic ? FUNCTION.DETERMINISTIC : 0);
      if (
        api.call('create_function_v2', pointer, name, varargs ? -1 : body.length, flags, 0, call, 0, 0, 0) !==
        RESULT.OK
      ) {
        throw api.errorOn(pointer);
      }
    }

    #opened(): Connection {
      if (!this.#connection) throw coded(new Error('database is not open'), 'ERR_INVALID_STATE');
      return this.#connection;
    }

    #compile(sql: string): number {
      const { pointer } = this.#opened();
      const [code, statement] = api.withBytes(new TextEncoder().encode(sql), (text) =>
        api.withOutput((output) => api.raw('prepare_v2', pointer, text, -1, output, 0)),
      );
      if (code !== RESULT.OK) throw api.errorOn(pointer);
      if (statement === 0)
        throw coded(new TypeError('The SQL query contains no statements.'), 'ERR_INVALID_ARG_VALUE');
      return statement;
    }

    #execute<T>(sql: string, parameters: unknown[], work: () => T, describe: (result: T) => string): T {
      try {
        const result = work();
        if (log.enabled) log.statement(sql, parameters, { result: describe(result) });
        return result;
      } catch (error) {
        log.statement(sql, parameters, { result: (error as Error).message, failed: true });
        throw error;
      } finally {
        if (!/^\s*select\b[^;]*;?\s*$/i.test(sql)) this.#afterWrite();
      }
    }

    #afterWrite(): void {
      if (!this.#connection) return;
      try {
        if (!this.isTransaction && !this.#options.readOnly) this.#file?.save(this.#connection.pointer);
      } catch {
        // Another connection holds the lock, and saves the file when it commits.
      }
      // A server is stopped without warning, so its tables are shown as it goes.
      if (log.enabled) this.#showTimer ??= native.setTimeout(() => this.#showTables(), 5);
    }

    #showTables(): void {
      native.clearTimeout(this.#showTimer);
      this.#showTimer = undefined;
      const connection = this.#connection;
      if (!log.enabled || !connection) return;

      const query = (sql: string): unknown[][] => {
        const pointer = this.#compile(sql);
        try {
          const unlogged: Connection = { ...connection, execute: (_sql, _parameters, work) => work() };
          return new StatementSync(unlogged, pointer, {
            ...DEFAULTS,
            returnArrays: true,
            readBigInts: true,
          }).all() as unknown[][];
        } finally {
          api.raw('finalize', pointer);
        }
      };
      try {
        const names = query(
          `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' LIMIT ${MOST_TABLES}`,
        );
        const tables = names
          .flat()
          .map(String)
          .map((name) => ({
            name,
            columns: query(`PRAGMA table_xinfo(${quoteName(name)})`)
              .filter((column) => column[6] !== 1n)
              .map((column) => String(column[1])),
            rows: query(`SELECT * FROM ${quoteName(name)} LIMIT ${MOST_ROWS}`),
            count: Number(query(`SELECT count(*) FROM ${quoteName(name)}`)[0]?.[0]),
          }));
        log.tables(this.#name, tables);
      } catch {
        // It is locked or is no database, which the program finds out for itself.
      }
    }
  }

  for (const name of NOT_OFFERED)
    Object.defineProperty(DatabaseSync.prototype, name, { value: refusal(`DatabaseSync.${name}`) });
  return partial({ DatabaseSync, StatementSync }, (member) => `sqlite.${member}`);
}
