import { createServer } from 'node:http';
import { chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { buildEngine } from '../engine/build.ts';
import { buildScript } from '../engine/scripts.ts';
import type { Grader, Rehearsal } from '../grader/grader.ts';
import {
  type Diagnostic,
  emptyExecution,
  type Files,
  type Outcome,
  type Report,
  type Suite,
  type Workspace,
} from '../grader/verdict.ts';
import { toDisk } from '../shell/disk.ts';
import { findBrowser } from './browser.ts';
import { listen } from './listen.ts';

declare const grader: Grader;

/** The site's own grader, in headless Chromium. */
export interface HeadlessGrader extends AsyncDisposable {
  /** Has the next job run in a sandbox that is warmed up, as a learner's mostly do. */
  prepare: (workspace: Workspace, suite?: Suite) => Promise<void>;
  submit: (workspace: Workspace, suite: Suite) => Promise<Report>;
  run: (
    workspace: Workspace,
    script: string,
    rehearsal?: Partial<Omit<Rehearsal, 'disk'> & { disk: Files }>,
  ) => Promise<Outcome>;
  checkTypes: (workspace: Workspace) => Promise<Diagnostic[]>;
}

/** `beforeLoad` is a script to run in the page first. */
export async function startHeadlessGrader(beforeLoad = ''): Promise<HeadlessGrader> {
  await using stack = new AsyncDisposableStack();
  const { folder, manifest } = await buildEngine();
  const harness = await buildScript('src/cli/harness.ts', { define: { MANIFEST: JSON.stringify(manifest) } });

  const files = sirv(folder);
  const server = createServer((request, response) => {
    if (request.url === '/') response.setHeader('content-type', 'text/html').end('<!doctype html><body>');
    else files(request, response);
  });
  const port = await listen(server, 0);
  stack.use(server);
  const browser = stack.use(await chromium.launch(await findBrowser()));

  async function open(): Promise<Page> {
    const opened = await browser.newPage();
    await opened.goto(`http://127.0.0.1:${port}/`);
    await opened.addScriptTag({ content: `${beforeLoad};${harness}` });
    return opened;
  }
  let page = await open();

  /** Code that exhausts memory can take the page down with it. */
  async function surviving<T>(work: () => Promise<T>, crashed: (outcome: Outcome) => T): Promise<T> {
    try {
      return await work();
    } catch (error) {
      const [, fault] = /Fault: (.*)/.exec(String(error)) ?? [];
      if (fault) throw new Error(`${fault} This is no verdict on the code. Try again.`, { cause: error });
      if (!/(Target|Page) crashed/.test(String(error))) throw error;
      await page.close();
      page = await open();
      const problems = [{ message: 'The browser tab crashed, most likely by running out of memory.' }];
      return crashed({ ...emptyExecution('crashed'), kind: 'ran', problems, missingExports: [] });
    }
  }

  const resources = stack.move();
  return {
    prepare: (...args) => page.evaluate((args) => grader.prepare(...args), args),
    submit: (...args) =>
      surviving(
        () => page.evaluate((args) => grader.submit(...args), args),
        (outcome) => ({ verdict: 'crashed', outcome, typeErrors: [] }),
      ),
    run: (workspace, script, { commands = [], requests = [], disk = {} } = {}) =>
      surviving(
        () =>
          page.evaluate((args) => grader.rehearse(...args), [
            workspace,
            script,
            { commands, requests, disk: toDisk(disk) },
          ] as Parameters<Grader['rehearse']>),
        (outcome) => outcome,
      ),
    checkTypes: (workspace) => page.evaluate((workspace) => grader.types.check(workspace), workspace),
    [Symbol.asyncDispose]: () => resources.disposeAsync(),
  };
}
