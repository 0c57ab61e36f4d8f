/** Tells the page what the learner's code threw and a server swallowed. */
import type { Failure, Send, Thrown } from '../messages.ts';
import { inspectOf } from '../node/internals.ts';
import type { Runtime } from '../node/runtime.ts';
import { toFailure } from '../vitest/failure.ts';
import { authorOf } from './blame.ts';
import { markCatches, watchRejections } from './marks.ts';
import type { Swallowed } from './watch.ts';

type Describe = (thrown: unknown) => Failure;

const LONGEST_REQUEST = 200;
const MOST_IN_A_PROGRAM = 200;

/** Starts the watch if the job could serve HTTP, and returns the code to run. */
export function watchForThrown({ thrown, loop, sendRequest }: Runtime, code: string): string {
  if (!sendRequest) return code;
  thrown.start(() => loop.callbacks);
  if (/\.(catch|then)\(/.test(code)) watchRejections(thrown);
  return markCatches(code);
}

/** Adds to a suite's messages. An error is looked at only once its test has failed, since looking can run its code. */
export function withThrown({ thrown: watch, send }: Runtime, describe: Describe): Send {
  return (message) => {
    if (message.type === 'result' || message.type === 'timed-out') {
      const swallowed = watch.take();
      if (message.type === 'timed-out' || message.status === 'failed')
        for (const thrown of swallowed.flatMap((one) => explain(one, describe) ?? []))
          send({ type: 'thrown', thrown, test: message.test });
    }
    send(message);
  };
}

/** A server may run for as long as the learner likes, so each error is sent as its request is answered. */
export function sendThrown({ thrown: watch, send, finishers, node }: Runtime): void {
  // The program is still running, and would notice a call to its own printer.
  const inspect = (value: unknown): string => inspectOf(node)(value, { customInspect: false });
  const plain = { value: inspect, lines: inspect };
  const describe: Describe = (thrown) =>
    toFailure(thrown, { inspect, plain, stringify: inspect, diff: () => undefined });
  let room = MOST_IN_A_PROGRAM;
  function flush(): void {
    for (const swallowed of watch.take()) {
      const thrown = room-- > 0 && explain(swallowed, describe);
      if (thrown) send({ type: 'thrown', thrown });
    }
  }
  watch.onAnswered = flush;
  finishers.push(flush);
}

function explain(
  { value, site, byServer, status, request }: Swallowed,
  describe: Describe,
): Thrown | undefined {
  try {
    const author = authorOf(site ?? value);
    // With no line to go by, only what got as far as the server is sure to be the reason for its answer.
    if (author === 'suite' || (author === 'unknown' && !byServer)) return undefined;
    const { location, quote } = describe(site ?? value);
    return { ...describe(value), location, quote, status, request: request?.slice(0, LONGEST_REQUEST) };
  } catch {
    // A getter of the error's has thrown, which must not reach the code that is answering.
    return undefined;
  }
}
