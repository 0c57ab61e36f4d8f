import { NotOffered } from '../errors.ts';
import type { Files } from '../files.ts';
import type { Streams } from '../streams.ts';
import type { Variables } from '../variables.ts';

export interface Task extends Streams {
  args: string[];
  variables: Variables;
  files: Files;
}

/** Returns its exit code. */
export type Utility = (task: Task) => number;

/** Options may be joined, and may come anywhere before `--`. Any but the `offered` letters is refused. */
export function readOptions(
  name: string,
  offered: string,
  args: string[],
): { options: Set<string>; operands: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const options = new Set<string>();
  const operands: string[] = [];
  for (const arg of args.slice(0, end)) {
    if (!/^-./s.test(arg)) operands.push(arg);
    else if (Array.from(arg.slice(1)).every((letter) => offered.includes(letter))) {
      for (const letter of arg.slice(1)) options.add(letter);
    } else throw new NotOffered(`${name}: the option ${arg} is not offered here.`);
  }
  return { options, operands: [...operands, ...args.slice(end + 1)] };
}

/** A name in a message, quoted so that it could be pasted into a shell. */
export function quoted(name: string): string {
  return name.includes("'") && /^[\w %+,./:@\]'-]*$/.test(name)
    ? `"${name}"`
    : `'${name.replaceAll("'", `'\\''`)}'`;
}

export function quotedIfNeeded(name: string): string {
  return /^$|^[#~]|^[{}]$|[\s!"$&'()*:;<=>?[\\^`|]/.test(name) ? quoted(name) : name;
}
