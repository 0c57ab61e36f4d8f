/** A program for the sandbox. It looks up each member that Node has, calls it if that is safe, and prints a report. */
import members from '../given/members.json';
import { ARGUMENTS, call, isCrash, isSafe, reach } from './calls.ts';

export interface Findings {
  /** Members that are absent, or of another type. */
  gaps: string[];
  /** By member, what it says is not offered. */
  refused: Record<string, string>;
  /** `which` holds the places in `ARGUMENTS` of the calls that may have been to blame. */
  crashes: { path: string[]; which: number[]; message: string }[];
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

const TURNS_TO_FINISH = 4;
const MAY_FAIL_LATER = /^node:(fs|http|net|zlib|readline)/;

const current = { path: [] as string[], which: [...ARGUMENTS.keys()] };
const reporter = (attempt: typeof current) => (error: any) => {
  if (error?.code === 'ERR_NOT_OFFERED')
    findings.refused[nameOf(attempt.path)] ??= error.message.split(/ (is|are) not offered/)[0];
  else if (isCrash(error)) findings.crashes.push({ ...attempt, message: error.message });
};
process.on('uncaughtException', (error) => reporter(current)(error));
process.removeAllListeners('warning');
// Most of the calls throw, and stacks would be most of the cost.
Error.stackTraceLimit = 0;

const callable: string[][] = [];
const gaps: [string[], string][] = [];
for (const [path, type] of members as [string[], string][]) {
  try {
    const owner = await reach(path.slice(0, -1));
    const name = path.at(-1) ?? '';
    const found = type === 'accessor' && name in Object(owner) ? type : typeof owner?.[name];
    // What is imported in the place of a refused object says so when it is looked into.
    if (found !== type) void owner?.[name]?.anyMember;
    if (found !== type) gaps.push([path, `${nameOf(path)} is ${found}, not ${type}`]);
    else if (type === 'function' && /^(node:|a |globalThis)/.test(path[0] ?? '') && isSafe(path))
      callable.push(path);
    if (path[0] === 'a FileHandle' || path[0] === 'a Dir') await owner.close();
  } catch (error: any) {
    if (error.code === 'ERR_NOT_OFFERED') reporter({ path, which: [] })(error);
    else gaps.push([path, `${nameOf(path)} throws ${error}`]);
  }
}

// A named export is called as a member of the default one.
for (const path of callable.filter((path) => path.length > 2 || !path[0]?.startsWith('node:'))) {
  current.path = path;
  for (const which of ARGUMENTS.keys()) await call(path, which, reporter({ path, which: [which] }));
  if (MAY_FAIL_LATER.test(path[0] ?? ''))
    for (let i = 0; i < TURNS_TO_FINISH; i++) await new Promise((resolve) => turn(resolve));
}

/** Nothing can be made of a class that is refused, and nothing read from a member that is. */
const isInsideRefused = (path: string[]) =>
  path.some((_, i) => i > 1 && nameOf(path.slice(0, i)) in findings.refused);
const isStaticMethod = (path: string[], text: string) =>
  !path.includes('prototype') && text.endsWith('not function');
findings.gaps = gaps
  .filter(([path, text]) => !isInsideRefused(path) || isStaticMethod(path, text))
  .map(([, text]) => text);
for (const [path] of members as [string[], string][])
  if (isInsideRefused(path)) delete findings.refused[nameOf(path)];

write(`\n${JSON.stringify(findings)}\n`);
process.exit();
