import type { Page } from '@playwright/test';

/** A name that only the tests' browser knows, and takes to this machine. Under it, a page is no secure context. */
export const CLASSROOM = 'classroom.test';

export const inClassroom = (url: string) => url.replace('127.0.0.1', CLASSROOM);

/** Does `work` in a page that has `navigator.clipboard`: this one, or another tab. */
export async function withClipboard<T>(page: Page, work: (page: Page) => Promise<T>): Promise<T> {
  if (!page.url().includes(CLASSROOM)) return work(page);
  await using other = await page.context().newPage();
  await other.goto(`${process.env.SITE_URL}course.json`);
  return await work(other);
}
