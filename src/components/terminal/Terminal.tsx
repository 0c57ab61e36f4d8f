import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Start } from '../../grader/app.ts';
import { loadCode } from '../load-code.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { explainFault } from '../results/activity.ts';
import { FaultNotice } from '../results/FaultNotice.tsx';
import type { DiskDraft } from './disk-draft.ts';
import type { TerminalSession } from './session.ts';

interface Props {
  start: Start;
  disk: DiskDraft;
  /** Command lines to offer. */
  commands: string[];
  /** Whether to load the terminal yet. */
  active: boolean;
}

export function Terminal({ start, disk, commands, active }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const exit = useRef<HTMLParagraphElement>(null);
  const [session, setSession] = useState<TerminalSession>();
  const [fault, setFault] = useState<ReturnType<typeof explainFault>>();
  const [tries, setTries] = useState(0);
  const [busy, onBusy] = useState(false);
  const [summary, onFinish] = useState('');

  useEffect(() => {
    if (!active) return undefined;
    let opened: TerminalSession | undefined;
    const listener = { onBusy, onFinish, onLeave: () => exit.current?.focus() };
    const font = document.fonts.load('13px "JetBrains Mono"').catch(() => undefined);
    Promise.all([loadCode('the terminal', () => import('./session.ts')), font]).then(
      ([{ TerminalSession }]) => {
        setFault(undefined);
        if (host.current) setSession((opened = new TerminalSession(host.current, start, disk, listener)));
      },
      (error: unknown) => setFault(explainFault(error, () => setTries(tries + 1))),
    );
    return () => opened?.dispose();
  }, [active, tries]);

  return (
    <section
      class="terminal-panel needs-script"
      aria-label="Terminal"
      data-terminal={busy ? 'busy' : 'idle'}
      data-pagefind-ignore
    >
      <div class="toolbar">
        <p class="label">Terminal</p>
        {commands.map((command) => (
          <button
            type="button"
            class="command"
            aria-label={`Try ${command}`}
            translate={AS_WRITTEN}
            disabled={!session}
            aria-disabled={busy}
            onClick={() => session?.enter(command)}
          >
            {command}
          </button>
        ))}
      </div>
      {fault && <FaultNotice {...fault} />}
      <div class="terminal-screen" translate={AS_WRITTEN} onKeyDown={(event) => event.stopPropagation()}>
        <div ref={host} />
      </div>
      <div class="toolbar terminal-foot">
        <p ref={exit} class="aside" tabIndex={-1}>
          Lines marked <span class="stderr">!</span> went to stderr. Ctrl+C interrupts, Ctrl+D ends the input,
          Tab completes. Escape, then Tab, leaves.
        </p>
        <button type="button" class="button quiet" disabled={!busy} onClick={() => session?.interrupt()}>
          Ctrl+C
        </button>
        <button type="button" class="button quiet" disabled={!busy} onClick={() => session?.kill()}>
          Kill
        </button>
      </div>
      <p class="sr-only" role="log">
        {busy ? '' : summary}
      </p>
    </section>
  );
}
