import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkExerciseFiles } from '../../src/cli/check/exercise-files.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { labelOf, lookAlikes } from '../../src/requests/names.ts';
import { parseRequest, splitRequests } from '../../src/requests/request.ts';

test.each([
  ['', undefined],
  ['### No title\n', 'No title'],
  ['# No title\r\n\n', 'No title'],
  ['###\n# @name no-title\n# a comment\n', 'no-title'],
])('%j names a request %j, and is not sent', (heading, name) => {
  const request = 'POST /notes\nX-A: b\n\n# a body';
  expect(labelOf(heading + request)).toEqual({ line: 'POST /notes', name });
  expect(parseRequest(heading + request)).toEqual(parseRequest(request));
});

test('an .http file keeps its names', () =>
  expect(splitRequests('GET /a\n###\nGET /b\n\n### Again\nGET /b\n### The end\n')).toEqual([
    'GET /a',
    'GET /b',
    '### Again\nGET /b',
  ]));

test('check rejects requests that look alike', () => {
  const exercise = loadExercise('.', 'http/read-a-body');
  const problemsWith = (...requests: string[]) =>
    checkExerciseFiles({ ...exercise, requests }).map(({ message }) => message);
  expect(problemsWith('GET /a', '### Again\nGET /a', '### Again\nGET /b')).toEqual([]);
  expect(problemsWith('GET /a', 'GET /b', 'GET /a\nX: 1', '### One\nGET /c', '### one\nGET /c')).toEqual([
    expect.stringContaining('Requests 1 and 3 (GET /a) look alike'),
    expect.stringContaining('Requests 4 and 5 (GET /c) look alike'),
  ]);
});

test('none of the course’s own requests look alike', () => {
  const examples = globSync('content/**/*.http').map((file) => splitRequests(readFileSync(file, 'utf8')));
  const exercises = globSync('*/*', { cwd: 'exercises' }).map(
    (id) => loadExercise('.', id.replace('\\', '/')).requests,
  );
  expect(examples).not.toEqual([]);
  expect([...examples, ...exercises].flatMap(lookAlikes)).toEqual([]);
});
