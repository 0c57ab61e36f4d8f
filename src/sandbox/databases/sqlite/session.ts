import { RESULT } from './api.ts';
import { badState, type Fields, isInt32, option, optional, required, sqliteError } from './arguments.ts';
import type { Connection } from './connection.ts';
import { checkInternal, makeNative } from './native-class.ts';

const ABORT = 2;
const INVALID = -1;

/** Records the changes that are made to a database. */
export class Session {
  readonly #connection: Connection;
  #pointer: number;

  constructor(key: unknown, open: () => Connection, options: Fields) {
    checkInternal(key);
    const [table, schema = 'main'] = ['table', 'db'].map((name) =>
      Object.hasOwn(options, name) ? required(options[name], `options.${name}`, 'a string') : undefined,
    );
    const connection = (this.#connection = open());
    const { api } = connection;
    const [code, pointer] = api.with(schema, (name) =>
      api.withOutput((out) => api.call('sqlite3session_create', connection.pointer, name, out)),
    );
    connection.check(code);
    connection.sessions.add((this.#pointer = pointer));
    connection.check(
      api.with(table ?? '', (name) => api.call('sqlite3session_attach', pointer, table ? name : 0)),
    );
  }

  changeset(): Uint8Array {
    return this.#collect('sqlite3session_changeset');
  }

  patchset(): Uint8Array {
    return this.#collect('sqlite3session_patchset');
  }

  close(): void {
    this.#connection.api.call('sqlite3session_delete', this.#opened());
    this.#connection.sessions.delete(this.#pointer);
    this.#pointer = 0;
  }

  [Symbol.dispose](): void {
    if (this.#connection.isOpen && this.#pointer !== 0) this.close();
  }

  #opened(): number {
    if (!this.#connection.isOpen) throw badState('database is not open');
    if (this.#pointer === 0) throw badState('session is not open');
    return this.#pointer;
  }

  #collect(name: string): Uint8Array {
    const { api } = this.#connection;
    const [code, size, bytes] = api.withOutput((...outputs) => api.call(name, this.#opened(), ...outputs));
    this.#connection.check(code);
    return api.take(bytes, size);
  }
}
makeNative(Session);

/** The applications that are under way, the innermost last. */
const applying: { accepts: (table: number) => number; resolve: (conflict: number) => number }[] = [];
const xFilter = (_data: number, table: number): number => applying.at(-1)?.accepts(table) ?? 0;
const xConflict = (_data: number, conflict: number): number => applying.at(-1)?.resolve(conflict) ?? ABORT;

/** Returns false if a conflict called it off. */
export function applyChangeset(connection: Connection, changeset: unknown, given: unknown): boolean {
  const { api } = connection;
  const bytes = required(changeset, 'changeset', 'a Uint8Array');
  const options = optional(given, 'options', 'an object') ?? {};
  const onConflict = option(options, 'onConflict', 'a function') ?? ((): number => ABORT);
  const filter = Object.hasOwn(options, 'filter')
    ? required(options.filter, 'options.filter', 'a function')
    : (): boolean => true;

  applying.push({
    accepts: (table) =>
      connection.callBack(
        () => Number(Boolean(filter(api.heap.text(table)))),
        () => 0,
      ),
    resolve(conflict): number {
      const answer = connection.callBack(
        () => onConflict(conflict),
        () => ABORT,
      );
      return isInt32(answer) ? answer : INVALID;
    },
  });
  const callbacks = [api.callback(xFilter, 'int'), api.callback(xConflict, 'int', 3)];
  const errcode = api.with(bytes, (at, size) =>
    api.call('sqlite3changeset_apply', connection.pointer, size, at, ...callbacks, 0),
  );
  applying.pop();

  connection.rethrow();
  if (errcode === RESULT.OK || errcode === RESULT.ABORT) return errcode === RESULT.OK;
  throw Object.assign(sqliteError(api.text('errstr', errcode) ?? ''), { errcode });
}
