import { expect, type Page } from '@playwright/test';
import { Workbench } from './workbench.ts';

/** An exercise in the plain editor, with the means to manage its files. */
export class PlainBench extends Workbench {
  readonly area = this.root.getByRole('textbox', { name: /code editor/ });
  readonly tabs = this.root.getByRole('tablist', { name: 'Files', exact: true }).getByRole('tab');
  readonly nameField = this.root.locator('.name-form input');
  readonly toast = this.root.locator('.toast');

  tab(name: string) {
    return this.root.getByRole('tab', { name, exact: true });
  }

  async add(name: string, text?: string) {
    await this.button('New file').click();
    await this.nameField.fill(name);
    await this.nameField.press('Enter');
    await expect(this.area).toBeFocused();
    if (text !== undefined) await this.area.fill(text);
  }

  async saved(): Promise<Record<string, string>> {
    const id = await this.root.getAttribute('data-exercise');
    return this.page.evaluate((key) => JSON.parse(localStorage[key]).files, `groundwork:draft:${id}`);
  }
}

export async function openPlain(page: Page, lesson: string, id: string): Promise<PlainBench> {
  await page.addInitScript(() => {
    // The sandbox's frames have no storage.
    if (window === top) localStorage['groundwork:setting:editor'] = '{"value":"plain","version":1}';
  });
  await page.goto(lesson);
  const bench = new PlainBench(page, id);
  await bench.root.locator('.editor').first().scrollIntoViewIfNeeded();
  await bench.area.waitFor();
  return bench;
}
