import { notOffered } from '../../node/not-offered.ts';
import type { Runtime } from '../../node/runtime.ts';
import type { Api } from './api.ts';
import {
  badState,
  badValue,
  type Fields,
  flags,
  lastOptions,
  option,
  optional,
  required,
} from './arguments.ts';
import { setAuthorizer } from './authorizer.ts';
import { backUp } from './backup.ts';
import { type Connection, SETTING } from './connection.ts';
import { constants } from './constants.ts';
import { Functions } from './functions.ts';
import { createLimits } from './limits.ts';
import { INTERNAL, makeNative } from './native-class.ts';
import { Panel } from './panel.ts';
import { Query } from './query.ts';
import { applyChangeset, Session } from './session.ts';
import { readSettings, type Settings } from './settings.ts';
import { StatementSync } from './statement.ts';
import { SQLTagStore } from './tag-store.ts';

/** SQLite is to free a deserialized image itself, and may enlarge it. */
const OWNED_AND_RESIZABLE = 3;

/** `node:sqlite`, which in Node is all native code. */
export function createSqliteModule(runtime: Runtime, api: Api): object {
  const panel = new Panel(runtime);
  const functions = new Functions(api);
  const connections = new Map<object, Connection>();

  function opened(database: object): Connection {
    const connection = connections.get(database);
    if (!connection) throw badState('database is not open');
    return connection;
  }

  // Node closes what is left open as it ends, which folds a write-ahead log back into its file.
  runtime.disk?.closers.push(() => {
    for (const connection of connections.values()) if (!connection.isCallingBack) connection.close();
    connections.clear();
  });

  class DatabaseSync {
    readonly #settings: Settings;
    #limits: object | undefined;
    #allowsExtensions: boolean;

    constructor(path: unknown, ...rest: unknown[]) {
      this.#settings = readSettings(path, rest);
      this.#allowsExtensions = this.#settings.allowExtension;
      Object.assign(Object.defineProperties(this, getters), { [Symbol.for('sqlite-type')]: 'node:sqlite' });
      if (this.#settings.opensAtOnce) this.#open();
    }

    get isOpen(): boolean {
      return connections.has(this);
    }

    get isTransaction(): boolean {
      return this.#opened().isTransaction;
    }

    get limits(): object {
      return (this.#limits ??= createLimits(() => this.#opened()));
    }

    open(): void {
      this.#open();
    }

    close(): void {
      this.#close();
    }

    prepare(sql: unknown, options?: unknown): StatementSync {
      const [connection, text] = [this.#opened(), required(sql, 'sql', 'a string')];
      const chosen = flags(optional(options, 'options', 'an object') ?? {}, this.#settings.queries);
      return new StatementSync(INTERNAL, new Query(connection, text, chosen));
    }

    exec(sql: unknown): void {
      const [connection, text] = [this.#opened(), required(sql, 'sql', 'a string')];
      if (connection.observer)
        connection.observer(
          text,
          [],
          () => connection.exec(text),
          () => 'done',
        );
      else connection.exec(text);
    }

    function(name: unknown, ...rest: unknown[]): void {
      functions.defineScalar(this.#opened(), name, rest);
    }

    createTagStore(capacity?: unknown): SQLTagStore {
      this.#opened();
      const owner = { database: this, connection: () => this.#opened(), options: this.#settings.queries };
      return new SQLTagStore(INTERNAL, owner, capacity);
    }

    location(schema?: unknown): string | null {
      return this.#opened().location(optional(schema, 'dbName', 'a string') ?? 'main');
    }

    aggregate(name: unknown, options: Fields): void {
      functions.defineAggregate(this.#opened(), name, options);
    }

    createSession(...rest: unknown[]): Session {
      return new Session(INTERNAL, () => this.#opened(), lastOptions(rest));
    }

    applyChangeset(changeset: unknown, options?: unknown): boolean {
      return applyChangeset(this.#opened(), changeset, options);
    }

    enableLoadExtension(allow: unknown): void {
      this.#opened();
      if (required(allow, 'allow', 'a boolean') && !this.#settings.allowExtension)
        throw badState('Cannot enable extension loading because it was disabled at database creation.');
      this.#allowsExtensions = allow === true;
    }

    enableDefensive(active: unknown): void {
      this.#opened().configure(SETTING.DEFENSIVE, required(active, 'active', 'a boolean'));
    }

    loadExtension(): void {
      this.#opened();
      throw this.#allowsExtensions
        ? notOffered('DatabaseSync.loadExtension')
        : badState('extension loading is not allowed');
    }

    serialize(schema?: unknown): Uint8Array {
      return this.#opened().serialize(optional(schema, 'dbName', 'a string') ?? 'main');
    }

    deserialize(buffer: unknown, options?: unknown): void {
      const [connection, image] = [this.#opened(), required(buffer, 'buffer', 'a Uint8Array')];
      if (image.length === 0) throw badValue('The "buffer" argument must not be empty.');
      const schema = option(optional(options, 'options', 'an object') ?? {}, 'dbName', 'a string') ?? 'main';
      const size = BigInt(image.length);
      connection.finalizeStatements();
      connection.check(
        api.with(schema, (name) =>
          api.call(
            'deserialize',
            connection.pointer,
            name,
            api.allocate(image),
            size,
            size,
            OWNED_AND_RESIZABLE,
          ),
        ),
      );
    }

    setAuthorizer(callback: unknown): void {
      setAuthorizer(this.#opened(), callback);
    }

    [Symbol.dispose](): void {
      if (connections.has(this)) this.#close();
    }

    #opened(): Connection {
      return opened(this);
    }

    #open(): void {
      if (connections.has(this)) throw badState('database is already open');
      const { path, connect } = this.#settings;
      const connection = connect(api);
      connections.set(this, connection);
      const file = connection.location('main');
      panel.watch(connection, file === null ? undefined : typeof path === 'string' ? path : file);
    }

    #close(): void {
      panel.showLast(this.#opened());
      this.#opened().close();
      connections.delete(this);
    }
  }
  const getters = makeNative(DatabaseSync);

  function backup(source: unknown, path: unknown, ...rest: unknown[]): Promise<number> {
    return backUp(runtime, opened(required(source, 'sourceDb', 'an object')), path, rest);
  }
  return { DatabaseSync, StatementSync, Session, constants, backup };
}
