import { expect } from '@playwright/test';
import { audit } from './audit.ts';
import { SLOW, test, Workbench } from './workbench.ts';

test('read-a-body’s requests are named for what they try', SLOW, async ({ page }) => {
  await page.goto('http/json-bodies/');
  const panel = new Workbench(page, 'http/read-a-body').root.getByRole('region', { name: 'Request console' });
  await panel.scrollIntoViewIfNeeded();
  await expect(panel.locator('.presets button')).toHaveText(
    ['A good review', 'No route, 11 stars', 'Broken JSON', 'Not JSON', 'Too large'].map(
      (name) => `POST /reviews ${name}`,
    ),
  );
  await panel.getByRole('button', { name: 'Try POST /reviews: Not JSON' }).click();
  await expect(panel.getByRole('textbox', { name: 'Body' })).toHaveValue('route=Helvellyn&stars=4');
  await expect(panel.locator('.exchanges summary')).toHaveText(/^Not JSON: POST \/reviews → \d{3}/);
  await audit(page, '[data-exercise="http/read-a-body"] .request-console');
});
