/** A promise that was rejected with no handler, or that has been given one since. */
export interface Rejection {
  promise: Promise<unknown>;
  reason: unknown;
  handled: boolean;
}

const reject = Promise.reject.bind(Promise);
const listen = globalThis.addEventListener.bind(globalThis);

/**
 * Node runs the waiting promise callbacks whenever it likes, and is told at once of a rejection with no handler.
 * A browser does the first only when our code returns, and the second in a later task. So to pass a checkpoint is
 * to reject a promise of our own: rejections are reported in order, and when ours is, both have happened.
 */
export class Checkpoints {
  readonly #rejections: Rejection[] = [];
  #marker: Promise<never> | undefined;
  #stepping = false;
  #wanted = false;

  /** `step` is called once for each request. */
  constructor(step: () => void) {
    listen('unhandledrejection', (event) => {
      event.preventDefault();
      const { promise } = event;
      if (promise !== this.#marker) return this.#note({ promise, reason: event.reason, handled: false });
      this.#marker = undefined;
      this.#stepping = true;
      step();
    });
    // Promise callbacks run between two listeners, so a marker made in this one comes after whatever they rejected.
    listen('unhandledrejection', () => {
      this.#stepping = false;
      if (this.#wanted) this.request();
    });
    listen('rejectionhandled', ({ promise }) => this.#note({ promise, reason: undefined, handled: true }));
  }

  request(): void {
    this.#wanted = this.#stepping;
    if (!this.#stepping) this.#marker ??= reject();
  }

  takeRejections(): Rejection[] {
    return this.#rejections.splice(0);
  }

  #note(rejection: Rejection): void {
    this.#rejections.push(rejection);
    this.request();
  }
}
