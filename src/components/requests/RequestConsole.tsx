import type { JSX } from 'preact';
import { useEffect, useMemo, useReducer } from 'preact/hooks';
import { toCurl, withCookies } from '../../requests/request.ts';
import type { Draft } from '../editor/draft.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { Output } from '../results/Output.tsx';
import type { Runnable } from '../workbench/use-program.ts';
import { ExchangeView, summaryOf } from './ExchangeView.tsx';
import { RequestForm } from './RequestForm.tsx';
import { ServerSession, type ServerState } from './server-session.ts';

interface Props {
  draft: Draft;
  program: Runnable;
  requests: string[];
  ready: boolean;
}

const STATES: Record<ServerState, (port: number) => string> = {
  stopped: () => 'Not running',
  starting: () => 'Starting…',
  listening: (port) => `Listening on port ${port}`,
  closing: () => 'No longer listening',
};

export function RequestConsole({ draft, program, requests, ready }: Props): JSX.Element {
  const [, render] = useReducer<number, void>((count) => count + 1, 0);
  const session = useMemo(() => new ServerSession(program.start, draft, program.disk, render), [program]);
  useEffect(() => () => session.kill(), [session]);

  const { state, port, exchanges, log, jar } = session;
  const cookies = jar.list();
  const stopped = state === 'stopped';

  return (
    <section
      class="request-console needs-script"
      aria-label="Request console"
      data-server={state}
      data-pagefind-ignore
    >
      <div class="toolbar">
        <p class="label">Server</p>
        <p class="server-state" role="status">
          {STATES[state](port)}
        </p>
        <span class="spacer" />
        <button type="button" class="button" disabled={!ready} onClick={() => session.start()}>
          {stopped ? 'Start server' : 'Restart'}
        </button>
        <button type="button" class="button quiet" disabled={stopped} onClick={() => session.terminate()}>
          Send SIGTERM
        </button>
        <button type="button" class="button quiet" disabled={stopped} onClick={() => session.kill()}>
          Kill
        </button>
      </div>

      <RequestForm
        presets={requests}
        disabled={!ready}
        onSend={(request, name) => void session.send(request, name)}
        asCurl={(request) => toCurl(withCookies(request, jar.headerFor(request.path)), port)}
      />

      <div class="results" data-empty={exchanges.length + log.length === 0}>
        <p class="sr-only" role="status">
          {exchanges[0] && (
            <span key={exchanges[0].id}>
              {[summaryOf(exchanges[0]), ...(exchanges[0].cookieNotes ?? [])].join('. ')}
            </span>
          )}
        </p>
        {exchanges.length > 0 && (
          <ol class="exchanges" aria-label="Requests, newest first">
            {exchanges.map((exchange, i) => (
              <li key={exchange.id}>
                <details open={i === 0}>
                  <summary class="exchange-summary" translate={AS_WRITTEN}>
                    {exchange.name && <span class="request-name">{exchange.name}: </span>}
                    {summaryOf(exchange)}
                  </summary>
                  <ExchangeView exchange={exchange} />
                  {exchange.cookieNotes?.map((note) => (
                    <p class="cookie-note stderr">{note}</p>
                  ))}
                </details>
              </li>
            ))}
          </ol>
        )}
        {cookies.length > 0 && (
          <section aria-label="Cookie jar">
            <div class="results-head">
              <p class="label">Cookie jar</p>
              <button type="button" class="button quiet" onClick={() => session.clearCookies()}>
                Empty the jar
              </button>
            </div>
            <Output chunks={cookies.map(({ source }) => ({ stream: 'stdout', text: `${source}\n` }))} />
          </section>
        )}
        {log.length > 0 && (
          <section class="server-log" aria-label="Server log">
            <p class="label">Server log</p>
            <Output chunks={log} />
          </section>
        )}
      </div>
    </section>
  );
}
