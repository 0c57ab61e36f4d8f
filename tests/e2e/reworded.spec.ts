import { expect } from '@playwright/test';
import { RELEASED } from '../fixtures/quizzes/answers.ts';
import { audit } from './audit.ts';
import { readStorage } from './stored.ts';
import { SLOW, test } from './workbench.ts';

const LESSON = 'storage/updates';
const ANSWERED_AT = Date.UTC(2026, 10, 2, 12);
const DAY = 86_400_000;
const CHANGED = 'This question has changed since you answered it.';

test('answers to the released wording stay answered, marked and scheduled', SLOW, async ({ page }) => {
  const question = (id: string) => page.locator(`[data-question="${id}"]`);
  const ticked = (id: string) => question(id).locator('.option:has(:checked)');
  /** Stores an answer as the first release did, and opens its lesson. A number picks a wrong option. */
  async function openWith(id: string, pick: 'right' | number) {
    const { right, wrong } = RELEASED[id]!;
    const answer = {
      at: ANSWERED_AT,
      chosen: pick === 'right' ? right : [wrong[pick]],
      correct: pick === 'right',
    };
    const entry = { [`groundwork:question:${id}`]: JSON.stringify({ answers: [answer], version: 1 }) };
    await page.evaluate((entries) => void Object.assign(localStorage, entries), entry);
    await page.goto(id.replace(/[^/]+$/, ''));
    await expect(question(id)).toHaveAttribute('data-correct', String(answer.correct));
    await expect(question(id).getByRole('status')).toHaveText(
      answer.correct ? 'Correct, first time.' : 'Not quite.',
    );
    expect(await readStorage(page)).toMatchObject(entry);
  }
  await page.clock.setFixedTime(ANSWERED_AT + 1.5 * DAY);
  await page.goto('course.json');

  const reworded = `${LESSON}/after-a-409`;
  await openWith(reworded, 'right');
  await expect(ticked(reworded)).toContainText('as it is now, with a rent of 927 and version 5');
  await expect(ticked(reworded)).toHaveAttribute('data-mark', 'true');
  await expect(question(reworded)).not.toContainText(CHANGED);

  await openWith(reworded, 0);
  await expect(ticked(reworded)).toContainText('the body that was refused');
  await expect(ticked(reworded)).toHaveAttribute('data-mark', 'false');

  // This wrong option has gone.
  await openWith(reworded, 1);
  await expect(ticked(reworded)).toHaveCount(0);
  await expect(question(reworded)).toContainText(CHANGED);

  // So has this right one, and the new answer is not given away.
  const replaced = 'storage/writing-files/failed-close';
  await openWith(replaced, 'right');
  await expect(question(replaced)).toContainText(CHANGED);
  await expect(question(replaced).locator(':checked, .why')).toHaveCount(0);
  await audit(page, `[data-question="${replaced}"]`);

  // The missed question is due the next day, and the other is not.
  await page.goto('review/');
  await expect(page.getByRole('button', { name: 'Review 1 question' })).toBeVisible();

  await openWith(replaced, 'right');
  await question(replaced).getByRole('button', { name: 'Try again' }).click();
  await question(replaced).getByLabel('It rejects, and the old ratings have been replaced.').check();
  await question(replaced).getByRole('button', { name: 'Check answer' }).click();
  await expect(question(replaced).locator('.why')).toHaveCount(4);
  await expect(question(replaced)).not.toContainText(CHANGED);
});
