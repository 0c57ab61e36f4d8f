import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, type Page } from 'playwright-core';
import { Fault } from '../grader/fault.ts';
import { within } from '../grader/patience.ts';
import type { BrowserSettings } from './browser.ts';
import { allowProcess } from './own-pace.ts';

/** Playwright's own limit, on the clock. It is there to end a browser that never starts, and is tried again. */
const LAUNCH_MS = 600_000;
const ASK_EVERY_MS = 5_000;
const ANSWER_MS = 60_000;

interface Opened {
  browser: Promise<Browser>;
  page: Promise<Page>;
}

/** A page with a script in it, in a headless browser of its own. */
export class Tab {
  readonly #settings: BrowserSettings;
  readonly #url: string;
  readonly #script: string;
  readonly #closing: Promise<unknown>[] = [];
  #opened: Opened | undefined;

  constructor(settings: BrowserSettings, url: string, script: string) {
    this.#settings = settings;
    this.#url = url;
    this.#script = script;
    this.#opened = this.#open();
  }

  /** Waits for the work as long as the page answers. After a failure, the next use gets a new browser. */
  async use<T>(work: (page: Page) => Promise<T>, keepOnFailure = false): Promise<T> {
    const opened = (this.#opened ??= this.#open());
    const finished = new AbortController();
    try {
      const page = await opened.page;
      return await Promise.race([work(page), keepAsking(page, finished.signal)]);
    } catch (error) {
      if (this.#opened === opened && !keepOnFailure) this.#discard();
      throw error;
    } finally {
      finished.abort();
    }
  }

  async close(): Promise<void> {
    this.#discard();
    await Promise.all(this.#closing);
  }

  #open(): Opened {
    const browser = chromium.launch({ ...this.#settings, timeout: LAUNCH_MS });
    const page = browser.then(async (launched) => {
      const opened = await answered(launched.newPage());
      await answered(opened.goto(this.#url, { timeout: 0 }));
      await answered(opened.addScriptTag({ content: this.#script }));
      return opened;
    });
    // Dealt with when the page is used.
    page.catch(() => undefined);
    return { browser, page };
  }

  /** Does not wait, since a browser that is stuck takes Playwright half a minute to end. */
  #discard(): void {
    const closed = this.#opened?.browser.then((browser) => browser.close());
    if (closed) this.#closing.push(closed.catch(() => undefined));
    this.#opened = undefined;
  }
}

function answered<T>(question: Promise<T>): Promise<T> {
  return within(allowProcess(ANSWER_MS), question, () => {
    throw new Fault('The browser stopped answering.');
  });
}

async function keepAsking(page: Page, signal: AbortSignal): Promise<never> {
  for (;;) {
    await sleep(ASK_EVERY_MS, undefined, { signal });
    await answered(page.evaluate('0'));
  }
}
