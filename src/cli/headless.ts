import { createServer } from 'node:http';
import type { Page } from 'playwright-core';
import { buildEngine } from '../engine/build.ts';
import { buildScript } from '../engine/scripts.ts';
import { Fault } from '../grader/fault.ts';
import type { Grader, Rehearsal } from '../grader/grader.ts';
import { LIMITS, type Limits } from '../grader/limits.ts';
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
import { sendFile } from './serve-file.ts';
import { Tab } from './tab.ts';

declare const grader: Grader;

const TRIES = 3;

/** The site's own grader, in headless Chromium. A fault is thrown only if it comes back in new browsers. */
export interface HeadlessGrader extends AsyncDisposable {
  /** Has the next job run in a sandbox that is warmed up, as a learner's mostly do. */
  prepare: (workspace: Workspace, suite?: Suite) => Promise<void>;
  submit: (workspace: Workspace, suite: Suite) => Promise<Report>;
  run: (
    workspace: Workspace,
    script: string,
    rehearsal?: Partial<Omit<Rehearsal, 'disk'> & { disk: Files }>,
  ) => Promise<Outcome>;
  runTests: (workspace: Workspace) => Promise<Outcome>;
  checkTypes: (workspace: Workspace) => Promise<Diagnostic[]>;
}

/** `beforeLoad` is a script to run in the page first. */
export async function startHeadlessGrader(
  beforeLoad = '',
  limits: Partial<Limits> = {},
): Promise<HeadlessGrader> {
  const [{ folder, manifest }, settings] = await Promise.all([buildEngine(), findBrowser()]);
  const harness = await buildScript('src/cli/harness.ts', {
    define: { MANIFEST: JSON.stringify(manifest), CHOSEN_LIMITS: JSON.stringify({ ...LIMITS, ...limits }) },
  });

  const server = createServer(
    { headersTimeout: 0, requestTimeout: 0, keepAliveTimeout: 0 },
    (request, response) => {
      if (request.url === '/') response.setHeader('content-type', 'text/html').end('<!doctype html><body>');
      else
        sendFile(folder, request.url ?? '', request, response).then(
          (sent) => sent || response.writeHead(404).end(),
          () => response.destroy(),
        );
    },
  );
  const port = await listen(server, 0);
  const tab = new Tab(settings, `http://127.0.0.1:${port}/`, `${beforeLoad};${harness}`);

  /** Code that exhausts memory can take the page down with it, and is blamed if it does so every time. */
  async function persist<T>(work: (page: Page) => Promise<T>, crashed?: (outcome: Outcome) => T): Promise<T> {
    const errors: unknown[] = [];
    while (errors.length < TRIES) {
      try {
        return await tab.use(work);
      } catch (error) {
        errors.push(error);
      }
    }
    if (crashed && errors.every((error) => /(Target|Page) crashed/.test(String(error)))) {
      const problems = [{ message: 'The browser tab crashed, most likely by running out of memory.' }];
      return crashed({ ...emptyExecution('crashed'), kind: 'ran', problems, missingExports: [] });
    }
    const cause = errors.at(-1);
    const [, reason] = /Fault: (.*)/.exec(String(cause)) ?? [];
    throw new Fault(reason ?? `The grader failed (${String(cause).split('\n', 1)[0]}).`, { cause });
  }

  return {
    prepare: (...args) => tab.use((page) => page.evaluate((args) => grader.prepare(...args), args), true),
    submit: (...args) =>
      persist(
        (page) => page.evaluate((args) => grader.submit(...args), args),
        (outcome) => ({ verdict: 'crashed', outcome, typeErrors: [] }),
      ),
    run: (workspace, script, { commands = [], requests = [], disk = {} } = {}) =>
      persist(
        (page) =>
          page.evaluate((args) => grader.rehearse(...args), [
            workspace,
            script,
            { commands, requests, disk: toDisk(disk) },
          ] as Parameters<Grader['rehearse']>),
        (outcome) => outcome,
      ),
    runTests: (workspace) =>
      persist((page) => page.evaluate((workspace) => grader.runTests(workspace), workspace)),
    checkTypes: (workspace) =>
      persist((page) => page.evaluate((workspace) => grader.types.check(workspace), workspace)),
    async [Symbol.asyncDispose](): Promise<void> {
      await tab.close();
      server.closeAllConnections();
      await server[Symbol.asyncDispose]();
    },
  };
}
