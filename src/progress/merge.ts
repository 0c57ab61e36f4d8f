/** Joins two records of progress. The order does not matter, and joining one again changes nothing. */
import { byText, canonical, isSame } from './canonical.ts';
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
function union<T extends { at: number }>(a: T[], b: T[]): T[] {
  const groups = Map.groupBy(a, canonical);
  for (const [text, group] of Map.groupBy(b, canonical))
    if (group.length > (groups.get(text)?.length ?? 0)) groups.set(text, group);
  return [...groups.values()].flat().sort((x, y) => x.at - y.at || byText(x, y));
}

/** The fields of both, including any that a later release has added. */
function fieldsOf<T extends object>(a: T, b: T): T {
  const fields = [...Object.entries(a), ...Object.entries(b)].filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields.sort(byText)) as T;
}

/** The later draft wins, unless it is an empty one. The other is set aside. */
function mergeDrafts(a: DraftRecord, b: DraftRecord): DraftRecord {
  const order =
    Number(hasWork(a)) - Number(hasWork(b)) ||
    a.savedAt - b.savedAt ||
    byText({ ...a, others: undefined, deleted: undefined }, { ...b, others: undefined, deleted: undefined });
  const [winner, loser] = order > 0 ? [a, b] : [b, a];
  const deleted = union(a.deleted ?? [], b.deleted ?? []).slice(-MOST_DELETED);
  const merged = deleted.length > 0 ? { ...winner, deleted } : winner;
  return withSetAside(merged, [loser, loser.beforeReset, ...(loser.others ?? [])]);
}

const RULES: { [K in Kind]: (a: Entry<K>, b: Entry<K>) => Entry<K> } = {
  exercise: (a, b) => ({
    ...fieldsOf(a, b),
    attempts: union(a.attempts, b.attempts),
    hints: Math.max(a.hints, b.hints),
    passedAt: earliest(a.passedAt, b.passedAt),
    hintedAt: earliest(a.hintedAt, b.hintedAt),
    solutionViewedAt: earliest(a.solutionViewedAt, b.solutionViewedAt),
    redoneAt: earliest(a.redoneAt, b.redoneAt),
  }),
  draft: mergeDrafts,
  history: (a, b) => ({
    ...fieldsOf(a, b),
    submissions: union(a.submissions, b.submissions).slice(-MOST_SUBMISSIONS),
  }),
  question: (a, b) => ({ ...fieldsOf(a, b), answers: union(a.answers, b.answers) }),
  checkpoint: (a, b) => ({ ...fieldsOf(a, b), scores: union(a.scores, b.scores) }),
  lesson: (a, b) => ({ ...fieldsOf(a, b), visitedAt: Math.max(a.visitedAt, b.visitedAt) }),
  setting: fieldsOf,
};

export function merge(a: Snapshot, b: Snapshot): Snapshot {
  const merged = emptySnapshot();
  function mergeKind<K extends Kind>(kind: K): void {
    for (const [id, entry] of [...a[kind], ...b[kind]]) {
      const other = merged[kind].get(id);
      merged[kind].set(id, other && !isSame(other, entry) ? RULES[kind](other, entry) : entry);
    }
  }
  KINDS.forEach(mergeKind);
  return merged;
}
