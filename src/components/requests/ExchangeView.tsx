import type { JSX } from 'preact';
import type { Exchange, HttpMessage } from '../../grader/verdict.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { formatBody } from './format-body.ts';

export function summaryOf({ request, response, trouble }: Exchange): string {
  const asked = request ? `${request.method} ${request.path}` : 'Request';
  const answer = response ? `${response.status} ${response.statusText}` : undefined;
  return `${asked} → ${[answer, trouble].filter(Boolean).join(', then: ') || 'waiting…'}`;
}

/** A request and its response as they crossed the wire. A body is only ever shown as text. */
export function ExchangeView({
  exchange: { request, response, trouble },
}: {
  exchange: Exchange;
}): JSX.Element {
  return (
    <div class="exchange" translate={AS_WRITTEN}>
      {request && (
        <Message label="Request" line={`${request.method} ${request.path} HTTP/1.1`} message={request} />
      )}
      {response && (
        <Message
          label="Response"
          line={`HTTP/1.1 ${response.status} ${response.statusText}`}
          message={response}
        />
      )}
      {trouble && <p class="stderr">{trouble}.</p>}
    </div>
  );
}

function Message({
  label,
  line,
  message,
}: {
  label: string;
  line: string;
  message: HttpMessage;
}): JSX.Element {
  const { headers, body, bytes, cut, compression } = message;
  return (
    <div>
      <p class="label">{label}</p>
      <pre class="output" tabIndex={0}>
        {`${line}\n`}
        <span class="shell">{headers.map((header) => `${header.join(': ')}\n`).join('')}</span>
        {body !== '' && `\n${formatBody(message)}`}
      </pre>
      {compression && bytes > 0 && (
        <p class="aside">
          This body is compressed ({compression}), so it is not shown. It has {bytes.toLocaleString('en')}{' '}
          bytes.
        </p>
      )}
      {cut && (
        <p class="aside">Only the start of this body is shown. It has {bytes.toLocaleString('en')} bytes.</p>
      )}
    </div>
  );
}
