import { toText } from '../disk.ts';
import { attempt, FileError } from '../errors.ts';
import { type Input, openInput, readAll } from '../streams.ts';
import { quotedIfNeeded, readOptions, type Task } from './task.ts';

const COUNTERS: Record<string, (bytes: Uint8Array) => number> = {
  l: (bytes) => toText(bytes).split('\n').length - 1,
  w: (bytes) => toText(bytes).match(/[^ \t-\r]+/g)?.length ?? 0,
  c: (bytes) => bytes.length,
};

/** The columns' width when the size of an input cannot be known beforehand. */
const WIDTH_FOR_STREAMS = 7;

export function wc(task: Task): number {
  const { options, operands } = readOptions('wc', 'lwc', task.args);
  const counters = Object.entries(COUNTERS).filter(([letter]) => options.size === 0 || options.has(letter));
  const inputs = (operands.length > 0 ? operands : [undefined]).map((path) => ({
    path,
    input: path === undefined || path === '-' ? task.stdin : attempt(() => openInput(path, task.files, task)),
  }));
  const opened = inputs.flatMap(({ input }) => (input instanceof FileError ? [] : input));
  const width = inputs.length === 1 && counters.length === 1 ? 1 : widthFor(opened);

  let code = 0;
  let totals = counters.map(() => 0);
  function print(counts: number[], label: string | undefined): void {
    const columns = counts.map((count) => String(count).padStart(width));
    task.stdout.write(`${[...columns, ...(label === undefined ? [] : [label])].join(' ')}\n`);
  }
  function complain(path: string | undefined, { message }: FileError): void {
    const what =
      path === ''
        ? 'invalid zero-length file name'
        : `${quotedIfNeeded(path ?? 'standard input')}: ${message}`;
    task.stderr.write(`wc: ${what}\n`);
    code = 1;
  }

  for (const { path, input } of inputs) {
    const bytes = input instanceof FileError ? input : attempt(() => readAll(input));
    if (bytes instanceof FileError) complain(path, bytes);
    if (input instanceof FileError) continue;
    const counts = counters.map(([, count]) => (bytes instanceof FileError ? 0 : count(bytes)));
    totals = totals.map((total, i) => total + (counts[i] ?? 0));
    print(counts, path);
  }
  if (inputs.length > 1) print(totals, 'total');
  return code;
}

function widthFor(inputs: Input[]): number {
  const size = inputs.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
  return Math.max(String(size).length, inputs.every(({ file }) => file) ? 1 : WIDTH_FOR_STREAMS);
}
