/** What stood beside or above the code on the page that it was copied from. */
import { lineAt, type Slip, spanOf, type TextEdit } from './advice.ts';

const STATEMENT = '(?:(?:import|export|const|let|function|class|interface|type|return|if|for|throw)\\b|\\})';

const NUMBER = /^[ \t]*(\d+)(?:[ \t]*[|│:.](?!\d))?[ \t]?/gm;
const NUMBERED_STATEMENT = new RegExp(`${NUMBER.source}[ \\t]*${STATEMENT}`, 'm');
const MARKED_STATEMENT = new RegExp(`^[+-][ \\t]*${STATEMENT}`, 'm');
const DIFF_HEADER = /^(diff --git |index \w+\.\.|--- \S|\+\+\+ \S|@@ .*@@)/;
const DIFF_MARK = new RegExp(`(${DIFF_HEADER.source}|^-|^\\\\ No newline).*\\r?\\n?|^\\+`, 'gm');
const CONFLICT = /^(<{7}|={7}|>{7})( |$)/;
const COMMAND = /^\s*([$%❯>] +(?=\w)|PS \S.*> |(?=(npm|npx|pnpm|yarn|node) +[\w.-]))/;
const PROMPTED_STATEMENT = new RegExp(`^\\s*[$%❯>] +${STATEMENT}`);

const remove = (match: RegExpExecArray): TextEdit => ({ ...spanOf(match), text: '' });

/** Explains a syntax error at `offset`, if the margin of its line is the cause. */
export function strayMargin(source: string, offset: number): Slip | undefined {
  const { text, ...line } = lineAt(source, offset);

  if (/^[ \t]*\d/.test(text) && NUMBERED_STATEMENT.test(source)) {
    const numbers = [...source.matchAll(NUMBER)];
    const first = Number(numbers[0]?.[1]);
    if (numbers.every(([, number], i) => Number(number) === first + i))
      return {
        ...line,
        message:
          'Line numbers were pasted along with this code. Delete the number at the start of each line.',
        fix: { title: 'Remove the line numbers', edits: numbers.map(remove) },
      };
  }

  if (DIFF_HEADER.test(text) || (/^[+-]/.test(text) && MARKED_STATEMENT.test(source)))
    return {
      ...line,
      message:
        'This was pasted from a diff. Delete its headers, the lines that start with -, and the + at the start of the others.',
      fix: { title: 'Keep the new side of the diff', edits: [...source.matchAll(DIFF_MARK)].map(remove) },
    };

  if (CONFLICT.test(text))
    return {
      ...line,
      message: 'This marks a merge conflict. Keep one side, and delete the three marker lines.',
    };

  const [prompt] = COMMAND.exec(text) ?? [];
  if (prompt === undefined) return undefined;
  if (PROMPTED_STATEMENT.test(text))
    return {
      ...line,
      message: `${prompt.trim()} is a terminal's prompt, which came along with pasted code. Delete it.`,
      fix: { title: 'Remove the prompt', edits: [{ start: line.start, length: prompt.length, text: '' }] },
    };
  // Further in, it is more likely the second half of a comparison or a remainder.
  if (/^\s+[>%]/.test(text)) return undefined;
  return {
    ...line,
    message: 'This line is a command for a shell, not TypeScript. Delete it.',
    fix: { title: 'Remove the command', edits: [{ ...line, text: '' }] },
  };
}
