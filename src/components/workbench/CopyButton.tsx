import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { copyText } from '../copy-text.ts';

/** Selecting a whole file with a finger is hard work. */
export function CopyButton({
  text,
  onDone,
}: {
  text: string;
  onDone: (trouble: string | undefined) => void;
}): JSX.Element {
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    if (await copyText(text)) {
      setCopied(text);
      onDone(undefined);
    } else {
      onDone('This browser did not allow copying. Select the code and copy it from there.');
    }
  }
  return (
    <button type="button" class="button quiet" aria-live="polite" onClick={() => void copy()}>
      {copied === text ? 'Copied' : 'Copy all'}
    </button>
  );
}
