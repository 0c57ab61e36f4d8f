import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { withClipboard } from './classroom.ts';
import { keptPages, visit } from './kept-page.ts';

export const LESSON = 'errors/what-gets-thrown/';
export const FIRST = 'errors/to-error';
export const SECOND = 'errors/missed-rejections';

/** Marks a check that needs the whole course, an install, a second release, host or browser, or many pages, which is for `npm run test:slow`. */
export const SLOW = { tag: '@slow' };

export const source = (path: string) => readFileSync(`exercises/${path}`, 'utf8');
export const STARTER = source(`${FIRST}/starter/to-error.ts`);
export const RIGHT = source(`${FIRST}/alternative/to-error.ts`);
export const WRONG = 'export const toError = (thrown: unknown) => new Error("mine");';

/** An exercise or an example, driven as a learner drives it. */
export class Workbench {
  readonly page: Page;
  readonly root: Locator;
  readonly results: Locator;

  constructor(page: Page, id: string, kind: 'exercise' | 'example' = 'exercise') {
    this.page = page;
    this.root = page.locator(`[data-${kind}="${id}"]`);
    this.results = this.root.locator('.results:has(> .results-head)');
  }

  button(name: string) {
    return this.root.getByRole('button', { name: new RegExp(`^${name}`) });
  }

  async focus() {
    await this.root.locator('.editor').first().scrollIntoViewIfNeeded();
    await this.root.locator('.monaco-editor .view-lines').waitFor();
    await this.root.getByRole('textbox', { name: /code editor/ }).focus();
  }

  async write(code: string, tab?: string) {
    if (tab) await this.root.getByRole('tab', { name: tab }).click();
    await withClipboard(this.page, (page) =>
      page.evaluate((text) => navigator.clipboard.writeText(text), code),
    );
    await this.focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press(code ? 'ControlOrMeta+V' : 'Delete');
  }

  async code() {
    await this.focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('ControlOrMeta+C');
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async submit(code?: string) {
    if (code !== undefined) await this.write(code);
    await expect(this.button('Submit')).toBeEnabled();
    const before = Number(await this.root.getAttribute('data-attempts'));
    await this.button('Submit').click();
    await this.expectAttempts(before + 1);
  }

  async runDemo(code: string) {
    await this.write(code, 'demo.ts');
    await this.button('Run').click();
  }

  expectAttempts(count: number) {
    return expect(this.root).toHaveAttribute('data-attempts', String(count));
  }

  expectState(state: string) {
    return expect(this.root).toHaveAttribute('data-state', state);
  }

  expectCode(code: string) {
    return expect.poll(() => this.code()).toBe(code);
  }
}

export async function openLesson(page: Page): Promise<Workbench> {
  await visit(page, LESSON);
  return new Workbench(page, FIRST);
}

/** For a test that runs no code and checks no types: leaves the grader downloading for ever, which saves starting it. */
export async function withoutGrader(page: Page) {
  await page.route('**/engine/**', () => undefined);
}

/** Any error that reaches the page uncaught fails the test. */
export const test = base.extend<{ keptPage: Page }, { workersPage: Page }>({
  context: async ({ context }, use) => {
    const errors: string[] = [];
    context.on('weberror', (error) => errors.push(String(error.error())));
    await use(context);
    expect(errors).toEqual([]);
  },
  workersPage: [
    async ({ browser }, use, { project }) => {
      const { baseURL, permissions, serviceWorkers } = project.use;
      await using context = await browser.newContext({ baseURL, permissions, serviceWorkers });
      const page = await context.newPage();
      keptPages.add(page);
      await use(page);
    },
    { scope: 'worker' },
  ],
  /** For a test that opens its lesson with `visit`, and leaves no route, emulation or notice behind. */
  keptPage: async ({ workersPage }, use) => {
    const errors: string[] = [];
    const note = (error: Error) => errors.push(String(error));
    await use(workersPage.on('pageerror', note));
    workersPage.off('pageerror', note);
    expect(errors).toEqual([]);
  },
});
