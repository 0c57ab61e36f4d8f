import type { Database, WorkerMessage } from '../sandbox/messages.ts';
import { addThrown } from './thrown.ts';
import { appendChunk, emptyExecution, type Exchange, type Execution, type TestResult } from './verdict.ts';

/** Adds a database, in place of an earlier state of the same one. */
export function withDatabase(databases: Database[], latest: Database): Database[] {
  return [
    ...databases.filter(({ engine, name }) => engine !== latest.engine || name !== latest.name),
    latest,
  ];
}

/** Builds an `Execution` from a worker's messages. A test that never reports stays "not run". */
export class Recording {
  readonly #execution = emptyExecution('finished');
  readonly #exchanges = new Map<number, Exchange>();
  #running: TestResult | undefined;

  add(message: WorkerMessage): void {
    const execution = this.#execution;
    switch (message.type) {
      case 'plan':
        execution.tests = message.tests.map(({ name, skipped }) => ({
          name,
          status: skipped ? 'skipped' : 'not-run',
          output: [],
          exchanges: [],
        }));
        break;
      case 'step':
      case 'timed-out':
        this.#running = execution.tests[message.test ?? -1];
        break;
      case 'result':
        Object.assign(execution.tests[message.test] ?? {}, {
          status: message.status,
          failure: message.failure,
        });
        this.#running = undefined;
        break;
      case 'thrown': {
        const owner = execution.tests[message.test ?? -1] ?? execution;
        owner.thrown = addThrown(owner.thrown, message.thrown);
        break;
      }
      case 'output':
        appendChunk((this.#running ?? execution).output, message);
        break;
      case 'exchange':
        this.#addExchange(message.exchange);
        break;
      case 'statement':
        execution.statements.push(message.statement);
        break;
      case 'database':
        execution.databases = withDatabase(execution.databases, message.database);
        break;
      case 'output-cut':
        execution.outputCut = true;
        break;
      case 'problem':
        execution.problems.push(message.failure);
        break;
      case 'done':
        execution.exitCode = message.exitCode;
        execution.uncaught = message.uncaught;
        execution.disk = message.disk;
        execution.reached = message.reached;
        break;
      default:
        break;
    }
  }

  /** An exchange stays with the test in which it began. */
  #addExchange(exchange: Exchange): void {
    const known = this.#exchanges.get(exchange.id);
    if (known) Object.assign(known, exchange);
    else if (exchange.consoleId === undefined) {
      this.#exchanges.set(exchange.id, exchange);
      (this.#running ?? this.#execution).exchanges.push(exchange);
    }
  }

  end(ending: Execution['ending']): Execution {
    return { ...this.#execution, ending };
  }

  /** Blames the test that was running, if there was one. */
  timeOut(message: string): Execution {
    if (this.#running) Object.assign(this.#running, { status: 'timeout', failure: { message } });
    else this.#execution.problems.push({ message });
    return this.end('timeout');
  }
}
