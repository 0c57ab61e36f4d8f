/** The numbered items of a task, and the tests that check each. */
import { Lexer, type Tokens } from 'marked';

const NOT_CHECKED = /^[_*]Not checked:[_*]\s+/;

export interface Requirement {
  number: number;
  /** The heading that it stands under, if the task is in parts. */
  part?: string;
  /** Markdown: the item's first paragraph, and whatever follows it. */
  text: string;
  detail: string;
  /** False if the task tells the learner that nothing checks it. */
  checked: boolean;
  /** The names of its tests, or of groups of them. */
  tests: string[];
}

/** Every item of the task's numbered lists, under the number that a reader sees. */
export function readRequirements(task: string, tests: Record<string, string[]>): Requirement[] {
  let part: string | undefined;
  return Lexer.lex(task).flatMap((token) => {
    if (token.type === 'heading') part = (token as Tokens.Heading).text;
    if (token.type !== 'list' || !token.ordered) return [];
    const { start, items } = token as Tokens.List;
    return items.map(({ tokens: [first, ...rest] }, i): Requirement => {
      const number = Number(start) + i;
      const text = first?.raw.trim() ?? '';
      return {
        number,
        part,
        text: text.replace(NOT_CHECKED, ''),
        detail: rest
          .map(({ raw }) => raw)
          .join('')
          .trim(),
        checked: !NOT_CHECKED.test(text),
        tests: tests[number] ?? [],
      };
    });
  });
}
