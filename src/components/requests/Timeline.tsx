import type { JSX } from 'preact';
import type { Exchange } from '../../grader/verdict.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { ExchangeView, summaryOf } from './ExchangeView.tsx';

const MOST_SHOWN = 50;

/** Requests in the order that they were made, each with a bar for when and how long. `openLast` unfolds the last. */
export function Timeline({
  title,
  exchanges,
  openLast,
}: {
  title: string;
  exchanges: Exchange[];
  openLast?: boolean;
}): JSX.Element | null {
  const shown = exchanges.slice(-MOST_SHOWN);
  const [first] = shown;
  if (!first) return null;
  const end = Math.max(...shown.map(({ startedAt, endedAt }) => endedAt ?? startedAt));
  const percent = (time: number): number => (100 * (time - first.startedAt)) / (end - first.startedAt || 1);

  return (
    <div class="timeline">
      <p class="label">
        {title}
        {shown.length < exchanges.length && ` (the last ${MOST_SHOWN} of ${exchanges.length})`}
      </p>
      <ol>
        {shown.map((exchange, i) => {
          const { startedAt, endedAt = end, response, trouble } = exchange;
          const failed = trouble !== undefined || !response || response.status >= 400;
          return (
            <li key={exchange.id}>
              <details open={openLast && i === shown.length - 1}>
                <summary>
                  <span class="exchange-summary" translate={AS_WRITTEN}>
                    {summaryOf(exchange)}
                    {isRetry(exchange, shown[i - 1]) && <small> again</small>}
                  </span>
                  <span class="track" aria-hidden="true">
                    <span
                      data-failed={failed}
                      style={{
                        left: `${Math.min(99, percent(startedAt))}%`,
                        width: `${percent(endedAt) - percent(startedAt)}%`,
                      }}
                    />
                  </span>
                  <span class="aside">at {Math.round(startedAt - first.startedAt)} ms</span>
                </summary>
                <ExchangeView exchange={exchange} />
              </details>
            </li>
          );
        })}
      </ol>
    </div>
  );
}

function isRetry({ request }: Exchange, previous: Exchange | undefined): boolean {
  return (
    request !== undefined &&
    (['method', 'path', 'body'] as const).every((part) => request[part] === previous?.request?.[part])
  );
}
