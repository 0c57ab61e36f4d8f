import type { Lesson } from '../../course/lesson.ts';
import type { ShownQuestion } from '../../course/outline.ts';
import { fingerprint } from '../../progress/format.ts';
import { escapeHtml, highlight } from '../markup/highlight.ts';
import { renderInline, renderMarkdown } from '../markup/markdown.ts';

/** A lesson's questions, rendered. This runs when the site is built. */
export function showQuestions(lesson: Lesson): ShownQuestion[] {
  return lesson.questions.map(({ id, kind, section, prompt, code, options }) => ({
    id,
    lesson: lesson.title,
    multiple: kind === 'multiple',
    prompt: renderMarkdown(prompt) + (code ? highlight(code) : ''),
    sectionUrl: `${import.meta.env.BASE_URL}${lesson.id}/#${section}`,
    options: options.map(({ text, formerly, correct, why }) => ({
      id: fingerprint(text),
      ...(formerly && { formerly }),
      correct,
      text: kind === 'predict' ? `<samp translate="no">${escapeHtml(text)}</samp>` : renderInline(text),
      why: renderInline(why),
    })),
  }));
}
