import type { Page } from '@playwright/test';

/** Pages that outlive a test, since starting the editor, the compiler and the type checker is most of its cost. */
export const keptPages = new WeakSet<Page>();

/** Opens a lesson as a new learner would find it. A kept page that is there already only starts its islands anew. */
export async function visit(page: Page, path: string) {
  if (keptPages.has(page) && page.url().endsWith(path)) return page.evaluate(restartIslands);
  if (keptPages.has(page) && page.url() !== 'about:blank') await page.evaluate(() => localStorage.clear());
  await page.goto(path);
}

async function restartIslands() {
  const served = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
  const [used, fresh] = [document, served].map((one) => [...one.querySelectorAll('astro-island')]);
  for (const island of used!) island.dispatchEvent(new CustomEvent('astro:unmount'));
  localStorage.clear();
  dispatchEvent(new StorageEvent('storage', { key: null, storageArea: localStorage }));
  scrollTo(0, 0);
  used!.forEach((island, i) => island.replaceWith(fresh![i]!));
}
