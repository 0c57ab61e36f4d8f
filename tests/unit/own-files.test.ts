import { describe, expect, test } from 'vitest';
import { checkExerciseFiles } from '../../src/cli/check/exercise-files.ts';
import { freeName, nameFile } from '../../src/components/files/file-name.ts';
import { filesToRun } from '../../src/components/files/files-to-run.ts';
import { openingFile } from '../../src/components/workbench/opening-file.ts';
import { listExercises, loadExercise, ownStarter } from '../../src/course/exercise.ts';
import { ROOT } from '../../src/engine/paths.ts';
import { importsAfterMove } from '../../src/grader/types/move-file.ts';
import { Project } from '../../src/grader/types/project.ts';
import { MOST_DELETED, withDeleted, withUndeleted } from '../../src/progress/deleted-files.ts';
import { currentFiles, withEdit, withReset, withResetUndone } from '../../src/progress/draft.ts';

const OTHERS = ['app.ts', 'lib/a.ts', 'odd.ts/b.ts'];

describe('a name', () => {
  test.each([
    ['helpers', 'helpers.ts'],
    [' ./data.json ', 'data.json'],
    ['lib', 'lib.ts'],
    ['lib/b', 'lib/b.ts'],
    ['v1.2/b', 'v1.2/b.ts'],
    ['constructor', 'constructor.ts'],
    ['lib/demo.ts', 'lib/demo.ts'],
    ['edges.test.ts', 'edges.test.ts'],
  ])('%j is %s', (typed, name) => expect(nameFile(typed, OTHERS)).toEqual({ name }));

  test.each([
    [' ', 'Type a name'],
    ['app', 'already a file called app.ts'],
    ['App.ts', 'only by case'],
    ['Lib/b.ts', 'only by case'],
    ['../b.ts', '“..”'],
    ['lib\\b.ts', 'backslash'],
    ['/b.ts', 'start with /'],
    ['lib/', 'a folder'],
    ['.ts', 'a dot'],
    ['my file', 'a space'],
    ['a\u200bb', 'zero-width space'],
    ['a#b', '“#”'],
    ['con', 'reserved on Windows'],
    ['AUX/b.ts', 'reserved on Windows'],
    ['__proto__', 'reserved by JavaScript'],
    ['notes.txt', 'end in .ts or .json'],
    ['b.TS', 'end in .ts or .json'],
    ['odd.ts', 'already a folder'],
    ['app.ts/b.ts', 'app.ts is a file'],
    ['a'.repeat(78), 'has 81 characters, and the limit is 80'],
    ['demo', 'reserved by the course'],
    ['given/b.ts', 'reserved by the course'],
    ['lib/package.json', 'reserved by the course'],
  ])('%j is refused: %s', (typed, reason) =>
    expect(nameFile(typed, OTHERS)).toEqual({ refusal: expect.stringContaining(reason) }),
  );

  test.each([
    ['b.ts', [], 'b.ts'],
    ['b.ts', ['B.ts', 'b-2.ts'], 'b-3.ts'],
    ['b.test.ts', ['b.test.ts'], 'b-2.test.ts'],
    ['lib/b.ts', ['Lib/a.ts'], 'b-2.ts'],
  ])('%s beside %j is free as %s', (name, others, free) => expect(freeName(name, others)).toBe(free));
});

describe('a deleted file', () => {
  const starter = { 'app.ts': '' };
  const draft = withDeleted(withEdit(undefined, starter, { 'mine.ts': 'x' }, 1), starter, 'mine.ts', 2);

  test('can be brought back, even after a reset and its undoing', () => {
    expect(currentFiles(draft, starter)).toEqual(starter);
    const later = withResetUndone(withReset(draft, starter, 3), starter, 4);
    const back = withUndeleted(later, starter, later.deleted![0]!, 'mine.ts', 5);
    expect(currentFiles(back, starter)).toEqual({ ...starter, 'mine.ts': 'x' });
    expect(back.deleted).toBeUndefined();
  });

  test('makes way for later ones', () => {
    let latest = draft;
    for (let i = 0; i < MOST_DELETED; i++)
      latest = withDeleted(withEdit(latest, starter, { 'b.ts': `${i}` }, 3), starter, 'b.ts', 3);
    expect(latest.deleted!.map(({ text }) => text).join('')).toBe('0123456789');
  });
});

describe('moving a file', () => {
  const sources = {
    'solution/app.ts': `import { a } from './a.ts';\nimport data from "./data.json" with { type: 'json' };\n// './a.ts'\nawait import('./a.ts');`,
    'solution/a.ts': "import '../given/g.ts';\nimport 'node:fs';\nexport { b as a } from './b.ts';",
    'solution/b.ts': 'export const b = 1;',
    'solution/data.json': '{}',
    'given/g.ts': '',
  };
  const move = (from: string, to: string) =>
    importsAfterMove(new Project().open(sources), sources, `solution/${from}`, `solution/${to}`);

  test('changes the imports of it and its own, and nothing else', () =>
    expect(move('a.ts', 'lib/c.ts')).toEqual({
      'solution/app.ts': `import { a } from './lib/c.ts';\nimport data from "./data.json" with { type: 'json' };\n// './a.ts'\nawait import('./lib/c.ts');`,
      'solution/a.ts': "import '../../given/g.ts';\nimport 'node:fs';\nexport { b as a } from '../b.ts';",
    }));

  test('keeps the name that Node needs, for JSON and for an index', () => {
    expect(move('data.json', 'items.json')['solution/app.ts']).toContain('"./items.json"');
    expect(move('b.ts', 'lib/index.ts')['solution/a.ts']).toContain("'./lib/index.ts'");
  });
});

test('beside a demo, a test file is run only while it is open', () => {
  const starter = { 'app.ts': '', 'demo.ts': '' };
  const files = { ...starter, 'a.test.ts': "import { test } from 'vitest';" };
  expect(filesToRun(files, starter, 'app.ts')).toEqual(starter);
  expect(filesToRun(files, starter, 'a.test.ts')).toEqual(files);
});

describe('the file that an exercise opens on', () => {
  test('is where each task with several files starts', () => {
    const several = listExercises(ROOT)
      .map((id) => loadExercise(ROOT, id))
      .filter((exercise) => Object.keys(ownStarter(exercise)).length > 2);
    expect(
      Object.fromEntries(several.map((one) => [one.id, openingFile(one, ownStarter(one))])),
    ).toMatchObject({
      'capstone/api': 'input.ts',
      'capstone/client': 'client.ts',
      'capstone/service': 'config.ts',
      'capstone/store': 'store.ts',
      'http/read-a-body': 'read-json.ts',
      'storage/no-lost-edits': 'store.ts',
      'storage/one-contract': 'sqlite.ts',
    });
  });

  test('can be set, and is otherwise neither the demo nor a given file’s namesake', () => {
    const starter = { 'a.ts': '', 'b.ts': '', 'demo.ts': '// TODO' };
    const task = 'Run `demo.ts`, read `given/a.ts`, and mend b.ts.';
    expect(openingFile({ task }, starter)).toBe('b.ts');
    expect(openingFile({ task, opens: 'a.ts' }, starter)).toBe('a.ts');
  });

  test.each(['nothing.ts', 'store.ts'])('cannot be %s, which the page’s starter lacks', (opens) =>
    expect(checkExerciseFiles({ ...loadExercise(ROOT, 'capstone/api'), opens })).toMatchObject([
      { message: expect.stringContaining('Name one of api.ts, demo.ts, input.ts') },
    ]),
  );
});
