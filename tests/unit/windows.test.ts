import { constants as fs } from 'node:fs';
import { constants as os } from 'node:os';
import { getSystemErrorMap } from 'node:util';
import { expect, test } from 'vitest';
import { disagreement } from '../../src/cli/check/oracle.ts';
import { lackingFor } from '../../src/cli/check/windows.ts';
import { readText } from '../../src/course/files.ts';
import linux from '../../src/engine/linux.json' with { type: 'json' };
import { emptyExecution, type Report } from '../../src/grader/verdict.ts';

test("the sandbox's constants are those of Node on Linux", ({ skip }) => {
  skip(process.platform !== 'linux' || process.arch !== 'x64', 'They differ from system to system.');
  const systemErrors = [...getSystemErrorMap()].map(([errno, words]) => [errno, ...words]);
  expect(linux).toEqual({ fs, os, systemErrors });
});

test.each([
  ['http/shutdown/draining', 'signals'],
  ['http/static-files/where-it-lands', 'POSIX paths'],
  ['storage/writing-files/flags', 'POSIX paths'],
  ['config/environment/unset-or-empty', undefined],
])('for the example %s, Windows lacks %s', (name, what) => {
  const [code, output] = ['ts', 'out'].map((part) => readText(`content/lessons/${name}.${part}`));
  expect(lackingFor(code!, output!, 'win32')).toBe(what);
  expect(lackingFor(code!, output!, 'linux')).toBeUndefined();
});

test('a test that skips itself on Node is no disagreement, on Windows only', () => {
  const tests = [{ name: 'modes', status: 'passed' as const, output: [], exchanges: [] }];
  const outcome = { ...emptyExecution('finished'), kind: 'ran' as const, missingExports: [], tests };
  const report: Report = { verdict: 'passed', outcome, typeErrors: [] };
  const onNode = (status: string) => ({ tests: [{ name: 'modes', status, message: '' }], problems: [] });
  expect(disagreement(report, onNode('skipped'), 'win32')).toBeUndefined();
  expect(disagreement(report, onNode('failed'), 'win32')).toContain('Node: "modes" failed');
  expect(disagreement(report, onNode('skipped'), 'linux')).toContain('Node: "modes" skipped');
});
