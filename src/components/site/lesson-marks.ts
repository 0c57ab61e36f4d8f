import type { Outline } from '../../course/outline.ts';
import { progressIn } from '../../progress/lesson.ts';
import { store } from '../store.ts';

export function noteVisit(): void {
  const id = document.querySelector<HTMLElement>('[data-lesson]')?.dataset.lesson;
  if (id) store.update('lesson', id, (entry) => ({ ...entry, visitedAt: Date.now() }));
}

/** The sidebar is longer than most screens, and Starlight leaves it scrolled to where it was on the last page. */
export function revealInSidebar(): void {
  const pane = document.querySelector('.sidebar-pane');
  const link = pane?.querySelector('.top-level [aria-current=page]')?.getBoundingClientRect();
  if (!pane || !link) return;
  if (link.top < pane.getBoundingClientRect().top || link.bottom > innerHeight)
    pane.scrollTop += link.top - innerHeight / 2;
}

/** Keeps a tick beside each finished lesson in the sidebar. Offline, there are simply no ticks. */
export async function markFinishedLessons(): Promise<void> {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('.sidebar-content a')];
  if (links.length === 0) return;
  const outline = await fetch(`${import.meta.env.BASE_URL}course.json`)
    .then((response) => response.json() as Promise<Outline>)
    .catch(() => undefined);

  for (const lesson of outline?.modules.flatMap((module) => module.lessons) ?? []) {
    const link = links.find(({ pathname }) => pathname === lesson.url);
    if (!link) continue;
    const tick = Object.assign(document.createElement('span'), {
      className: 'tick',
      role: 'img',
      ariaLabel: 'finished',
    });
    const update = (): void => {
      if (progressIn(lesson, store).finished) link.append(tick);
      else tick.remove();
    };
    update();
    store.subscribe(update);
  }
}
