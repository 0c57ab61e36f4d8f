import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
export const sideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** Runs axe in both themes, the second at a phone's width, where the page must also fit. */
export async function audit(page: Page, within?: string) {
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 375],
  ] as const) {
    await page.setViewportSize({ width, height: 720 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const axe = new AxeBuilder({ page }).withTags(WCAG).exclude('iframe').setLegacyMode();
    const { violations } = await (within ? axe.include(within) : axe).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 150)} ${node.any[0]?.message}`),
    );
    expect.soft(found, `${page.url()}, ${colorScheme}`).toEqual([]);
    expect.soft(await sideways(page), page.url()).toBe(0);
  }
  await page.setViewportSize({ width: 1280, height: 720 });
}
