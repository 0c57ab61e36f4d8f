import { badType, badValue, isInt32, outOfRange } from './arguments.ts';
import type { Connection } from './connection.ts';
import { iterate } from './iterator.ts';
import { checkInternal, makeNative } from './native-class.ts';
import { type Changes, Query, type QueryOptions } from './query.ts';

interface Owner {
  database: object;
  /** Throws if the database is closed. */
  connection: () => Connection;
  options: QueryOptions;
}

/** Runs SQL that is written as a tagged template, and keeps the statements that were used last. */
export class SQLTagStore {
  readonly #owner: Owner;
  readonly #capacity: number;
  readonly #queries = new Map<string, Query>();

  constructor(key: unknown, owner: Owner, capacity: unknown = 1000) {
    checkInternal(key);
    if (!isInt32(capacity) || capacity <= 0)
      throw (typeof capacity === 'number' ? outOfRange : badType)(
        'The "maxSize" argument must be a positive integer.',
      );
    this.#owner = owner;
    this.#capacity = capacity;
    Object.defineProperties(this, GETTERS);
  }

  get capacity(): number {
    return this.#capacity;
  }

  get db(): object {
    return this.#owner.database;
  }

  get size(): number {
    return this.#queries.size;
  }

  get(parts: unknown, ...values: unknown[]): object | undefined {
    return this.#queryFor(parts, values).get(values);
  }

  all(parts: unknown, ...values: unknown[]): object[] {
    return this.#queryFor(parts, values).all(values);
  }

  iterate(parts: unknown, ...values: unknown[]): object {
    return iterate(this.#queryFor(parts, values), values);
  }

  run(parts: unknown, ...values: unknown[]): Changes {
    return this.#queryFor(parts, values).run(values);
  }

  clear(): void {
    this.#queries.clear();
  }

  #queryFor(parts: unknown, values: unknown[]): Query {
    const connection = this.#owner.connection();
    if (!Array.isArray(parts))
      throw badType('First argument must be an array of strings (template literal).');
    if (!parts.every((part) => typeof part === 'string'))
      throw badType('Template literal parts must be strings.');
    const sql = parts.map((part, i) => (i < values.length ? `${part}?` : part)).join('');

    const kept = this.#queries.get(sql);
    const query = kept && !kept.isFinalized ? kept : new Query(connection, sql, this.#owner.options, true);
    // A Map keeps the order of insertion, so the first is the one that has gone unused for longest.
    this.#queries.delete(sql);
    this.#queries.set(sql, query);
    if (this.#queries.size > this.#capacity) this.#queries.delete(this.#queries.keys().next().value ?? '');

    if (query.parameters.names.length !== values.length)
      throw badValue('SQLite parameters must be bound using template literal placeholders.');
    return query;
  }
}
const GETTERS = makeNative(SQLTagStore);
