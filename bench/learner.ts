import type { Browser, Page } from 'playwright-core';
import { loadCourse } from '../src/course/course.ts';
import { loadExercise, ownStarter } from '../src/course/exercise.ts';
import { ROOT } from '../src/engine/paths.ts';
import { starterId } from '../src/progress/draft.ts';
import { encode, keyOf } from '../src/progress/format.ts';

export interface Timing {
  /** From the click to the first frame that shows the tests, and to the first that shows the verdict. */
  tests: number;
  verdict: number;
}

export interface Learner extends AsyncDisposable {
  page: Page;
  /** Waits for `restMs`, types in the editor, waits for `pauseMs`, and submits. */
  submit: (restMs: number, pauseMs: number) => Promise<Timing>;
}

/** A first-time visitor who has the reference answer in a focused editor. */
export async function openExercise(browser: Browser, site: string, id: string): Promise<Learner> {
  const lesson = loadCourse(ROOT)
    .flatMap(({ lessons }) => lessons)
    .find(({ body }) => body.exercises.includes(id));
  const exercise = loadExercise(ROOT, id);
  const value = encode({ files: exercise.solution, starter: starterId(ownStarter(exercise)), savedAt: 1 });
  const origins = [{ origin: new URL(site).origin, localStorage: [{ name: keyOf('draft', id), value }] }];
  const page = await browser.newPage({ serviceWorkers: 'allow', storageState: { cookies: [], origins } });

  await page.goto(`${site}${lesson?.id}/`);
  const root = page.locator(`[data-exercise="${id}"]`);
  await root.locator('.editor').first().scrollIntoViewIfNeeded();
  await root.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('// ');

  async function submit(restMs: number, pauseMs: number): Promise<Timing> {
    await page.waitForTimeout(restMs);
    await root.getByRole('textbox', { name: /code editor/ }).focus();
    await page.keyboard.type('1');
    await page.waitForTimeout(pauseMs);
    const timing = await root.evaluate(timeSubmit);
    if ((await root.getAttribute('data-state')) !== 'passed')
      throw new Error(`${id} did not pass:\n${await root.locator('.results').first().innerText()}`);
    return timing;
  }
  return { page, submit, [Symbol.asyncDispose]: () => page.close() };
}

/** Runs in the page. */
async function timeSubmit(root: HTMLElement): Promise<Timing> {
  const shownWhen = (isReady: () => boolean): Promise<number> =>
    new Promise((resolve, reject) => {
      setTimeout(
        () => reject(new Error(`No verdict came. ${root.querySelector('.results')?.textContent}`)),
        30_000,
      );
      const observer = new MutationObserver(() => {
        if (!isReady()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(root, { subtree: true, childList: true, attributes: true });
    });
  const [earlier, attempts] = [root.querySelector('.tests'), root.dataset.attempts];
  const graded = (): boolean => root.dataset.attempts !== attempts;
  const shown = [
    shownWhen(() => graded() || ![null, earlier].includes(root.querySelector('.tests'))),
    shownWhen(graded),
  ] as const;
  const start = performance.now();
  root.querySelector<HTMLElement>('.workbench-code > .toolbar .primary')?.click();
  const [tests, verdict] = await Promise.all(shown);
  return { tests, verdict };
}
