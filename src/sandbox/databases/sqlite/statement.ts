import { required, sqliteError } from './arguments.ts';
import { iterate } from './iterator.ts';
import { bare, checkInternal, makeNative } from './native-class.ts';
import type { Changes, Query, QueryOptions } from './query.ts';

export class StatementSync {
  readonly #query: Query;

  constructor(key: unknown, query: Query) {
    checkInternal(key);
    this.#query = query;
    Object.defineProperties(this, GETTERS);
  }

  get sourceSQL(): string {
    return this.#query.sql;
  }

  get expandedSQL(): string {
    const { api } = this.#query.connection;
    const pointer = api.call('expanded_sql', this.#query.pointer);
    if (pointer === 0) throw sqliteError('Expanded SQL text would exceed configured limits');
    const sql = api.heap.text(pointer);
    api.call('free', pointer);
    return sql;
  }

  iterate(...args: unknown[]): object {
    return iterate(this.#query, args);
  }

  all(...args: unknown[]): object[] {
    return this.#query.all(args);
  }

  get(...args: unknown[]): object | undefined {
    return this.#query.get(args);
  }

  run(...args: unknown[]): Changes {
    return this.#query.run(args);
  }

  columns(): object[] {
    const { connection, pointer } = this.#query;
    return Array.from({ length: connection.api.call('column_count', pointer) }, (_, i) => {
      const read = (part: string): string | null => connection.api.text(`column_${part}`, pointer, i);
      return bare({
        column: read('origin_name'),
        database: read('database_name'),
        name: read('name'),
        table: read('table_name'),
        type: read('decltype'),
      });
    });
  }

  setAllowBareNamedParameters(enabled: unknown): void {
    this.#set('allowBareNamedParameters', enabled);
  }

  setAllowUnknownNamedParameters(enabled: unknown): void {
    this.#set('allowUnknownNamedParameters', enabled, 'enabled');
  }

  setReadBigInts(enabled: unknown): void {
    this.#set('readBigInts', enabled);
  }

  setReturnArrays(enabled: unknown): void {
    this.#set('returnArrays', enabled);
  }

  #set(option: keyof QueryOptions, enabled: unknown, name: string = option): void {
    this.#query.checkLive();
    this.#query.options[option] = required(enabled, name, 'a boolean');
  }
}
const GETTERS = makeNative(StatementSync);
