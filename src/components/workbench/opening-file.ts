import { DEMO } from '../../grader/layout.ts';
import type { Files } from '../../grader/verdict.ts';

/** Not a full stop that ends the sentence, and a name in `given/` is another file's. */
const FILE_NAME = /[\w./-]*\w\.(?:ts|json)\b/g;

/**
 * The file in which an exercise's task starts. Unless `opens` says, it is the first that the task names and that
 * has a TODO, since a task may begin by naming a file that is complete.
 */
export function openingFile({ opens, task }: { opens?: string; task: string }, starter: Files): string {
  if (opens !== undefined && Object.hasOwn(starter, opens)) return opens;
  const graded = Object.keys(starter).filter((name) => name !== DEMO);
  const named = (task.match(FILE_NAME) ?? []).filter((name) => graded.includes(name));
  const candidates = [...named, ...graded];
  return candidates.find((name) => starter[name]?.includes('TODO')) ?? candidates[0] ?? DEMO;
}
