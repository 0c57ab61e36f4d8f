import { toBytes } from './disk.ts';
import { FileError, NotOffered, REASONS } from './errors.ts';
import { File } from './file.ts';
import type { Files } from './files.ts';
import type { Sink } from './program.ts';

export interface Output extends Sink {
  write: (data: string | Uint8Array) => void;
  file?: File;
}

export interface Input {
  /** All that is left. What has been read is not read again. */
  read: () => Uint8Array | 'terminal';
  file?: File;
}

export interface Streams {
  stdin: Input;
  stdout: Output;
  stderr: Output;
}

export const NOWHERE = '/dev/null';

const asBytes = (data: string | Uint8Array): Uint8Array => (typeof data === 'string' ? toBytes(data) : data);

export function toScreen(show: (text: string) => void): Output {
  // A character may arrive a byte at a time.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return {
    isScreen: true,
    write(data): void {
      const text = decoder.decode(asBytes(data), { stream: true });
      if (text !== '') show(text);
    },
  };
}

/** Each opening has a position of its own, so two on one file overwrite each other unless they append. */
export function toFile(file: File, append: boolean): Output {
  let position = 0;
  if (!append) file.replace(new Uint8Array());
  return {
    isScreen: false,
    file,
    write(data): void {
      const bytes = asBytes(data);
      file.write(bytes, append ? file.size : position);
      position += bytes.length;
    },
  };
}

function fromFile(file: File): Input {
  let position = 0;
  return {
    file,
    read(): Uint8Array {
      const rest = file.read().subarray(position);
      position += rest.length;
      return rest;
    },
  };
}

export function createPipe(): { input: Input; output: Output } {
  const file = new File();
  return {
    input: { read: fromFile(file).read },
    output: { isScreen: false, write: toFile(file, true).write },
  };
}

export function fromBytes(bytes: Uint8Array): Input {
  const { input, output } = createPipe();
  output.write(bytes);
  return input;
}

export function openInput(path: string, files: Files, { stdin }: Streams): Input {
  if (path === NOWHERE) return fromBytes(new Uint8Array());
  if (path === '/dev/stdin') return stdin.file ? fromFile(stdin.file) : stdin;
  const entry = files.find(path);
  if (entry instanceof File) return fromFile(entry);
  // A folder can be opened, but not read.
  return {
    read(): never {
      throw new FileError(REASONS.folder);
    },
  };
}

export function openOutput(path: string, append: boolean, files: Files, streams: Streams): Output {
  if (path === NOWHERE) return { isScreen: false, write: () => undefined };
  if (path !== '/dev/stdout' && path !== '/dev/stderr') return toFile(files.findOrCreate(path), append);
  const output = path === '/dev/stdout' ? streams.stdout : streams.stderr;
  return output.file ? toFile(output.file, append) : output;
}

/** For the utilities, which cannot wait for typing. */
export function readAll(input: Input): Uint8Array {
  const bytes = input.read();
  if (bytes === 'terminal')
    throw new NotOffered('Typed input is not offered here. Name a file, or pipe something in.');
  return bytes;
}
