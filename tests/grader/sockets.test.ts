import { expect, test } from 'vitest';
import { printed, program, useGrader } from './headless.ts';

const grader = useGrader();

// Node prints the same, but then never exits by itself, so this is in no conformance suite.
test('a socket that is shutting down cannot be reset', async () => {
  const code = `import net from 'node:net';
    const server = net.createServer((socket) => {
      socket.on('error', (error) => { console.log(error.message); process.exit(); }).end();
      process.nextTick(() => socket.resetAndDestroy());
    }).listen(0, () => net.connect(server.address().port).on('error', () => process.exit()));`;
  expect(printed(await grader.run(program(code), 'main.ts'))).toBe('reset EINVAL\n');
});
