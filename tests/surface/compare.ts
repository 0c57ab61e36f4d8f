/** A program for the sandbox. It looks up each member that Node has, calls it if that is safe, and prints a report. */
import members from '../given/members.json';
import { ARGUMENTS, call, isCrash, isSafe, reach } from './calls.ts';

export interface Findings {
  /** Members that are absent, or of another type. */
  gaps: string[];
  /** By member, what it says is not offered. */
  refused: Record<string, string>;
  crashes: { path: string[]; which: number; message: string }[];
  globals: string[];
}

const findings: Findings = {
  gaps: [],
  refused: {},
  crashes: [],
  globals: Object.getOwnPropertyNames(globalThis),
};
const nameOf = (path: string[]) => path.join('.').replace(/^(node:[^.]+)\.default(?=\.)/, '$1');
const [turn, write] = [setImmediate, process.stdout.write.bind(process.stdout)];

let current = { path: [] as string[], which: 0 };
const reporter = (attempt: typeof current) => (error: any) => {
  if (error?.code === 'ERR_NOT_OFFERED')
    findings.refused[nameOf(attempt.path)] ??= error.message.split(/ (is|are) not offered/)[0];
  else if (isCrash(error)) findings.crashes.push({ ...attempt, message: error.message });
};
process.on('uncaughtException', (error) => reporter(current)(error));
process.removeAllListeners('warning');

const callable: string[][] = [];
const gaps: [string[], string][] = [];
for (const [path, type] of members as [string[], string][]) {
  try {
    const owner = await reach(path.slice(0, -1));
    const name = path.at(-1) ?? '';
    const found = type === 'accessor' && name in Object(owner) ? type : typeof owner?.[name];
    if (found !== type) gaps.push([path, `${nameOf(path)} is ${found}, not ${type}`]);
    else if (type === 'function' && /^(node:|a |globalThis)/.test(path[0] ?? '') && isSafe(path))
      callable.push(path);
    if (path[0] === 'a FileHandle' || path[0] === 'a Dir') await owner.close();
  } catch (error: any) {
    if (error.code === 'ERR_NOT_OFFERED') reporter({ path, which: 0 })(error);
    else gaps.push([path, `${nameOf(path)} throws ${error}`]);
  }
}

// A named export is called as a member of the default one.
for (const path of callable.filter((path) => path.length > 2 || !path[0]?.startsWith('node:'))) {
  for (const which of ARGUMENTS.keys()) await call(path, which, reporter((current = { path, which })));
  await new Promise((resolve) => turn(() => turn(resolve)));
}

/** No instance can be made of a class that is refused, and nothing can be read from a member that is. */
const isInsideRefused = (path: string[], onlyMethods: boolean) =>
  path.some(
    (name, i) =>
      i > 1 && (!onlyMethods || name === 'prototype') && nameOf(path.slice(0, i)) in findings.refused,
  );
findings.gaps = gaps.filter(([path]) => !isInsideRefused(path, true)).map(([, text]) => text);
for (const [path] of members as [string[], string][])
  if (isInsideRefused(path, false)) delete findings.refused[nameOf(path)];

write(`\n${JSON.stringify(findings)}\n`);
process.exit();
