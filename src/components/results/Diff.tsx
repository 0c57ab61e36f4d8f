import type { JSX } from 'preact';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import type { DiffLine } from './diff-lines.ts';
import './diff.late.css';
import { Visible } from './Visible.tsx';

interface Props {
  lines: DiffLine[];
  /** What each side is called. Without them there is no key. */
  minus?: string;
  plus?: string;
}

const CLASSES = { '-': 'minus', '+': 'plus', ' ': undefined, '…': 'gap' };

export function Diff({ lines, minus, plus }: Props): JSX.Element {
  return (
    <div class="diff">
      {minus && plus && <DiffKey minus={minus} plus={plus} />}
      <pre tabIndex={0} translate={AS_WRITTEN}>
        <code>
          {lines.map(({ sign, text }) => (
            <span class={CLASSES[sign]} style={{ '--hang': `${Math.min(text.search(/\S|$/), 8) + 4}ch` }}>
              <Visible text={`${sign} ${text}\n`} />
            </span>
          ))}
        </code>
      </pre>
    </div>
  );
}

export function DiffKey({ minus, plus }: { minus: string; plus: string }): JSX.Element {
  return (
    <p class="diff-key">
      <span class="minus">- {minus}</span> <span class="plus">+ {plus}</span>
    </p>
  );
}
