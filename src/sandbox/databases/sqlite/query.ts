import { describeRows } from '../log.ts';
import { RESULT } from './api.ts';
import { badState } from './arguments.ts';
import type { Connection } from './connection.ts';
import { type NamingOptions, Parameters } from './parameters.ts';
import { COLUMN, readValue } from './values.ts';

export interface QueryOptions extends NamingOptions {
  returnArrays: boolean;
  readBigInts: boolean;
}

export interface Changes {
  changes: number | bigint;
  lastInsertRowid: number | bigint;
}

/** In the order in which `prepare` checks them. */
export const QUERY_DEFAULTS: QueryOptions = {
  returnArrays: false,
  readBigInts: false,
  allowBareNamedParameters: true,
  allowUnknownNamedParameters: false,
};

/** A compiled statement: what a `StatementSync`, its iterators and a tag store have in common. */
export class Query {
  readonly connection: Connection;
  readonly options: QueryOptions;
  readonly parameters: Parameters;
  /** Counts executions, since each one ends any iterator that is under way. */
  turn = 0;
  readonly #pointer: number;
  readonly #generation: number;
  /** A template's values are never names. */
  readonly #isTemplate: boolean;
  #sql: string | undefined;
  #columnNames: string[] | undefined;

  constructor(connection: Connection, sql: string, options: QueryOptions, isTemplate = false) {
    const compile = (): number => connection.compile(sql);
    this.#pointer = connection.observer ? connection.observer(sql, [], compile) : compile();
    this.#generation = connection.generation;
    this.#isTemplate = isTemplate;
    this.connection = connection;
    this.options = options;
    this.parameters = new Parameters(connection, this.#pointer);
    connection.statements.add(this.#pointer);
  }

  get isFinalized(): boolean {
    return this.#generation !== this.connection.generation;
  }

  get pointer(): number {
    this.checkLive();
    return this.#pointer;
  }

  get sql(): string {
    this.checkLive();
    return (this.#sql ??= this.connection.api.text('sql', this.#pointer) ?? '');
  }

  checkLive(): void {
    if (this.isFinalized) throw badState('statement has been finalized');
  }

  finalize(): void {
    this.connection.api.call('finalize', this.pointer);
    this.connection.statements.delete(this.pointer);
  }

  run(args: unknown[]): Changes {
    const { api, pointer } = this.connection;
    const count = (name: string): number | bigint =>
      this.options.readBigInts ? api.call<bigint>(name, pointer) : Number(api.call<bigint>(name, pointer));
    this.#execute(args, () => {
      const rows = Number(api.call('step', this.#pointer) === RESULT.ROW);
      this.connection.check(this.reset());
      return rows;
    });
    return { changes: count('changes64'), lastInsertRowid: count('last_insert_rowid') };
  }

  get(args: unknown[]): object | undefined {
    let row: object | undefined;
    this.#execute(args, () => Number(Boolean((row = this.next()))));
    return row;
  }

  all(args: unknown[]): object[] {
    const rows: object[] = [];
    this.#execute(args, () => {
      for (let row; (row = this.next());) rows.push(row);
      return rows.length;
    });
    return rows;
  }

  /** Readies it to be read with `next`. */
  start(args: unknown[]): void {
    this.#observed(
      args,
      () => this.#begin(args),
      () => 'read a row at a time',
    );
  }

  next(): object | undefined {
    const { api } = this.connection;
    const statement = this.#pointer;
    const code = api.call('step', statement);
    if (code === RESULT.DONE) return undefined;
    if (code !== RESULT.ROW) throw this.connection.error();

    const count = api.call('column_count', statement);
    const values: unknown[] = [];
    for (let i = 0; i < count; i++)
      values.push(readValue(api, COLUMN, this.options.readBigInts, statement, i));
    if (this.options.returnArrays) return values;

    // Read after the first step, which compiles the statement again if the schema has changed.
    this.#columnNames ??= values.map((_, i) => api.text('column_name', statement, i) ?? '');
    const row = Object.create(null) as Record<string, unknown>;
    this.#columnNames.forEach((name, i) => (row[name] = values[i]));
    return row;
  }

  reset(): number {
    this.#columnNames = undefined;
    return this.connection.api.call('reset', this.pointer);
  }

  #begin(args: unknown[]): void {
    const code = this.reset();
    this.turn++;
    this.connection.check(code);
    if (this.#isTemplate) this.parameters.bindInOrder(args);
    else this.parameters.bind(args, this.options);
  }

  /** `read` returns the number of rows. */
  #execute(args: unknown[], read: () => number): void {
    const { api, pointer } = this.connection;
    const work = (): number => {
      this.#begin(args);
      try {
        return read();
      } finally {
        this.reset();
        this.connection.rethrow();
      }
    };
    this.#observed(args, work, (rows) => {
      if (/^\s*(insert|update|delete|replace)\b/i.test(this.sql))
        return describeRows(rows, api.call('changes', pointer));
      return api.call('column_count', this.#pointer) > 0 ? describeRows(rows, undefined) : 'done';
    });
  }

  #observed<T>(args: unknown[], work: () => T, describe: (result: T) => string): void {
    if (this.connection.observer) this.connection.observer(this.sql, args, work, describe);
    else work();
  }
}

/** Runs a statement of the sandbox's own, and gives its rows as arrays. */
export function ask(connection: Connection, sql: string, ...args: unknown[]): unknown[][] {
  const query = new Query(connection, sql, { ...QUERY_DEFAULTS, returnArrays: true, readBigInts: true });
  try {
    return query.all(args) as unknown[][];
  } finally {
    query.finalize();
  }
}

/** Keeps such statements from the log, and from the program's authorizer. */
export function privately<T>(connection: Connection, work: () => T): T {
  const { observer, isPrivate } = connection;
  Object.assign(connection, { observer: undefined, isPrivate: true });
  try {
    return work();
  } finally {
    Object.assign(connection, { observer, isPrivate });
  }
}
