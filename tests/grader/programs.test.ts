import { expect, test } from 'vitest';
import { runExampleInSandbox, withoutStacks } from '../../src/cli/check/lesson-code.ts';
import { runExampleOnNode } from '../../src/cli/check/node-program.ts';
import { useGrader } from './headless.ts';

const grader = useGrader();

/** Node adds its own process id to a warning, and quotes the line of an await that never settled. */
const comparable = (output: string) =>
  withoutStacks(output)
    .replace(/\(node:\d+\)/g, '(node)')
    .replace(/(top-level await) at [^]*?\^\n+/, '$1\n');

const SAYS_EXIT = `process.on('exit', (code) => console.log('exit', code, process.exitCode));`;

test.each(
  Object.entries({
    'a handler for exceptions that throws': `${SAYS_EXIT} process.on('uncaughtException', (error) => { throw error; });
      setTimeout(() => { throw new Error('twice'); });`,
    'a handler for exceptions that exits': `${SAYS_EXIT} process.on('uncaughtException', () => process.exit(9)); throw 1;`,
    'a monitor of exceptions': `${SAYS_EXIT} process.on('uncaughtExceptionMonitor', (e, origin) => console.log(origin));
      process.nextTick(() => { throw new Error('seen'); });`,
    'an exit handler that throws': `process.on('exit', () => { throw new Error('late'); });`,
    'an exit handler that throws after a code was set': `process.exitCode = 4; process.on('exit', () => { throw new Error('late'); });`,
    'an exit handler that changes the code': `process.on('exit', () => { process.exitCode = 6; }); throw new Error('first');`,
    'an exit handler that exits': `process.on('exit', () => process.exit(3)); ${SAYS_EXIT}`,
    'an exit handler that starts work': `process.on('exit', () => { setImmediate(console.log, 'immediate');
      process.nextTick(console.log, 'tick'); Promise.resolve('promise').then(console.log); });`,
    'an await of an unref’d timer': `${SAYS_EXIT} await new Promise((done) => setTimeout(done, 5000).unref());`,
    'an await of an abort’s time-out': `await new Promise((done) => (AbortSignal.timeout(5000).onabort = done));`,
    'an unref’d immediate': `setImmediate(console.log, 'never').unref();`,
    'an async beforeExit handler': `${SAYS_EXIT} let rounds = 0; process.on('beforeExit', async () => {
      console.log('before', rounds); if (rounds++ < 2) console.log(await new Promise((done) => setTimeout(done, 2, 'ran'))); });`,
    'a beforeExit handler that only ticks': `process.on('beforeExit', () => process.nextTick(console.log, 'once'));`,
    'a rejection handled after a file operation': `import { stat } from 'node:fs/promises';
      const failing = Promise.reject(new Error('early')); await stat('.'); await failing.catch(() => console.log('never'));`,
    'a rejection handled in a tick': `const failing = Promise.reject(new Error('in time'));
      process.nextTick(() => failing.catch((error) => console.log(error.message)));`,
    'a rejection handled late': `process.on('unhandledRejection', () => {}); const failing = Promise.reject(1);
      setImmediate(() => failing.catch(() => {}));`,
    'a rejection with no error': `process.on('uncaughtException', (error, origin) => console.log(error.code, error.message, origin));
      for (const reason of [undefined, 'text', { a: 1 }, [1], new Map(), Object.create(null), 1n]) Promise.reject(reason);`,
    'a rejection handler that throws': `process.on('unhandledRejection', () => { throw new Error('again'); }); Promise.reject(1);`,
    'a listener of an EventTarget that throws': `const target = new EventTarget();
      target.addEventListener('a', () => { throw new Error('heard'); }); console.log(target.dispatchEvent(new Event('a')));`,
    warnings: `process.emitWarning('old', 'DeprecationWarning', 'X1'); process.emitWarning('more', { detail: 'why' });
      clearTimeout(setTimeout(() => {}, 2 ** 31)); for (let i = 0; i < 11; i++) process.on('x', () => {});`,
    'codes that are not numbers': `for (const code of ['3', 'x', 1.5, {}, null, 256 + 7])
      try { process.exitCode = code; console.log(process.exitCode); } catch (error) { console.log(error.code); }`,
    'signals that are ignored or cannot be caught': `process.kill(process.pid, 'SIGWINCH'); process.kill(process.pid, 'SIGPIPE');
      for (const act of [() => process.on('SIGKILL', () => {}), () => process.kill(process.pid, 'SIGNOPE'), () => process.kill('x')])
        try { act(); } catch (error) { console.log(error.code); }`,
    'an unref’d stdin': `process.stdin.resume().unref(); console.log(typeof process.stdin.ref);`,
  }),
)('a program with %s ends as it does on Node', async (_, code) => {
  const [ours, real] = await Promise.all([
    runExampleInSandbox({ code, disk: {} }, grader),
    runExampleOnNode({ code }),
  ]);
  expect(comparable(ours)).toBe(comparable(real));
});
