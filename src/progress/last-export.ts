/** When this browser last exported, and what. It is a setting, so it is in no exported file. */
import { canonical } from './canonical.ts';
import { type Entry, fingerprint, KINDS, type Snapshot } from './format.ts';
import { isWork } from './work.ts';

export const LAST_EXPORT = 'last-export';

export interface ExportStanding {
  at: number | undefined;
  /** Whether there is work that the last export lacks. */
  hasNewerWork: boolean;
}

/** Work is compared by content, since times can be wrong and an import brings old ones. */
function fingerprintOf(snapshot: Snapshot): string | undefined {
  const work = KINDS.flatMap((kind) =>
    [...snapshot[kind]]
      .filter(([, entry]) => isWork(kind, entry))
      .map(([id, entry]) => canonical([kind, id, { ...entry, savedAt: undefined }])),
  );
  return work.length > 0 ? fingerprint(work.sort().join()) : undefined;
}

export function exportNote(snapshot: Snapshot, at: number): Entry<'setting'> {
  return { value: at, work: fingerprintOf(snapshot) };
}

export function exportStanding(snapshot: Snapshot): ExportStanding {
  const note = snapshot.setting.get(LAST_EXPORT);
  const work = fingerprintOf(snapshot);
  return {
    at: typeof note?.value === 'number' ? note.value : undefined,
    hasNewerWork: work !== undefined && work !== note?.work,
  };
}
