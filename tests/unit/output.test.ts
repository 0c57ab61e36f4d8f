import { expect, test } from 'vitest';
import { batchOutput } from '../../src/sandbox/batching.ts';
import type { WorkerMessage } from '../../src/sandbox/messages.ts';
import { createOutput } from '../../src/sandbox/output.ts';

function setUp(outputBytes: number) {
  const posted: WorkerMessage[] = [];
  const send = batchOutput((message) => void posted.push(message));
  const output = createOutput(send);
  output.allow({ outputLines: 1_000, outputBytes, stepMs: 0, totalMs: 0 });
  const text = () => posted.map((message) => (message.type === 'output' ? message.text : '')).join('');
  return { posted, send, output, text };
}

test('every line is sent at once, so that a hang loses none', () => {
  const { output, posted } = setUp(1e6);
  for (let i = 0; i < 1_000; i++) output.write('stdout', 'line\n');
  expect(posted).toHaveLength(1_000);
});

test('a flood of tiny writes takes few messages, and is whole up to the cut', () => {
  const { output, posted, text } = setUp(100_000);
  for (let i = 0; i < 200_000; i++) output.writeAsBytes('stdout', '.');
  expect([text().length, posted.at(-1)]).toEqual([100_000, { type: 'output-cut' }]);
  expect(posted.length).toBeLessThan(2_200);
});

test('what is held back keeps its place among streams and other messages', () => {
  const { output, posted, send } = setUp(1e6);
  for (let i = 0; i < 2_002; i++) output.write('stdout', '.');
  output.write('stderr', '!');
  send({ type: 'done', exitCode: 0 });
  expect(posted.slice(2_000)).toEqual([
    { type: 'output', stream: 'stdout', text: '..' },
    { type: 'output', stream: 'stderr', text: '!' },
    { type: 'done', exitCode: 0 },
  ]);
});

test.each([8, 9, 10, 11])('a long text is cut between characters at %i bytes', (bytes) => {
  const { output, text } = setUp(bytes);
  output.writeAsBytes('stdout', '😀'.repeat(100));
  expect([text(), output.isFull()]).toEqual(['😀😀', true]);
});
