import type { Remote } from 'comlink';
import type { Cursor } from '../../../grader/types/editor/answers.ts';
import type { TypeApi } from '../../../grader/types/worker.ts';
import { getGrader } from '../../grading.ts';
import { type Model, Models } from '../models.ts';
import type { monaco } from '../monaco.ts';

interface Needs {
  /** Whether the question is about every file, and so about the demo too. */
  everyFile?: boolean;
  /** Whether it is about what could be imported. */
  exportIndex?: boolean;
}

/** Resolves to undefined when the answer is no longer wanted, or the checker cannot be had, which Submit reports. */
export async function askAt<T>(
  model: Model,
  position: monaco.IPosition,
  token: monaco.CancellationToken,
  question: (api: Remote<TypeApi>, cursor: Cursor) => Promise<T>,
  { everyFile = false, exportIndex = false }: Needs = {},
): Promise<T | undefined> {
  const models = Models.of(model);
  if (!models) return undefined;
  const path = model.uri.path.slice(1);
  const workspace = everyFile ? models.workspace : models.workspaceFor(model);
  const offset = model.getOffsetAt(position);
  const isWanted = (): boolean => !token.isCancellationRequested && !model.isDisposed();
  try {
    const { types } = await getGrader();
    // Without the index there are still the names that need no import.
    if (exportIndex) await types.loadExportIndex().catch(() => undefined);
    const answer = await types.askLater(
      workspace,
      (api, sources) => question(api, { sources, path, offset }),
      isWanted,
    );
    return isWanted() ? answer : undefined;
  } catch {
    return undefined;
  }
}
