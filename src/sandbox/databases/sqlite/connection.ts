import { notOffered } from '../../node/not-offered.ts';
import { type Api, RESULT } from './api.ts';
import { badValue, sqliteError } from './arguments.ts';

export const SETTING = {
  FOREIGN_KEYS: 1002,
  DEFENSIVE: 1010,
  QUOTES_IN_QUERIES: 1013,
  QUOTES_IN_SCHEMA: 1014,
};
const OPEN = { READ_ONLY: 1, READ_WRITE_CREATE: 6, URI: 0x40 };
/** What Node's build of SQLite has, and the one for WebAssembly lacks. */
const LEFT_OUT = /^no such (?:module|function): (fts3\w*|fts4\w*|geopoly\w*|load_extension)$/i;

/** Hears of each use of a connection, to show it in the page. */
export type Observer = <T>(
  sql: string,
  parameters: unknown[],
  work: () => T,
  describe?: (result: T) => string,
) => T;

/** An open database, and all that has to end with it. */
export class Connection {
  readonly api: Api;
  readonly pointer: number;
  readonly statements = new Set<number>();
  readonly sessions = new Set<number>();
  isOpen = true;
  /** Goes up whenever the statements are finalized, which tells each one that it has been. */
  generation = 0;
  observer: Observer | undefined;
  /** While it is set, the queries are the page's, and the program's authorizer is not asked. */
  isPrivate = false;
  #thrown: { error: unknown } | undefined;
  #callbacksUnderWay = 0;

  constructor(api: Api, path: string | Uint8Array, readOnly = false) {
    const flags = OPEN.URI | (readOnly ? OPEN.READ_ONLY : OPEN.READ_WRITE_CREATE);
    const [code, pointer] = api.with(path, (name) =>
      api.withOutput((out) => api.call('open_v2', name, out, flags, 0)),
    );
    this.api = api;
    this.pointer = pointer;
    if (code !== RESULT.OK) {
      const error = this.error();
      this.close();
      throw error;
    }
    // This build's default is twice Node's. It applies only to a database that is still empty.
    this.exec('PRAGMA page_size = 4096');
  }

  get isTransaction(): boolean {
    return this.api.call('get_autocommit', this.pointer) === 0;
  }

  get isCallingBack(): boolean {
    return this.#callbacksUnderWay > 0;
  }

  /** What one of the program's callbacks threw, or else Node's error for what last went wrong. */
  error(): unknown {
    const { api, pointer } = this;
    this.rethrow();
    const [errcode, message] = [api.call('extended_errcode', pointer), api.text('errmsg', pointer) ?? ''];
    const missing = LEFT_OUT.exec(message)?.[1];
    if (missing) return notOffered(`SQLite's ${missing}`);
    return Object.assign(sqliteError(message), { errcode, errstr: api.text('errstr', errcode) });
  }

  check(code: number): void {
    if (code !== RESULT.OK) throw this.error();
  }

  /** Runs the program's code for SQLite, through whose C an exception must not pass. It is kept for `rethrow`. */
  callBack<T>(work: () => T, ifItThrows: () => T): T {
    this.#callbacksUnderWay++;
    try {
      // As in V8, nothing more runs while an exception is on its way.
      if (!this.#thrown) return work();
    } catch (error) {
      this.#thrown = { error };
    } finally {
      this.#callbacksUnderWay--;
    }
    return ifItThrows();
  }

  rethrow(): void {
    const thrown = this.#thrown;
    this.#thrown = undefined;
    if (thrown) throw thrown.error;
  }

  configure(setting: number, on: boolean): void {
    this.check(this.api.call('_wasm_db_config_ip', this.pointer, setting, Number(on), 0));
  }

  exec(sql: string): void {
    this.check(this.api.with(sql, (text) => this.api.call('exec', this.pointer, text, 0, 0, 0)));
  }

  compile(sql: string): number {
    const { api, pointer } = this;
    const [code, statement] = api.with(sql, (text) =>
      api.withOutput((out) => api.call('prepare_v2', pointer, text, -1, out, 0)),
    );
    this.check(code);
    if (statement === 0) throw badValue('The SQL query contains no statements.');
    return statement;
  }

  location(schema: string): string | null {
    return this.api.with(schema, (name) => this.api.text('db_filename', this.pointer, name)) || null;
  }

  /** The bytes that a file of the database would hold. */
  serialize(schema: string): Uint8Array<ArrayBuffer> {
    const { api, pointer } = this;
    const [image, size] = api.with(schema, (name) =>
      api.withOutput((out) => api.call('serialize', pointer, name, out, 0)),
    );
    if (image === 0 && size !== 0) throw this.error();
    return api.take(image, size);
  }

  finalizeStatements(): void {
    if (this.isCallingBack) throw notOffered('Closing a database from one of its own callbacks');
    // The last to go decides whether unfinished work is committed. Node's hash set mostly gives the newest first.
    for (const statement of [...this.statements].reverse()) this.api.call('finalize', statement);
    this.statements.clear();
    this.generation++;
  }

  close(): void {
    this.finalizeStatements();
    for (const session of this.sessions) this.api.call('sqlite3session_delete', session);
    this.sessions.clear();
    this.api.call('close_v2', this.pointer);
    this.isOpen = false;
  }
}
