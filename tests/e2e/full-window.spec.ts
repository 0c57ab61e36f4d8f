import { expect } from '@playwright/test';
import { audit } from './audit.ts';
import { openPlain } from './plain-bench.ts';
import { SLOW, test } from './workbench.ts';

test('the panes of the full window can be resized, and keep their sizes', SLOW, async ({ page }) => {
  const bench = await openPlain(page, 'cli/streams-and-exit-codes/', 'cli/honest-total');
  await bench.button('Full window').click();
  const [taskEdge, resultsEdge] = [/task/, /results/].map((name) =>
    bench.root.getByRole('separator', { name }),
  );
  const results = bench.root.getByRole('group', { name: 'Results', exact: true });
  const sizes = async () => [
    Math.round((await bench.root.locator('.workbench-task').boundingBox())!.width),
    Math.round((await results.boundingBox())!.height),
  ];
  await expect(results.getByRole('region', { name: 'Terminal' })).toHaveCount(1);
  const usual = await sizes();

  const editor = await bench.area.boundingBox();
  await bench.submit();
  await bench.expectState('failed');
  expect(await bench.area.boundingBox()).toEqual(editor);

  await taskEdge!.press('End');
  await taskEdge!.press('ArrowRight');
  await expect(taskEdge!).toHaveAttribute('aria-valuenow', '64');
  await taskEdge!.press('Home');
  await taskEdge!.press('Shift+ArrowRight');
  await resultsEdge!.press('ArrowUp');
  await expect(resultsEdge!).toHaveAttribute('aria-valuenow', '34');
  const { x, y } = (await resultsEdge!.boundingBox())!;
  await page.mouse.move(x + 50, y + 3);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 3 - 72, { steps: 3 });
  await page.mouse.up();
  const chosen = [Math.round(1280 * 0.3), Math.round(720 * 0.44)];
  await expect.poll(sizes).toEqual(chosen);
  await audit(page, '[data-full]');

  await page.reload();
  await bench.button('Full window').click();
  await expect.poll(sizes).toEqual(chosen);
  await taskEdge!.dblclick();
  await resultsEdge!.dblclick();
  await expect.poll(sizes).toEqual(usual);

  await page.setViewportSize({ width: 375, height: 700 });
  await expect(bench.root.getByRole('separator')).toHaveCount(0);
  expect((await bench.area.boundingBox())!.width).toBeGreaterThan(350);
});
