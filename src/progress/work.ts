/** What the learner would be sorry to lose, as against visits, hints and settings. */
import type { Entry, Kind } from './format.ts';

export function isWork(kind: Kind, entry: object): boolean {
  if (kind === 'exercise') return (entry as Entry<'exercise'>).attempts.length > 0;
  if (kind !== 'draft') return kind !== 'lesson' && kind !== 'setting';
  const { files, removed, beforeReset, others, deleted } = entry as Entry<'draft'>;
  return (
    Object.keys(files).length > 0 || Boolean(removed?.length || beforeReset || others || deleted?.length)
  );
}
