import type { JSX } from 'preact';
import { AS_WRITTEN } from '../markup/untranslated.ts';

interface Props {
  /** Each starts with `-`, `+` or a space. */
  lines: string[];
  minus: string;
  plus: string;
}

const CLASSES: Record<string, string> = { '-': 'minus', '+': 'plus' };

export function Diff({ lines, minus, plus }: Props): JSX.Element {
  return (
    <div class="diff">
      <p class="diff-key">
        <span class="minus">- {minus}</span> <span class="plus">+ {plus}</span>
      </p>
      <pre tabIndex={0} translate={AS_WRITTEN}>
        <code>
          {lines.map((line) => (
            <span class={CLASSES[line.charAt(0)]}>{`${line}\n`}</span>
          ))}
        </code>
      </pre>
    </div>
  );
}
