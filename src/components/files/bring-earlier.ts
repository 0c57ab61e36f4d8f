import { DEMO } from '../../grader/layout.ts';
import type { Files } from '../../grader/verdict.ts';
import { freeName } from './file-name.ts';
import { importsAfterMove, withName } from './move-file.ts';

/**
 * What comes along from the learner's draft of an earlier step: all of it but the demo. A file of theirs that has
 * the name of one in this step's starter gets another, and `notes` says so.
 */
export async function bringEarlier(
  earlier: Files,
  starter: Files,
): Promise<{ files: Files; notes: string[] }> {
  let files = Object.fromEntries(Object.entries(earlier).filter(([name]) => name !== DEMO));
  const notes: string[] = [];
  for (const from of Object.keys(files)) {
    if (freeName(from, Object.keys(starter)) === from) continue;
    const to = freeName(from, Object.keys({ ...starter, ...files }));
    const edits = await importsAfterMove({ files, given: {} }, from, to).catch(() => undefined);
    files = withName({ ...files, ...edits }, from, to);
    const imports = edits
      ? 'Your imports follow it.'
      : 'Its imports could not be updated: change them by hand.';
    notes.push(`This step needs the name ${from}, so your file is called ${to} here. ${imports}`);
  }
  return { files, notes };
}
