/** What a learner would score who picked options by their length or position, without reading them. */
import { Lexer, type Token } from 'marked';
import type { Question } from '../../course/schemas.ts';

export const HABITS = ['shortest', 'longest', 'first', 'last'] as const;
export type Habit = (typeof HABITS)[number];

/** The share of the options picked by this habit that are right, from 0 to 1. Options that tie share the pick. */
export function scoreOf(habit: Habit, question: Question): number {
  const { options } = question;
  const lengths = lengthsOf(question);
  const picked = {
    shortest: options.filter((_, i) => lengths[i] === Math.min(...lengths)),
    longest: options.filter((_, i) => lengths[i] === Math.max(...lengths)),
    first: options.slice(0, 1),
    last: options.slice(-1),
  };
  return shareRight(picked[habit]);
}

/** The same, for an option picked at random. */
export function chanceOf({ options }: Question): number {
  return shareRight(options);
}

/** How many characters the learner sees in each option. A `predict` option is literal, and the rest are Markdown. */
export function lengthsOf({ kind, options }: Question): number[] {
  return options.map(({ text }) => [...(kind === 'predict' ? text : textOf(Lexer.lexInline(text)))].length);
}

function textOf(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if ('tokens' in token && token.tokens) return textOf(token.tokens);
      return 'text' in token ? String(token.text) : '';
    })
    .join('');
}

function shareRight(options: Question['options']): number {
  return options.filter((option) => option.correct).length / options.length;
}
