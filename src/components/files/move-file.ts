import type { Files, Workspace } from '../../grader/verdict.ts';
import { getGrader } from '../grading.ts';

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

/** The files with one under another name, in the same place among the others. */
export function withName(files: Files, from: string, to: string): Files {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name === from ? to : name, text]));
}

/** Whether to ask the type checker at all. A new file with a slip in its name should not wait for it. */
function mayAffectImports(files: Files, from: string, to: string): boolean {
  const stem = from.slice(folderOf(from).length).replace(/(\.d)?\.\w+$/, '');
  const isNamed = stem === 'index' || Object.values(files).some((text) => text.includes(`/${stem}`));
  return isNamed || (folderOf(from) !== folderOf(to) && /['"`]\./.test(files[from] ?? ''));
}

/**
 * The new text of each file whose imports must change when `from` becomes `to`, by its name before the move.
 * Rejects if the type checker cannot be had.
 */
export async function importsAfterMove(workspace: Workspace, from: string, to: string): Promise<Files> {
  if (!mayAffectImports(workspace.files, from, to)) return {};
  const { types } = await getGrader();
  const changed = await types.ask(workspace, (api, sources) =>
    api.importsAfterMove(sources, `solution/${from}`, `solution/${to}`),
  );
  return Object.fromEntries(
    Object.keys(workspace.files).flatMap((name) => {
      const text = changed[`solution/${name}`];
      return text === undefined ? [] : [[name, text]];
    }),
  );
}
