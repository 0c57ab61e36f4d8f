import { badState } from './arguments.ts';
import { bare, checkInternal, INTERNAL, makeNative } from './native-class.ts';
import type { Query } from './query.ts';

class StatementSyncIterator {
  readonly #query: Query;
  readonly #turn: number;
  #done = false;

  constructor(key: unknown, query: Query) {
    checkInternal(key);
    this.#query = query;
    this.#turn = query.turn;
  }

  next(): object {
    this.#query.checkLive();
    if (this.#done) return bare({ done: true, value: null });
    if (this.#turn !== this.#query.turn) throw badState('iterator was invalidated');
    const value = this.#query.next();
    return value ? bare({ done: false, value }) : this.#finish();
  }

  return(): object {
    return this.#finish();
  }

  #finish(): object {
    this.#query.reset();
    this.#done = true;
    return bare({ done: true, value: null });
  }
}
makeNative(StatementSyncIterator);
Object.setPrototypeOf(StatementSyncIterator.prototype, Iterator.prototype);

export function iterate(query: Query, args: unknown[]): object {
  query.start(args);
  return new StatementSyncIterator(INTERNAL, query);
}
