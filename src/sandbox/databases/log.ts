import type { Database, Statement, Table } from '../messages.ts';
import { inspectOf } from '../node/internals.ts';
import type { Runtime } from '../node/runtime.ts';

export const MOST_ROWS = 50;
export const MOST_TABLES = 20;
const MOST_STATEMENTS = 200;
const LONGEST_TEXT = 2000;

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Tells the page what a program does with its databases. A suite's are not shown, so they cost nothing. */
export class DatabaseLog {
  readonly #runtime: Runtime;
  readonly #engine: Database['engine'];
  #statements = 0;
  #inMemory = 0;

  constructor(runtime: Runtime, engine: Database['engine']) {
    this.#runtime = runtime;
    this.#engine = engine;
  }

  get enabled(): boolean {
    return this.#runtime.showsDatabases;
  }

  /** What to call the next database that has no file. */
  nameInMemory(): string {
    return ++this.#inMemory > 1 ? `in memory (${this.#inMemory})` : 'in memory';
  }

  statement(sql: string, parameters: unknown[], outcome: Pick<Statement, 'result' | 'failed'>): void {
    if (!this.enabled || this.#statements++ > MOST_STATEMENTS) return;
    const statement =
      this.#statements > MOST_STATEMENTS
        ? { sql: '…', parameters: '', result: `Only the first ${MOST_STATEMENTS} statements are shown.` }
        : {
            sql: sql.slice(0, LONGEST_TEXT),
            parameters: parameters.map(this.#print).join(', ').slice(0, LONGEST_TEXT),
            ...outcome,
          };
    this.#runtime.send({ type: 'statement', statement: { engine: this.#engine, ...statement } });
  }

  tables(name: string, tables: (Omit<Table, 'rows'> & { rows: unknown[][] })[]): void {
    const printed = tables.map((table) => ({ ...table, rows: table.rows.map((row) => row.map(this.#cell)) }));
    this.#runtime.send({ type: 'database', database: { engine: this.#engine, name, tables: printed } });
  }

  readonly #print = (value: unknown): string =>
    inspectOf(this.#runtime.node)(value, {
      breakLength: Infinity,
      maxStringLength: 200,
      maxArrayLength: 16,
    }).replace('[Object: null prototype] ', '');

  readonly #cell = (value: unknown): string => {
    if (value === null) return 'NULL';
    return typeof value === 'bigint' ? String(value) : this.#print(value);
  };
}

export function describeRows(rows: number, changed: number | undefined): string {
  const count = (n: number): string => `${n} ${n === 1 ? 'row' : 'rows'}`;
  return changed === undefined ? count(rows) : `${count(changed)} changed`;
}
