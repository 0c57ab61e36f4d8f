import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Change, changesBetween } from '../../progress/changes.ts';
import { calendarDay } from '../../progress/clock.ts';
import { exportText, ImportError, readExport } from '../../progress/export-file.ts';
import type { Snapshot } from '../../progress/format.ts';
import { exportNote, LAST_EXPORT } from '../../progress/last-export.ts';
import { merge } from '../../progress/merge.ts';
import type { Trouble } from '../../progress/store.ts';
import { plural } from '../plural.ts';
import { saveFile } from '../save-file.ts';
import { store } from '../store.ts';
import { nameOf } from './names.ts';

const MOST_NAMES = 8;

const SENTENCES: Record<Change, (count: number, names: string) => string> = {
  pass: (count, names) => `${plural(count, 'exercise')} newly passed: ${names}.`,
  attempts: (count, names) => `Attempts or hints added to ${plural(count, 'exercise')}: ${names}.`,
  newDraft: (count, names) => `${plural(count, 'new draft')}: ${names}.`,
  laterDraft: (_, names) =>
    `The file’s draft is later, and goes in the editor. Yours is set aside: ${names}.`,
  otherDraft: (_, names) => `Your draft stays in the editor, and the file’s is set aside: ${names}.`,
  answers: (count) => `Answers added to ${plural(count, 'question')}.`,
  scores: (count) => `Scores added to ${plural(count, 'checkpoint')}.`,
  other: () => 'Your place in the course and the code of recent attempts are brought up to date.',
};

const REFUSALS: Record<Trouble['cause'], string> = {
  full: 'There is not enough room in this browser’s storage.',
  denied: 'This browser is not letting the course use its storage.',
  newer: 'Some of your progress was written by a newer version of the course. Reload, and try again.',
  damaged: 'This browser’s storage is damaged.',
};

function exportProgress(): void {
  const [snapshot, now] = [store.snapshot(), Date.now()];
  const name = `groundwork-progress-${calendarDay(now).toISOString().slice(0, 10)}.json`;
  saveFile(name, new Blob([exportText(snapshot, now)], { type: 'application/json' }));
  store.update('setting', LAST_EXPORT, () => exportNote(snapshot, now));
}

/** Export, and Import with its preview. */
export function Transfer({ titles, ready }: { titles: Record<string, string>; ready: boolean }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const [incoming, setIncoming] = useState<Snapshot>();
  const [message, setMessage] = useState<{ done?: string; refused?: string }>({});

  async function open(file: File): Promise<void> {
    setIncoming(undefined);
    setMessage({});
    try {
      setIncoming(await readExport(file));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      setMessage({ refused: error.message });
    }
  }

  function close(merged?: Snapshot): void {
    const cause = merged && store.writeAll(merged);
    if (merged) setMessage(cause ? { refused: REFUSALS[cause] } : { done: 'Imported.' });
    setIncoming(undefined);
    opener.current?.focus();
  }

  return (
    <section class="transfer" aria-label="Export and import">
      <div class="actions">
        <button type="button" class="button" disabled={!ready} onClick={exportProgress}>
          Export
        </button>
        <button
          ref={opener}
          type="button"
          class="button"
          disabled={!ready}
          onClick={() => picker.current?.click()}
        >
          Import…
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            // Emptied, so that choosing the same file again is a change too.
            if (file) void open(file).finally(() => (currentTarget.value = ''));
          }}
        />
        <p role="status" class="headline" data-tone="good">
          {message.done}
        </p>
      </div>
      {message.refused && (
        <p class="notice" role="alert">
          {message.refused} Nothing has been changed.
        </p>
      )}
      {incoming && <Preview incoming={incoming} titles={titles} onClose={close} />}
    </section>
  );
}

interface PreviewProps {
  incoming: Snapshot;
  titles: Record<string, string>;
  onClose: (merged?: Snapshot) => void;
}

function Preview({ incoming, titles, onClose }: PreviewProps): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  const mine = store.snapshot();
  const changes = [...changesBetween(mine, merge(mine, incoming))];

  function list(ids: string[]): string {
    const names = ids.slice(0, MOST_NAMES).map((id) => nameOf(id, titles));
    return names.join(', ') + (ids.length > MOST_NAMES ? ` and ${ids.length - MOST_NAMES} more` : '');
  }

  return (
    <div
      ref={panel}
      class="preview panel"
      tabIndex={-1}
      role="group"
      aria-label="What the import will change"
    >
      <p>
        {changes.length > 0
          ? 'Merging this file will make these changes. No pass or draft is lost.'
          : 'You already have everything that is in this file.'}
      </p>
      <ul hidden={changes.length === 0}>
        {changes.map(([change, ids]) => (
          <li>{SENTENCES[change](ids.length, list(ids))}</li>
        ))}
      </ul>
      <div class="actions">
        {changes.length > 0 && (
          <button
            type="button"
            class="button primary"
            onClick={() => onClose(merge(store.snapshot(), incoming))}
          >
            Merge
          </button>
        )}
        <button type="button" class="button" onClick={() => onClose()}>
          {changes.length > 0 ? 'Cancel' : 'Close'}
        </button>
      </div>
    </div>
  );
}
