import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { download } from '../../src/grader/fault.ts';
import { LIMITS } from '../../src/grader/limits.ts';
import { allow, LAP_MS, paceOf, within } from '../../src/grader/patience.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const machineAt = (speed: number) => () => sleep(LAP_MS / speed);

async function secondsUntilReached(ms: number, runLap: () => Promise<unknown>) {
  const start = Date.now();
  const end = allow(ms, paceOf(runLap)).reached.then(Date.now);
  await vi.runAllTimersAsync();
  return ((await end) - start) / 1000;
}

test('the limits are those that the docs state', () => {
  expect(LIMITS).toMatchObject({ testMs: 2_000, submissionMs: 20_000, interactiveMs: 600_000 });
});

describe('a limit', () => {
  test.each([
    [2, 1, 2.5],
    [2, 10, 2.5],
    [2, 0.1, 20.5],
    [20, 1, 22],
    [20, 10, 22],
    [20, 0.2, 102],
  ])('of %i s on a machine of speed %f is reached after %f s', async (limit, speed, seconds) => {
    expect(Math.abs((await secondsUntilReached(limit * 1000, machineAt(speed))) - seconds)).toBeLessThan(0.6);
  });

  test.each([2, 20])('of %i s does not count an hour in which the machine stood still', async (limit) => {
    const runLap = vi.fn(machineAt(1)).mockImplementationOnce(() => sleep(3_600_000));
    expect(await secondsUntilReached(limit * 1000, runLap)).toBeGreaterThan(3_600 + limit);
  });

  test('runs no lap for work that ends in good time', async () => {
    const runLap = vi.fn(machineAt(1));
    const result = within(allow(2_000, paceOf(runLap)), sleep(400), () => 'late');
    await vi.runAllTimersAsync();
    expect([await result, runLap.mock.calls]).toEqual([undefined, []]);
  });

  test('of ten minutes costs two seconds of work', async () => {
    const runLap = vi.fn(machineAt(1));
    await secondsUntilReached(600_000, runLap);
    expect(runLap.mock.calls.length * LAP_MS).toBe(2_000);
  });

  test('stops running laps when it is cancelled, and is never reached', async () => {
    const [runLap, reached] = [vi.fn(machineAt(1)), vi.fn()];
    const limit = allow(2_000, paceOf(runLap));
    void limit.reached.then(reached);
    await vi.advanceTimersByTimeAsync(500 + 2.5 * LAP_MS);
    limit.cancel();
    await vi.runAllTimersAsync();
    expect([runLap.mock.calls.length, reached.mock.calls]).toEqual([3, []]);
  });

  test('fails if its pace does', async () => {
    const failure = allow(2_000, () => Promise.reject(new Error('gone'))).reached.catch(String);
    await vi.runAllTimersAsync();
    expect(await failure).toBe('Error: gone');
  });
});

test.each([
  [Array(20).fill(60_000), 'x'.repeat(20)],
  [[1_000, 600_000], 'Fault: Could not download it. Check your connection.'],
])('a download is given up only if it falls silent (%#)', async (gaps: number[], outcome) => {
  vi.stubGlobal('fetch', async (_: string, { signal }: { signal: AbortSignal }) => {
    async function* trickle() {
      for (const gap of gaps) {
        await sleep(gap);
        signal.throwIfAborted();
        yield Buffer.from('x');
      }
    }
    return new Response(ReadableStream.from(trickle()));
  });
  const text = download('/file', 'it', (response) => response.text()).catch(String);
  await vi.runAllTimersAsync();
  expect(await text).toBe(outcome);
});
