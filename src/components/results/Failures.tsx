import type { JSX } from 'preact';
import type { Diagnostic, Failure } from '../../grader/verdict.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { Diff } from './Diff.tsx';
import { LineLink } from './links.tsx';
import { Output } from './Output.tsx';

export function FailureView({ failure }: { failure: Failure }): JSX.Element {
  const { message, location, expected, received, diff, detail } = failure;
  return (
    <div class="failure">
      <p class="failure-message" translate={AS_WRITTEN}>
        {message.replace(' // Object.is equality', '')}
      </p>
      {location && (
        <p>
          <LineLink location={location} />
        </p>
      )}
      {diff !== undefined && <Diff lines={diff.split('\n')} minus="Expected" plus="Received" />}
      {diff === undefined && expected !== undefined && (
        <dl class="values">
          <dt>Expected</dt>
          <dd class="minus" translate={AS_WRITTEN}>
            {expected}
          </dd>
          <dt>Received</dt>
          <dd class="plus" translate={AS_WRITTEN}>
            {received}
          </dd>
        </dl>
      )}
      {expected !== undefined && expected === received && (
        <p class="aside">
          These print alike, but are not the same object, or differ in something that is not printed.
        </p>
      )}
      {detail !== undefined && (
        <details>
          <summary>The whole error</summary>
          <Output chunks={[{ stream: 'stderr', text: detail }]} />
        </details>
      )}
    </div>
  );
}

export function FailureCard({
  title,
  failures,
}: {
  title?: string;
  failures: Failure[];
}): JSX.Element | null {
  if (failures.length === 0) return null;
  return (
    <div class="card">
      {title && <p class="card-title">{title}</p>}
      {failures.map((failure) => (
        <FailureView failure={failure} />
      ))}
    </div>
  );
}

export function Diagnostics({ title, items }: { title: string; items: Diagnostic[] }): JSX.Element {
  return (
    <FailureCard title={title} failures={items.map((item) => ({ message: item.message, location: item }))} />
  );
}
