// Snapshots, polling, type assertions and the rest of `vi`. A test whose name starts with "FAILS" must fail.
import timers, { setTimeout as namedTimeout } from 'node:timers';
import promised, { setTimeout as wait } from 'node:timers/promises';
import { promisify } from 'node:util';
import {
  afterEach,
  assert,
  assertType,
  chai,
  describe,
  expect,
  expectTypeOf,
  should,
  Snapshots,
  test,
  vi,
} from 'vitest';

const OFTEN = { interval: 1, timeout: 50_000 };

afterEach(() => void vi.useRealTimers());

describe('inline snapshots', () => {
  test('of values', () => {
    expect(1).toMatchInlineSnapshot(`1`);
    expect({ b: new Map([['k', [1]]]), a: 'say "hi"', at: new Date(0) }).toMatchInlineSnapshot(`
      {
        "a": "say "hi"",
        "at": 1970-01-01T00:00:00.000Z,
        "b": Map {
          "k" => [
            1,
          ],
        },
      }
    `);
  });
  test('with matchers for some properties', () => {
    expect({ id: Math.random() }).toMatchInlineSnapshot(
      { id: expect.any(Number) },
      `
      {
        "id": Any<Number>,
      }
    `,
    );
  });
  test('of errors and promises', async () => {
    expect(() => {
      throw new RangeError('far');
    }).toThrowErrorMatchingInlineSnapshot(`[RangeError: far]`);
    await expect(Promise.resolve('a')).resolves.toMatchInlineSnapshot(`"a"`);
    await expect(Promise.reject(new Error('b'))).rejects.toThrowErrorMatchingInlineSnapshot(`[Error: b]`);
  });
  test('with a serialiser or a matcher of their own', () => {
    class Money {}
    expect.addSnapshotSerializer({ test: (value) => value instanceof Money, serialize: () => '£' });
    expect(new Money()).toMatchInlineSnapshot(`£`);
    expect.extend({
      toShout(text: string, snapshot: string) {
        return Snapshots.toMatchInlineSnapshot.call(this, text.toUpperCase(), snapshot);
      },
    });
    (expect('a') as any).toShout(`"A"`);
    (expect('b') as any).toShout(`"B"`);
  });
  test('pass when not yet written', () => {
    expect('new').toMatchInlineSnapshot();
    expect('new').toMatchSnapshot();
  });
  test('FAILS on a difference', () => expect([1]).toMatchInlineSnapshot(`[]`));
  test('FAILS when nothing is thrown', () => expect(() => 1).toThrowErrorMatchingInlineSnapshot(`[Error]`));
  test('FAILS on two at one place', () => {
    for (const n of [1, 2]) expect(n).toMatchInlineSnapshot(String(n));
  });
});

describe('waiting', () => {
  test('expect.poll', async () => {
    let n = 0;
    await expect.poll(() => ++n, OFTEN).toBe(2);
  });
  test('FAILS on a poll that never matches', () =>
    expect.poll(() => 1, { interval: 1, timeout: 10 }).toBe(2));
  test('FAILS on a poll that is not awaited', () => void expect.poll(() => 1).toBe(1));
  test('vi.waitUntil', async () => {
    let n = 0;
    expect(await vi.waitUntil(() => ++n > 1, OFTEN)).toBe(true);
  });
  test('vi.waitFor gives up on an attempt that never settles', () =>
    expect(vi.waitFor(() => new Promise(() => {}), { timeout: 10 })).rejects.toThrow(
      'Timed out in waitFor!',
    ));
  test('vi.waitFor moves fake time', async () => {
    const done = vi.useFakeTimers().fn();
    setTimeout(done, 3);
    await vi.waitFor(() => expect(done).toHaveBeenCalled(), OFTEN);
  });
  test('vi.dynamicImportSettled', async () => {
    const loaded = vi.fn();
    void import('node:util').then(loaded);
    await vi.dynamicImportSettled();
    expect(loaded).toHaveBeenCalled();
  });
});

describe('other kinds of assertion', () => {
  test('on types', () => {
    expectTypeOf(1).toBeNumber();
    expectTypeOf<() => string[]>().returns.items.not.toEqualTypeOf<number>();
    expect(assertType<number>(1)).toBeUndefined();
  });
  test("chai's", () => {
    assert.deepEqual([1], [1]);
    chai.expect('tea').to.have.lengthOf(3);
    should();
    ('tea' as any).should.equal('tea');
  });
  test('FAILS in a helper', () => vi.defineHelper((n: number) => assert.equal(n, 2))(1));
});

