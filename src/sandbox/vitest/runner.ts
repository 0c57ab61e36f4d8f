import type * as vitest from 'vitest';
import type { Job } from '../messages.ts';
import type { Library } from './library.ts';
import { type Reporter, tasksIn } from './reporter.ts';

interface Setting {
  library: Library;
  config: vitest.SerializedConfig;
  reporter: Reporter;
  ownTests: Job['ownTests'];
  load: () => Promise<void>;
  onCollected: () => Promise<void>;
  afterTest: () => void;
  warn: (text: string) => void;
}

const UNWRITTEN_SNAPSHOT =
  'Snapshots are not saved here, so one that is not written out checks nothing. Put the expected text in toMatchInlineSnapshot(`…`).\n';

/** Vitest's runner for Node, with the bundle in place of its module loader and the page in place of its server. */
export function createRunner(setting: Setting): vitest.VitestTestRunner {
  const { library, reporter, ownTests } = setting;
  const { TestRunner, chai, expect } = library.vitest;
  const tasks = new Map<string, vitest.RunnerTask>();
  const assertionsBefore = new Map<vitest.RunnerTask, number>();

  class Runner extends TestRunner {
    override importFile = setting.load;

    override trace = <T>(_: string, attributes: object | (() => T), work?: () => T): T =>
      (work ?? (attributes as () => T))();

    async onCollected(files: vitest.RunnerTestFile[]): Promise<void> {
      for (const task of files.flatMap(tasksIn)) {
        tasks.set(task.id, task);
        // Vitest drops a function here as it sends the tasks to its server, and so retries on any error.
        if (typeof task.retry === 'object' && typeof task.retry.condition === 'function')
          task.retry = { ...task.retry, condition: undefined };
      }
      for (const file of files) reporter.collected(file);
      await setting.onCollected();
    }

    override async onBeforeRunTask(test: vitest.RunnerTestCase): Promise<void> {
      await super.onBeforeRunTask(test);
      if (test.mode === 'run') reporter.turnTo(test);
    }

    override onBeforeTryTask(test: vitest.RunnerTestCase, options: vitest.TestTryOptions): void {
      super.onBeforeTryTask(test, options);
      assertionsBefore.set(test, library.scope.assertions);
      reporter.turnTo(test);
    }

    runTask(test: vitest.RunnerTestCase): Promise<void> {
      reporter.turnTo(test);
      return TestRunner.getTestFn(test)() as Promise<void>;
    }

    /** Vitest's own `requireAssertions` counts only one `expect`, and none of chai's assertions. */
    override onAfterTryTask(test: vitest.RunnerTestCase): void {
      super.onAfterTryTask(test);
      const { snapshotState, expectedAssertionsNumber } = expect.getState();
      if (snapshotState.added.get(test.id) > 0) setting.warn(UNWRITTEN_SNAPSHOT);
      const asserted = library.scope.assertions !== assertionsBefore.get(test);
      if (ownTests?.requireAssertions && !asserted && expectedAssertionsNumber === null)
        chai.assert.fail('This test makes no assertion, so it checks nothing.');
    }

    /** The end of a file is where Vitest would write its snapshots. */
    override async onAfterRunSuite(suite: vitest.RunnerTestSuite): Promise<void> {
      if (suite !== suite.file) await super.onAfterRunSuite(suite);
    }

    onTaskUpdate(_: unknown, events: vitest.RunnerTaskEventPack[]): Promise<void> {
      for (const [id, event] of events) {
        const task = tasks.get(id);
        if (event === 'suite-finished' && task?.type === 'suite') reporter.suiteEnded(task);
        if (event !== 'test-finished' || task?.type !== 'test') continue;
        setting.afterTest();
        reporter.testEnded(task);
        if (ownTests?.bail && task.result?.state === 'fail') this.cancel('test-failure');
      }
      return Promise.resolve();
    }

    onTestAnnotate = <T>(_: unknown, annotation: T): Promise<T> => Promise.resolve(annotation);
    onTestArtifactRecord = <T>(_: unknown, artifact: T): Promise<T> => Promise.resolve(artifact);
  }
  return new Runner(setting.config);
}
