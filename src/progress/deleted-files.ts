/** Files that the learner has deleted. The draft keeps the latest, so that deleting can be undone. */
import { isSame } from './canonical.ts';
import { currentFiles, type DraftRecord, withEdit, withFiles } from './draft.ts';

type Files = DraftRecord['files'];
export type DeletedFile = NonNullable<DraftRecord['deleted']>[number];

export const MOST_DELETED = 10;

export function withDeleted(draft: DraftRecord, starter: Files, name: string, at: number): DraftRecord {
  const { [name]: text, ...others } = currentFiles(draft, starter);
  if (text === undefined) return draft;
  const deleted = [...(draft.deleted ?? []), { at, name, text }].slice(-MOST_DELETED);
  return { ...withFiles(draft, starter, others, at), deleted };
}

/** `name` must be free. It differs from the file's own where that has been taken since. */
export function withUndeleted(
  draft: DraftRecord,
  starter: Files,
  file: DeletedFile,
  name: string,
  at: number,
): DraftRecord {
  const deleted = draft.deleted?.filter((other) => !isSame(other, file));
  return {
    ...withEdit(draft, starter, { [name]: file.text }, at),
    deleted: deleted?.length ? deleted : undefined,
  };
}
