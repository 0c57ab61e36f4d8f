import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { audit } from './audit.ts';
import { inClassroom } from './classroom.ts';
import { EXPORT_FILE, loadStored } from './stored.ts';
import { LESSON, openLesson, SLOW, test, withoutGrader } from './workbench.ts';

const panelOf = (page: Page) => page.getByRole('region', { name: 'How safe your work is' });
const timesAsked = (page: Page) => page.evaluate(() => Number(sessionStorage.asked ?? 0));

/** A browser that leaves the first request unanswered, refuses the second and agrees to the third. */
function relent() {
  navigator.storage.persisted = async () => sessionStorage.asked >= 3;
  navigator.storage.persist = () => {
    sessionStorage.asked = Number(sessionStorage.asked ?? 0) + 1;
    return sessionStorage.asked === '1' ? new Promise(() => {}) : navigator.storage.persisted();
  };
}

async function answer(page: Page) {
  const question = page.locator('[data-question]').first();
  await question.locator('input').first().check();
  await question.getByRole('button', { name: 'Check answer' }).click();
}

test(
  'the browser is asked once, at the first work, and again only by the learner',
  SLOW,
  async ({ page }) => {
    await withoutGrader(page);
    await page.addInitScript(relent);
    const panel = panelOf(page);
    await page.goto(LESSON);
    await page.goto('progress/');
    await expect(panel).toContainText(/has not been asked.*Safari.*Last export: never\.There is no work/);
    expect(await timesAsked(page)).toBe(0);

    await (await openLesson(page)).write('// mine');
    await expect.poll(() => timesAsked(page)).toBe(1);
    await page.reload();
    await answer(page);
    await page.goto('progress/');
    await expect(panel).toContainText('has not answered');
    expect(await timesAsked(page)).toBe(1);

    await panel.getByRole('button', { name: 'Ask again' }).press('Enter');
    await expect(panel).toContainText(/has not agreed.*it said no/);
    await audit(page, '.safekeeping');
    await panel.getByRole('button', { name: 'Ask again' }).click();
    await expect(panel).toContainText('has agreed to keep your work');
    await expect(panel.getByRole('button')).toHaveCount(0);
  },
);

test.describe('in Tokyo', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  test('the page says when the last export was, and whether there is newer work', SLOW, async ({ page }) => {
    const panel = panelOf(page);
    await withoutGrader(page);
    await loadStored(page);
    await page.clock.setFixedTime('2027-03-02T07:30+09:00');
    await page.goto('progress/');
    await expect(panel).toContainText('Last export: never.Export your work');
    for (let i = 0; i < 2; i++) {
      const saving = page.waitForEvent('download');
      await page.getByRole('button', { name: 'Export' }).click();
      const file = await saving;
      expect(file.suggestedFilename()).toBe('groundwork-progress-2027-03-02.json');
      const [made, released] = [await file.path(), EXPORT_FILE].map((path) =>
        JSON.parse(readFileSync(path, 'utf8')),
      );
      expect(made.entries).toEqual(released.entries);
    }

    await page.goto('config/layering/');
    await page.goto('progress/');
    await expect(panel).toContainText('Last export: 2 Mar 2027, 07:30.Your work has not changed since.');
    await page.goto('config/layering/');
    await answer(page);
    await page.goto('progress/');
    await expect(panel).toContainText('You have newer work');
    await expect(panel).toContainText(/has (not )?agreed/);
  });
});

test('on plain http, the page says why the browser cannot be asked', SLOW, async ({ page }) => {
  await page.goto(inClassroom(`${process.env.SITE_URL}progress/`));
  await expect(panelOf(page)).toContainText(/cannot be asked.*plain http/);
  await expect(panelOf(page).getByRole('button')).toHaveCount(0);
});
