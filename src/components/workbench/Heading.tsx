import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  title: string;
  minutes: number | undefined;
  passed: boolean;
  ready: boolean;
  full: boolean;
  onFull: (full: boolean) => void;
}

export function Heading({ title, minutes, passed, ready, full, onFull }: Props): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const wasFull = useRef(false);

  // Escape on a splitter leaves the full window, and the splitter goes with it.
  useLayoutEffect(() => {
    if (wasFull.current && document.activeElement === document.body)
      button.current?.focus({ preventScroll: true });
    wasFull.current = full;
  }, [full]);

  return (
    <header class="workbench-head">
      <div>
        <p class="eyebrow">Exercise{minutes && ` · about ${minutes} min`}</p>
        <h3>{title}</h3>
      </div>
      {passed && <span class="badge">Passed</span>}
      <button
        ref={button}
        type="button"
        class="button quiet needs-script"
        disabled={!ready}
        onClick={() => onFull(!full)}
      >
        {full ? 'Exit full window' : 'Full window'}
      </button>
    </header>
  );
}
