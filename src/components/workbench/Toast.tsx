import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import './toast.late.css';

type Tone = 'done' | 'trouble';
export type Say = (text: string, tone: Tone) => void;

interface Said {
  text: string;
  tone: Tone;
  /** Counts what the page has said, so that the same words twice are announced twice. */
  turn: number;
}

const SHOWN_MS: Record<Tone, number> = { done: 4_000, trouble: 12_000 };

let turns = 0;
/** Every editor's toast has the same place, so the one on show makes way for the next. */
let hideLast: (() => void) | undefined;

export function useToast(): [Said | undefined, Say] {
  const [said, setSaid] = useState<Said>();
  return [said, (text, tone) => setSaid({ text, tone, turn: ++turns })];
}

/** A line that floats at the foot of the window for a while, so that it is seen from anywhere and moves nothing. */
export function Toast({ said }: { said: Said | undefined }): JSX.Element {
  const [hidden, setHidden] = useState<Said>();
  useEffect(() => {
    if (!said) return undefined;
    const hide = (): void => setHidden(said);
    hideLast?.();
    hideLast = hide;
    const timer = setTimeout(hide, SHOWN_MS[said.tone]);
    return () => clearTimeout(timer);
  }, [said]);

  // Always in the page: a live region that arrives with its text is often not announced.
  return (
    <div class="toast" aria-live="polite">
      {said?.text && (
        <p key={said.turn} data-tone={said.tone} data-over={said === hidden || undefined}>
          {said.text}
        </p>
      )}
    </div>
  );
}
