import { execFile } from 'node:child_process';
import { mkdtempDisposable, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { readFolder } from '../../src/course/files.ts';
import { PACKS } from '../../src/engine/catalogue.ts';
import type { Findings } from '../surface/compare.ts';
import type { Member } from '../surface/describe.ts';
import { printed, useGrader } from './headless.ts';

const grader = useGrader();
const FOLDER = join(import.meta.dirname, '../surface');

let members: Member[];
let findings: Findings;
let crashes: Findings['crashes'];

beforeAll(async () => {
  await using scratch = await mkdtempDisposable(join(tmpdir(), 'surface-'));
  const onNode = (script: string, ...args: string[]) =>
    promisify(execFile)(process.execPath, [join(FOLDER, script), ...args], {
      cwd: scratch.path,
      maxBuffer: Infinity,
    });

  // PGlite's exports are passed on whole, and it takes seconds to load.
  const specifiers = Object.values(PACKS).flatMap((pack) => (pack.slow ? [] : pack.specifiers));
  const { stdout } = await onNode('describe.ts', ...specifiers);
  members = JSON.parse(stdout);

  const files = readFolder(FOLDER, '{calls,compare,roots}.ts');
  const report = printed(await grader.run({ files, given: { 'members.json': stdout } }, 'compare.ts'));
  expect(report).toContain('{"gaps":');
  findings = JSON.parse(report.slice(report.indexOf('{"gaps":')));

  await writeFile(join(scratch.path, 'crashes.json'), JSON.stringify(findings.crashes));
  await onNode('confirm.ts');
  crashes = JSON.parse(await readFile(join(scratch.path, 'unconfirmed.json'), 'utf8'));
}, 0);

// Elsewhere Node has other members, such as signals, and the sandbox is Linux.
test.runIf(process.platform === 'linux')('all that Node has is there with its type, or is refused', () => {
  expect(members.length).toBeGreaterThan(3000);
  expect(findings.gaps).toEqual([]);
});

test('no call with plain arguments falls into a gap', () => {
  expect([...new Set(crashes.map(({ path, message }) => `${path.join('.')}: ${message}`))]).toEqual([]);
});

test('the only global that Node lacks is the one that traces awaits', () => {
  const onNode = members.flatMap(([[first, name]]) => (first === 'globalThis' ? [name] : []));
  expect(findings.globals.filter((name) => !onNode.includes(name))).toEqual(['$trace']);
});

test('a refusal names what the learner used, and no part of the inside of Node', () => {
  expect(Object.entries(findings.refused).filter(([, what]) => /^Node's (native|")/.test(what))).toEqual([]);
});

test.runIf(process.platform === 'linux')('what is refused is what has been reviewed', async () => {
  const lines = Object.entries(findings.refused).map(([member, what]) =>
    what.includes(member.split('.').at(-1) ?? '') ? `${member}\n` : `${member} (${what})\n`,
  );
  await expect(lines.sort().join('')).toMatchFileSnapshot(join(FOLDER, 'refused.txt'));
});
