import type { Option } from '../../course/outline.ts';
import { type Answer, isCorrect } from '../../progress/question.ts';

export interface Recalled extends Answer {
  /** Whether the options on show cannot account for the result: one that was chosen has gone, say. */
  outdated: boolean;
}

/** A stored answer in terms of today's options. It stays as right or wrong as it was when it was given. */
export function recall(answer: Answer, options: Pick<Option, 'id' | 'formerly' | 'correct'>[]): Recalled {
  const found = answer.chosen.map(
    (id) =>
      options.find((option) => option.id === id) ?? options.find((option) => option.formerly?.includes(id)),
  );
  const surviving = found.filter((option) => option !== undefined);
  const ids = surviving.map((option) => option.id);
  return {
    ...answer,
    // An option that has become wrong must not stand ticked above "Correct".
    chosen: surviving.filter((option) => option.correct || !answer.correct).map((option) => option.id),
    outdated: surviving.length < found.length || isCorrect(options, ids) !== answer.correct,
  };
}
