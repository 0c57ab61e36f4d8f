import type { ComponentChildren, JSX } from 'preact';
import type { Status } from './checklist.ts';
import './checklist.late.css';

interface Props {
  status: Status;
  /** The status in words. It is drawn as a mark, and spelt out where a mark would not say enough. */
  word: string;
  title: ComponentChildren;
  open?: boolean;
  /** Whether this is the failure to look at first. */
  first?: boolean;
  /** Without any, the row does not open. */
  children?: ComponentChildren;
}

/** One line of a list of results. */
export function Row({ status, word, title, open, first, children }: Props): JSX.Element {
  const line = (
    <span class="test-line">
      <span class="test-status">{word}</span> <span class="test-name">{title}</span>
      {status !== 'passed' && status !== 'failed' && <small aria-hidden="true">{word}</small>}
    </span>
  );
  return (
    <li data-status={status} data-first-failure={first || undefined}>
      {children ? (
        <details open={open}>
          <summary>{line}</summary>
          <div class="row-body">{children}</div>
        </details>
      ) : (
        line
      )}
    </li>
  );
}
