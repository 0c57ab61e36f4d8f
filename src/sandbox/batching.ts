import type { Send, WorkerMessage } from './messages.ts';

/** More than the lines that are shown, so that only output in tiny pieces is ever held back. */
const SENT_AT_ONCE = 2_000;
const BATCH_LENGTH = 1_024;

/**
 * Joins up a flood of small writes, since a message costs far more than a write. What is held back when the code
 * hangs is lost, so that starts only after many writes in a row, and any other message ends it.
 */
export function batchOutput(post: Send): Send {
  let inARow = 0;
  let held: (WorkerMessage & { type: 'output' }) | undefined;

  function flush(): void {
    if (held) post(held);
    held = undefined;
  }

  return (message) => {
    inARow = message.type === 'output' ? inARow + 1 : 0;
    if (message.type !== 'output' || inARow <= SENT_AT_ONCE) {
      flush();
      return post(message);
    }
    if (held?.stream !== message.stream) flush();
    held = { ...message, text: (held?.text ?? '') + message.text };
    if (held.text.length >= BATCH_LENGTH) flush();
  };
}
