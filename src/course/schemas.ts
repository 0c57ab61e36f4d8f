import { z } from 'zod';
import { parseRequest, RequestError } from '../requests/request.ts';

export const slug = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Use lower-case words joined by hyphens.');
const text = z.string().min(1, 'Write something here.');
const minutes = z.int().positive();

export const courseSchema = z.strictObject({
  modules: z.array(
    z.strictObject({
      id: slug,
      title: text,
      summary: text,
      builds: z.array(text),
      lessons: z.array(slug).min(1),
    }),
  ),
});

export const frontmatterSchema = z.strictObject({
  title: text,
  description: text,
  /** A step of a project has one exercise, and no quiz. */
  kind: z.enum(['lesson', 'step']).default('lesson'),
  minutes,
  goals: z.array(text).min(1, 'List what the reader will be able to do.'),
});

const mistakeSchema = z.strictObject({
  why: text,
  /** The number of the requirement. */
  breaks: z.int().positive().optional(),
  nudge: text.optional(),
  file: text,
  replace: text,
  with: z.string(),
  caughtBy: text,
});

export const requestsSchema = z.array(
  text.superRefine((request, context) => {
    try {
      parseRequest(request);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      context.addIssue(error.message);
    }
  }),
);

/** Only the title is required here, since `grade` needs no more. `check` asks for the rest. */
export const exerciseSchema = z.strictObject({
  title: text,
  kind: z.enum(['write-code', 'write-tests']).default('write-code'),
  minutes: minutes.optional(),
  continues: text.optional(),
  /** The starter's file that the editor shows first. */
  opens: text.optional(),
  scripts: z.record(text, text).default({}),
  commands: z.array(text).default([]),
  requests: requestsSchema.default([]),
  hints: z.array(text).default([]),
  /** The tests of each numbered item in the task. */
  requirements: z.record(z.string().regex(/^[1-9]\d*$/), z.array(text)).default({}),
  mistakes: z.array(mistakeSchema).default([]),
});

const FINGERPRINT = "Write a fingerprint in quotes, such as '12jrto'.";

const optionSchema = z.strictObject({
  text,
  /** The fingerprints of its earlier wordings, by which stored answers still know it. */
  formerly: z.array(z.string(FINGERPRINT).regex(/^[0-9a-z]{1,7}$/, FINGERPRINT)).optional(),
  correct: z.boolean().default(false),
  why: text,
});

const questionSchema = z
  .strictObject({
    id: slug,
    kind: z.enum(['single', 'multiple', 'predict']),
    section: text,
    prompt: text,
    code: text.optional(),
    options: z.array(optionSchema).min(3, 'Give three options or more.'),
  })
  .superRefine(({ kind, code, options }, context) => {
    const right = options.filter((option) => option.correct).length;
    if (kind !== 'multiple' && right !== 1) context.addIssue('Mark exactly one option `correct: true`.');
    if (kind === 'multiple' && (right === 0 || right === options.length)) {
      context.addIssue('Mark some options `correct: true`, but not all.');
    }
    if (kind === 'predict' && !code) context.addIssue('Add the `code` whose output is to be predicted.');
    if (new Set(options.map((option) => option.text)).size < options.length) {
      context.addIssue('Two options have the same text. Change one.');
    }
    const former = options.flatMap((option) => option.formerly ?? []);
    if (new Set(former).size < former.length) {
      context.addIssue('A fingerprint is under `formerly` twice. Keep it on one option.');
    }
  });

export const quizSchema = z
  .array(questionSchema)
  .refine((questions) => new Set(questions.map(({ id }) => id)).size === questions.length, {
    error: 'Two questions have the same id. Rename one.',
  });

export type Mistake = z.infer<typeof mistakeSchema>;
export type Question = z.infer<typeof questionSchema>;
