import manifest from 'virtual:engine-manifest';
import { Engine, type Transfer } from '../grader/engine.ts';
import { download, shared, StalePage } from '../grader/fault.ts';
import type { Grader } from '../grader/grader.ts';
import { loadCode } from './load-code.ts';

const BASE = import.meta.env.BASE_URL;

const listeners = new Set<(transfer: Transfer | undefined) => void>();

/** The large download that the grader is waiting for, if there is one. */
export const transfers = {
  current: undefined as Transfer | undefined,
  report: (transfer: Transfer | undefined): void => {
    transfers.current = transfer;
    for (const listener of listeners) listener(transfer);
  },
  subscribe(listener: (transfer: Transfer | undefined) => void): () => void {
    listeners.add(listener);
    listener(transfers.current);
    return () => void listeners.delete(listener);
  },
};

const PARTS = {
  suite: 'the tests',
  solution: 'the solution',
  mistakes: 'the ways this goes wrong',
  earlier: 'the earlier steps',
  project: 'the project',
};

/** The page's one grader. */
export const getGrader = shared(async (): Promise<Grader> => {
  const { Grader } = await loadCode('the grader', () => import('../grader/grader.ts'));
  return new Grader(new Engine(manifest, `${BASE}engine/`, transfers.report));
});

/** Fetches a part of an exercise that is not in its page, and refuses one from another release than the page's. */
export async function fetchExerciseData<T extends { revision: string }>(
  part: keyof typeof PARTS,
  { id, revision }: { id: string; revision: string },
): Promise<T> {
  const what = PARTS[part];
  const data = await download(
    `${BASE}data/${id}/${part}.json`,
    what,
    (r) => r.json() as Promise<T>,
    'no-cache',
  );
  if (data.revision !== revision) throw new StalePage();
  return data;
}
