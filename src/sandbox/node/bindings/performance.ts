import { performanceConstants as constants } from 'node-facts';
import type { Clock } from '../loop/clock.ts';
import { refusal } from '../not-offered.ts';

const NOT_YET = -1;

/** The native half of `performance`. Node's start-up takes no time here, and nothing measures the loop. */
export function performanceBinding(clock: Clock): object {
  const milestone = (name: string): number => constants[`NODE_PERFORMANCE_MILESTONE_${name}`] ?? 0;
  const milestones = new Array<number>(16).fill(0);
  milestones[milestone('LOOP_START')] = milestones[milestone('LOOP_EXIT')] = NOT_YET;
  Object.defineProperty(milestones, milestone('TIME_ORIGIN_TIMESTAMP'), { get: () => clock.origin * 1000 });

  // Only those about garbage collection are public.
  const published = Object.entries(constants).map(
    ([name, value]) => [name, { value, enumerable: name.startsWith('NODE_PERFORMANCE_GC') }] as const,
  );
  return {
    constants: Object.defineProperties({}, Object.fromEntries(published)),
    milestones,
    now: () => clock.now(),
    observerCounts: new Uint32Array(8),
    loopIdleTime: () => 0,
    uvMetricsInfo: refusal('performance.nodeTiming.uvMetricsInfo'),
    // All entries come from JavaScript, which tells observers itself.
    setupObservers: () => undefined,
    installGarbageCollectionTracking: refusal('Observing garbage collection'),
    removeGarbageCollectionTracking: () => undefined,
  };
}
