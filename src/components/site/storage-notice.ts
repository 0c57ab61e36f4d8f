import type { Kind } from '../../progress/format.ts';
import type { Trouble } from '../../progress/store.ts';
import { store } from '../store.ts';
import { createNotice } from './floating-notice.ts';

const NAMES: Record<Kind, (id: string) => string> = {
  draft: (id) => `your code for ${id}`,
  exercise: (id) => `your attempts, hints and pass for ${id}`,
  history: (id) => `the code of your recent attempts at ${id}`,
  checkpoint: (id) => `your checkpoint scores for ${id}`,
  question: (id) => `your answer to ${id}`,
  lesson: () => 'your place in the course',
  setting: () => 'your settings',
};

const SENTENCES: Record<Trouble['cause'], (what: string) => string> = {
  denied: () =>
    'This browser is not letting the course use its storage, so your code, attempts and quiz answers are not saved. Grading still works, but copy anything you want to keep before you leave.',
  full: (what) =>
    `Browser storage is full. Not saved: ${what}. Grading still works, but copy anything you want to keep before you leave.`,
  damaged: (what) => `Damaged in storage, and set aside: ${what}. Everything else is intact.`,
  newer: (what) =>
    `Written by a newer version of the course: ${what}. Changes to it are not saved until you reload.`,
};

function describe(troubles: Trouble[]): string {
  return [...Map.groupBy(troubles, ({ cause }) => cause)]
    .map(([cause, group]) =>
      SENTENCES[cause]([...new Set(group.map(({ kind, id }) => NAMES[kind](id)))].join('; ')),
    )
    .join(' ');
}

/** Says, for as long as it is true, what is not being saved. */
export function showStorageTroubles(): void {
  let shown = '';
  let notice: HTMLElement | undefined;

  function update(): void {
    const message = describe(store.troubles);
    if (message === shown) return;
    shown = message;
    notice?.remove();
    if (message) document.body.append((notice = createNotice('storage-notice', message, 'Dismiss')));
  }
  update();
  store.subscribe(update);
}