describe('mocks', () => {
  test('vi.mockObject', () => {
    const shop = { name: 'shop', items: [1], till: { total: () => 5 } };
    const [mocked, spied] = [vi.mockObject(shop), vi.mockObject({ total: () => 5 }, { spy: true })];
    expect([mocked.name, mocked.items, mocked.till.total(), spied.total()]).toEqual([
      'shop',
      [],
      undefined,
      5,
    ]);
    expect(spied.total).toHaveBeenCalledOnce();
  });
  test('vi.when', () => {
    const price = vi.fn<(item: string) => number>(() => 0);
    vi.when(price).calledWith('tea').thenReturn(3);
    expect([price('tea'), price('air')]).toEqual([3, 0]);
  });
  test('vi.hoisted', () => expect(hoisted).toBe('early'));
  test('a spy on a getter', () => {
    const clock = {
      get hour() {
        return 1;
      },
    };
    using spy = vi.spyOn(clock, 'hour', 'get').mockReturnValue(2);
    expect([clock.hour, spy.mock.calls.length]).toEqual([2, 1]);
  });
});

describe('fake timers', () => {
  const clocks = () => ({
    setTimeout,
    setInterval,
    setImmediate,
    clearTimeout,
    Date,
    performance,
    queueMicrotask,
    hrtime: process.hrtime,
    nextTick: process.nextTick,
    'timers.setTimeout': timers.setTimeout,
    'named setTimeout': namedTimeout,
    'promised.setTimeout': promised.setTimeout,
    wait,
  });
  function fakedBy(config?: Parameters<typeof vi.useFakeTimers>[0]) {
    const real: Record<string, unknown> = clocks();
    vi.useFakeTimers(config);
    const faked = Object.entries(clocks()).flatMap(([name, now]) => (now === real[name] ? [] : name));
    vi.useRealTimers();
    expect(clocks()).toEqual(real);
    return faked.join(', ');
  }

  test('replace the globals, and leave ticks and modules alone', () =>
    expect(fakedBy()).toBe('setTimeout, setInterval, setImmediate, clearTimeout, Date, performance, hrtime'));
  test('know of no clock that Node lacks', () => {
    vi.useFakeTimers();
    expect((setTimeout as any).clock.methods.toSorted().join(' ')).toBe(
      'Date Intl clearImmediate clearInterval clearTimeout hrtime performance setImmediate setInterval setTimeout',
    );
  });
  test('replace modules if asked', () =>
    expect(fakedBy({ toFake: ['setTimeout'], fakeNodeBuiltins: true })).toBe(
      'setTimeout, timers.setTimeout, named setTimeout, promised.setTimeout, wait',
    ));
  test('refuse to replace nextTick', () =>
    expect(() => fakedBy({ toFake: ['nextTick'] })).toThrow('nextTick'));
  test('hold promisify(setTimeout), but not timers/promises or AbortSignal.timeout', async () => {
    const done = vi.useFakeTimers().fn();
    void promisify(setTimeout)(1000).then(done);
    const signal = AbortSignal.timeout(1);
    await wait(5);
    expect([done.mock.calls.length, signal.aborted, vi.getTimerCount()]).toEqual([0, true, 1]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(done).toHaveBeenCalled();
  });
  test('give handles as Node does, and clear real ones', async () => {
    const fired = vi.fn();
    const real = setTimeout(fired, 1);
    vi.useFakeTimers();
    clearTimeout(real);
    await wait(5);
    expect([setTimeout(fired, 1).unref().hasRef(), fired.mock.calls]).toEqual([false, []]);
  });
  test('run queued microtasks and frames', () => {
    const ran = vi.useFakeTimers({ now: 0, toFake: ['queueMicrotask', 'Date'] }).fn();
    queueMicrotask(ran);
    vi.runAllTicks().advanceTimersToNextFrame();
    expect([ran.mock.calls.length, Date.now()]).toEqual([1, 16]);
  });
  test('can move by themselves', async () => {
    vi.useFakeTimers({ now: 0 }).setTimerTickMode('nextTimerAsync');
    await new Promise((resolve) => setTimeout(resolve, 3_600_000));
    expect(Date.now()).toBe(3_600_000);
  });
  test('let real immediates in while they advance', async () => {
    const ran = vi.fn();
    setImmediate(ran);
    await vi.useFakeTimers().advanceTimersByTimeAsync(0);
    expect(ran).toHaveBeenCalled();
  });
  test('FAILS on timers without end', () => {
    vi.useFakeTimers();
    setInterval(() => {}, 1);
    vi.runAllTimers();
  });
});

const hoisted = vi.hoisted(() => 'early');
