import { expect, test } from 'vitest';
import { summarise } from '../../src/cli/summary.ts';
import { printed, program, useGrader } from './headless.ts';

const grader = useGrader();

// It stands for a machine that stalls: real time passes, and the code does not look at the clock.
const STALL = `const stall = () => { const real = () => +new Intl.DateTimeFormat('en', { second: 'numeric', fractionalSecondDigits: 3 }).format();
  for (const start = real(); (real() - start + 60) % 60 < 0.1; ); };`;

test('in a suite, a stall loses no race with a timer, and no clock sees it', async () => {
  const suite = `import { once } from 'node:events'; import { createServer } from 'node:http'; import { expect, test } from 'vitest';
    ${STALL}
    test('is answered within 20 ms', async () => {
      const server = createServer((_, response) => { stall(); response.end('in time'); }).listen(3000);
      await once(server, 'listening');
      const [date, time] = [Date.now(), performance.now()];
      const response = await fetch('http://localhost:3000/', { signal: AbortSignal.timeout(20) });
      expect(await response.text()).toBe('in time');
      expect(Math.max(Date.now() - date, performance.now() - time)).toBeLessThan(20);
    });`;
  expect(summarise(await grader.submit({ files: {}, given: {} }, suite))).toMatchObject({
    verdict: 'passed',
    tests: [{ message: '' }],
  });
});

test('a program sees the real time', async () => {
  const code = `${STALL} const start = performance.now(); stall(); console.log(performance.now() - start > 90);`;
  expect(printed(await grader.run(program(code), 'main.ts'))).toBe('true\n');
});
