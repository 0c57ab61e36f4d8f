import type { Files } from '../../course/files.ts';

export function lessonFiles(id: string, title: string): Files {
  const folder = `content/lessons/${id}`;
  return {
    [`${folder}.mdx`]: `---
title: '${title}'
description: One sentence, shown on the course map and in search.
minutes: 30
goals:
  - Say what the reader will be able to do.
---

import { Example, Exercise, InGo, Quiz } from '@lesson';

Open with a small, plausible program that goes wrong.

<Example name="opening" />

## The repair

Give each idea a section, and follow it with the exercise that practises it.

## Check your understanding

<Quiz />

## Recap

- Say what to remember.
`,
    [`${folder}/opening.ts`]: 'console.log(0.1 + 0.2);\n',
    [`${folder}/opening.out`]: '0.30000000000000004\n',
    [`${folder}/quiz.yaml`]: `- id: first
  kind: single
  section: the-repair
  prompt: Ask about something that people get wrong.
  options:
    - text: A misconception
      why: Name it, and correct it.
    - text: The answer
      correct: true
      why: Say why it is right.
    - text: Another misconception
      why: Name it, and correct it.
`,
  };
}

export function exerciseFiles(id: string, title: string): Files {
  const answer = (body: string): string => `export function double(n: number): number {\n  ${body}\n}\n`;
  const mistake = (why: string, breaks: number, edit: string, caughtBy: string): string =>
    `  - why: ${why}\n    breaks: ${breaks}\n    file: double.ts\n    replace: n * 2\n    with: ${edit}\n    caughtBy: ${caughtBy}\n`;
  const files = {
    'exercise.yaml': `title: '${title}'
minutes: 5
hints:
  - Give a nudge.
  - Name the API to use.
  - Show the shape of the answer.
requirements:
  1:
    - doubles a number
  2:
    - keeps the sign
mistakes:
${mistake('It adds two.', 1, 'n + 2', 'doubles a number')}${mistake('It squares.', 1, 'n * n', 'doubles a number')}${mistake('It drops the sign.', 2, 'Math.abs(n) * 2', 'keeps the sign')}`,
    'task.md': 'Complete `double(n)`.\n\n1. It returns twice `n`.\n2. A negative number stays negative.\n',
    'starter/double.ts': answer('// TODO: double it.\n  return n;'),
    'starter/demo.ts': "import { double } from './double.ts';\n\nconsole.log(double(21));\n",
    'solution/double.ts': answer('return n * 2;'),
    'alternative/double.ts': answer('return n + n;'),
    'hidden.test.ts': `import { expect, test } from 'vitest';
import { double } from './solution/double.ts';

test('doubles a number', () => {
  expect(double(3), 'double(3)').toBe(6);
});

test('keeps the sign', () => {
  expect(double(-4), 'double(-4)').toBe(-8);
});
`,
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`exercises/${id}/${name}`, text]));
}
