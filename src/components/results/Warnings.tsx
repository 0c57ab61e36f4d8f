import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Advice } from '../../grader/advice/advice.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { plural } from '../plural.ts';
import type { Activity } from './activity.ts';
import { ApplyFix } from './ApplyFix.tsx';
import { LineLink } from './links.tsx';
import './warnings.late.css';

/** More than these are folded away, so that the tests stay in sight. */
const SHOWN = 3;

/** What ran here, and `node` would refuse. */
export function Warnings({ activity }: { activity: Activity }): JSX.Element | null {
  const warnings = useWarnings(activity);
  if (warnings.length === 0) return null;
  const rest = warnings.slice(SHOWN);
  return (
    <div class="warnings" role="group" aria-label="Warnings">
      <p class="warnings-title">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.01" />
        </svg>
        <span>
          <strong>Node would refuse this code.</strong>{' '}
          {activity.kind === 'graded'
            ? 'That does not change your result, but'
            : 'This page is more lenient, but'}{' '}
          it matters once you run it with <code translate={AS_WRITTEN}>node</code> yourself.
        </span>
      </p>
      <List warnings={warnings.slice(0, SHOWN)} />
      {rest.length > 0 && (
        <details>
          <summary>{plural(rest.length, 'more warning')}</summary>
          <List warnings={rest} />
        </details>
      )}
    </div>
  );
}

function List({ warnings }: { warnings: Advice[] }): JSX.Element {
  return (
    <ul>
      {warnings.map((warning) => (
        <li>
          <p>
            {warning.message
              .split('`')
              .map((part, i) => (i % 2 === 0 ? part : <code translate={AS_WRITTEN}>{part}</code>))}
          </p>
          <p class="warning-actions">
            <LineLink location={warning} />
            {warning.fix && <ApplyFix file={warning.file} fix={warning.fix} />}
          </p>
        </li>
      ))}
    </ul>
  );
}

/** A verdict comes with its warnings. Those of a Run follow it. */
function useWarnings(activity: Activity): Advice[] {
  const [late, setLate] = useState<{ activity: Activity; warnings: Advice[] }>();
  useEffect(() => {
    if (activity.kind !== 'ran') return undefined;
    let isShown = true;
    void activity.warnings?.then((warnings = []) => isShown && setLate({ activity, warnings }));
    return () => void (isShown = false);
  }, [activity]);

  if (activity.kind === 'graded') return activity.report.warnings ?? [];
  return late?.activity === activity ? late.warnings : [];
}
