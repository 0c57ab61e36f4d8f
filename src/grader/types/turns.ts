/**
 * Shares a worker, which cannot be interrupted, between checks and an editor's questions. Questions go one at
 * a time and only while no check is under way, so a check waits for at most one of them.
 */
export class Turns {
  readonly #urgent = new Set<Promise<unknown>>();
  #last: Promise<unknown> = Promise.resolve();

  /** Holds back what is waiting until `work` has settled. */
  first<T>(work: Promise<T>): Promise<T> {
    const settled: Promise<unknown> = work.catch(() => undefined).then(() => this.#urgent.delete(settled));
    this.#urgent.add(settled);
    return work;
  }

  /** Resolves to undefined, without starting the work, if nobody wants it by the time its turn comes. */
  later<T>(work: () => Promise<T>, isWanted: () => boolean): Promise<T | undefined> {
    const result = this.#last.then(async () => {
      while (this.#urgent.size > 0) await Promise.all(this.#urgent);
      return isWanted() ? work() : undefined;
    });
    this.#last = result.catch(() => undefined);
    return result;
  }
}
