/** Joins two records of progress. The order does not matter, and joining one again changes nothing. */
import { byText, canonical, isSame } from './canonical.ts';
import { byRecency, isAhead } from './clock.ts';
import { MOST_DELETED } from './deleted-files.ts';
import type { DraftRecord } from './draft.ts';
import { emptySnapshot, type Entry, type Kind, KINDS, type Snapshot } from './format.ts';
import { MOST_SUBMISSIONS } from './history.ts';
import { hasWork, withSetAside } from './set-aside.ts';

function earliest(...times: (number | undefined)[]): number | undefined {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** Every event of either list, oldest first. One that a list holds twice happened twice. */
function union<T extends { at: number }>(a: T[], b: T[], now: number): T[] {
  // An event from the future happened, at the latest, just before the next one in its list that is not.
  const latest = new Map<string, number>();
  for (const list of [a, b]) {
    let next = Number.MAX_VALUE;
    for (const event of list.toReversed()) {
      if (!isAhead(event.at, now)) next = event.at;
      latest.set(canonical(event), Math.min(next, latest.get(canonical(event)) ?? Infinity));
    }
  }
  const timeOf = (event: T): number => latest.get(canonical(event)) ?? event.at;

  const groups = Map.groupBy(a, canonical);
  for (const [text, group] of Map.groupBy(b, canonical))
    if (group.length > (groups.get(text)?.length ?? 0)) groups.set(text, group);
  return [...groups.values()]
    .flat()
    .sort((x, y) => timeOf(x) - timeOf(y) || byRecency(x.at, y.at, now) || byText(x, y));
}

/** The fields of both, including any that a later release has added. */
function fieldsOf<T extends object>(a: T, b: T): T {
  const fields = [...Object.entries(a), ...Object.entries(b)].filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields.sort(byText)) as T;
}

/** The later draft wins, unless it is an empty one or from the future. The other is set aside. */
function mergeDrafts(a: DraftRecord, b: DraftRecord, now: number): DraftRecord {
  const order =
    Number(hasWork(a)) - Number(hasWork(b)) ||
    byRecency(a.savedAt, b.savedAt, now) ||
    byText({ ...a, others: undefined, deleted: undefined }, { ...b, others: undefined, deleted: undefined });
  const [winner, loser] = order > 0 ? [a, b] : [b, a];
  const deleted = union(a.deleted ?? [], b.deleted ?? [], now).slice(-MOST_DELETED);
  const merged = deleted.length > 0 ? { ...winner, deleted } : winner;
  return withSetAside(merged, [loser, loser.beforeReset, ...(loser.others ?? [])]);
}

const RULES: { [K in Kind]: (a: Entry<K>, b: Entry<K>, now: number) => Entry<K> } = {
  exercise: (a, b, now) => ({
    ...fieldsOf(a, b),
    attempts: union(a.attempts, b.attempts, now),
    hints: Math.max(a.hints, b.hints),
    passedAt: earliest(a.passedAt, b.passedAt),
    hintedAt: earliest(a.hintedAt, b.hintedAt),
    solutionViewedAt: earliest(a.solutionViewedAt, b.solutionViewedAt),
    redoneAt: earliest(a.redoneAt, b.redoneAt),
  }),
  draft: mergeDrafts,
  history: (a, b, now) => ({
    ...fieldsOf(a, b),
    submissions: union(a.submissions, b.submissions, now).slice(-MOST_SUBMISSIONS),
  }),
  question: (a, b, now) => ({ ...fieldsOf(a, b), answers: union(a.answers, b.answers, now) }),
  checkpoint: (a, b, now) => ({ ...fieldsOf(a, b), scores: union(a.scores, b.scores, now) }),
  lesson: (a, b, now) => ({
    ...fieldsOf(a, b),
    visitedAt: byRecency(a.visitedAt, b.visitedAt, now) > 0 ? a.visitedAt : b.visitedAt,
  }),
  setting: fieldsOf,
};

export function merge(a: Snapshot, b: Snapshot, now = Date.now()): Snapshot {
  const merged = emptySnapshot();
  function mergeKind<K extends Kind>(kind: K): void {
    for (const [id, entry] of [...a[kind], ...b[kind]]) {
      const other = merged[kind].get(id);
      merged[kind].set(id, other && !isSame(other, entry) ? RULES[kind](other, entry, now) : entry);
    }
  }
  KINDS.forEach(mergeKind);
  return merged;
}
