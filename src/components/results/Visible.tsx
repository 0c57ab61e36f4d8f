import type { JSX } from 'preact';
import { codePointOf, INVISIBLE, nameOf } from '../../grader/invisible.ts';

const SPLITTER = new RegExp(`(${INVISIBLE.source})`, 'u');

/** Text in which a character that cannot be seen is drawn as its code point. */
export function Visible({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(SPLITTER).map((part, i) =>
        i % 2 === 0 ? (
          part
        ) : (
          <span class="invisible" title={nameOf(part)}>
            {codePointOf(part)}
          </span>
        ),
      )}
    </>
  );
}

/** Says what each of those code points is, since a tooltip is out of reach of a keyboard or a finger. */
export function InvisibleKey({ text }: { text: string }): JSX.Element | null {
  const found = [...new Set(text.match(INVISIBLE))].slice(0, 5);
  if (found.length === 0) return null;
  return (
    <p class="aside">
      Not visible in print:{' '}
      {found.map((character) => `${codePointOf(character)} (${nameOf(character)})`).join(', ')}.
    </p>
  );
}
