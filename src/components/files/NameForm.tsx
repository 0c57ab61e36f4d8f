import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import type { Done } from './own-files.ts';

interface Props {
  label: string;
  action: string;
  initial: string;
  /** `signal` is aborted if the form is closed, or sent again, first. */
  act: (typed: string, signal: AbortSignal) => Done | Promise<Done>;
  /** Offered while `act` waits for the type checker. */
  actAtOnce?: (typed: string) => Done;
  onDone: (done: Exclude<Done, { refusal: string }>) => void;
  onCancel: () => void;
  children?: ComponentChildren;
}

/** Asks for a file's name. A refusal leaves what was typed in place, to be corrected. */
export function NameForm(props: Props): JSX.Element {
  const { label, action, initial, act, actAtOnce, onDone, onCancel, children } = props;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const acting = useRef<AbortController>();
  const [typed, setTyped] = useState(initial);
  const [state, setState] = useState<'typing' | 'waiting' | { refusal: string }>('typing');
  const refusal = typeof state === 'object' ? state.refusal : undefined;

  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(initial.lastIndexOf('/') + 1, Math.max(0, initial.lastIndexOf('.')));
    return () => acting.current?.abort();
  }, []);

  async function send(how: Props['act']): Promise<void> {
    acting.current?.abort();
    const { signal } = (acting.current = new AbortController());
    setState('waiting');
    const done = await how(typed, signal);
    if (signal.aborted) return;
    if ('name' in done) return onDone(done);
    setState(done);
    input.current?.focus();
  }

  return (
    <form
      class="name-form needs-script"
      aria-label={label}
      onSubmit={(event) => {
        event.preventDefault();
        void send(act);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || event.isComposing) return;
        event.preventDefault();
        onCancel();
      }}
    >
      <label for={`${id}-name`}>{label}</label>
      <input
        ref={input}
        id={`${id}-name`}
        value={typed}
        aria-invalid={refusal !== undefined}
        aria-describedby={`${id}-about`}
        translate={AS_WRITTEN}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        enterkeyhint="done"
        onInput={(event) => {
          acting.current?.abort();
          setTyped(event.currentTarget.value);
          setState('typing');
        }}
      />
      <button type="submit" class="button">
        {action}
      </button>
      <button type="button" class="button quiet" onClick={onCancel}>
        Cancel
      </button>
      <div id={`${id}-about`} class="name-form-about">
        {refusal !== undefined ? (
          <p key="refusal" role="alert">
            {refusal}
          </p>
        ) : state === 'waiting' && actAtOnce ? (
          <p key="waiting" role="status">
            Finding the imports to update…{' '}
            <button type="button" class="link" onClick={() => void send(actAtOnce)}>
              Skip the imports
            </button>
          </p>
        ) : (
          <p key="hint">A .ts or .json file. For a folder, write lib/helpers.ts.</p>
        )}
      </div>
      {children}
    </form>
  );
}
