import { Fault } from './fault.ts';
import { Frame } from './frame.ts';
import { pagePace } from './pacer.ts';
import { allow, type Pace, within } from './patience.ts';

export class FrameDied extends Error {}

/** A lap that is this late raises the question. It decides nothing. */
const LATE_MS = 1_500;
/** How much work a new frame must get through meanwhile, for the old one to be given up. */
const WITNESS_MS = 500;
/** How long the page waits for a process that does not move at all. */
const STANDSTILL_MS = 60_000;

/**
 * A frame's pace, which rejects if the frame is lost. A browser does not say that a frame's process has died,
 * and one that is only held up is just as silent. But a new frame joins a process that is held up, and is
 * silent too, while it replaces one that has died.
 */
export function pulseOf(frame: Frame): Pace {
  return async () => {
    const lap = frame.pace();
    const late = Promise.withResolvers<undefined>();
    const timer = setTimeout(late.resolve, LATE_MS);
    const speed = await Promise.race([lap, late.promise]);
    clearTimeout(timer);
    return speed ?? awaitWithWitness(lap);
  };
}

async function awaitWithWitness(lap: Promise<number>): Promise<number> {
  const witness = new Frame();
  const overtaken = allow(WITNESS_MS, witness.pace);
  const answered = within(overtaken, lap, () => {
    throw new FrameDied();
  });
  try {
    return await within(allow(STANDSTILL_MS, pagePace), answered, () => {
      throw new Fault('The browser has stopped running the sandbox.');
    });
  } finally {
    overtaken.cancel();
    witness.destroy();
  }
}
