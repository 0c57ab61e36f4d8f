import type { JSX } from 'preact';
import type { LessonOutline } from '../../course/outline.ts';
import { plural } from '../plural.ts';
import { showDay } from '../show-time.ts';
import { useDue } from './use-due.ts';

/** The home page's line about review. */
export function WhatIsDue({ lessons }: { lessons: LessonOutline[] }): JSX.Element {
  const { questions = [], exercises = [], next } = useDue(lessons) ?? {};
  const parts = [
    questions.length > 0 && plural(questions.length, 'question'),
    exercises.length > 0 && plural(exercises.length, 'exercise'),
  ].filter(Boolean);
  return (
    <p class="due">
      {parts.length > 0 ? (
        <a href={`${import.meta.env.BASE_URL}review/`}>Due for review: {parts.join(' and ')}</a>
      ) : (
        next && <span class="aside">Nothing to review until {showDay(next)}.</span>
      )}
    </p>
  );
}
