import { expect, type Page } from '@playwright/test';
import { readStorage } from './stored.ts';
import { LESSON, SLOW, test } from './workbench.ts';

const KEY = `groundwork:question:${LESSON}who-catches`;

async function storeMiss(page: Page, time: string) {
  const text = JSON.stringify({
    answers: [{ at: Date.parse(time), chosen: [], correct: false }],
    version: 1,
  });
  await page.goto('course.json');
  await page.evaluate(([key, value]) => localStorage.setItem(key!, value!), [KEY, text]);
  return text;
}

for (const [timezoneId, missed, day] of [
  ['Pacific/Auckland', '2027-03-01T21:00+13:00', 'Tuesday 2 March'],
  // The clocks go forward on the day of the miss.
  ['America/Los_Angeles', '2027-03-14T21:00-07:00', 'Monday 15 March'],
] as const) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test(
      'an evening’s miss is due from midnight, in pages that were left open',
      SLOW,
      async ({ page, context }) => {
        await storeMiss(page, missed);
        await context.clock.install({ time: Date.parse(missed) + 1000 });
        const home = await context.newPage();
        await Promise.all([page.goto('review/'), home.goto('')]);
        await expect(page.getByText(`The next question comes back on ${day}.`)).toBeVisible();
        await expect(home.locator('.due')).toHaveText(`Nothing to review until ${day}.`);

        await context.clock.fastForward('03:00:00');
        await expect(page.getByRole('button', { name: 'Review 1 question' })).toBeVisible();
        await expect(home.locator('.due')).toHaveText('Due for review: 1 question');
      },
    );
  });
}

test.describe('in London', () => {
  test.use({ timezoneId: 'Europe/London' });

  test(
    'an answer from a year ahead is due as if given now, and can then be cleared',
    SLOW,
    async ({ page }) => {
      const stored = await storeMiss(page, '2028-03-01T12:00Z');
      await page.clock.setFixedTime('2027-03-01T12:00Z');
      await page.goto('review/');
      await expect(page.getByText('The next question comes back on Tuesday 2 March.')).toBeVisible();
      expect((await readStorage(page))[KEY]).toBe(stored);

      await page.clock.setFixedTime('2027-03-02T08:00Z');
      await page.reload();
      await page.getByRole('button', { name: 'Review 1 question' }).click();
      await page.locator('[data-question] input').first().check();
      await page.getByRole('button', { name: 'Check answer' }).click();
      await expect(page.getByText(/^Nothing is due\. .* on \w+ [3-9] March\.$/)).toBeVisible();
    },
  );
});
