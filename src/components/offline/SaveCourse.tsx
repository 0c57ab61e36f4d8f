import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Missing, Refusal } from '../../offline/release.ts';
import { megabytes } from '../megabytes.ts';
import { ask, register } from './ask.ts';

const BATCH = 12;

const REFUSALS: Record<Refusal, string> = {
  network: 'The download stopped. Check your connection, and try again: what has arrived is kept.',
  changed: 'The course has been updated since you opened it. Accept the update, and then try again.',
  full: 'There is not enough room in this browser’s storage.',
};

const sizeOf = (files: Missing['files']): number => files.reduce((sum, [, bytes]) => sum + bytes, 0);

export function SaveCourse(): JSX.Element {
  const [missing, setMissing] = useState<Missing | 'unavailable'>();
  const [saving, setSaving] = useState(false);
  const [refusal, setRefusal] = useState<Refusal>();

  useEffect(() => {
    void register().then(async (registration) =>
      setMissing(registration ? await ask<Missing>({ ask: 'missing' }) : 'unavailable'),
    );
  }, []);

  async function save({ files, total }: Missing): Promise<void> {
    setSaving(true);
    setRefusal(undefined);
    // Asks the browser not to clear the site's storage when it is short of room.
    void navigator.storage.persist().catch(() => undefined);
    let refused: Refusal | undefined;
    for (let left = files; left.length > 0 && !refused; left = left.slice(BATCH)) {
      setMissing({ files: left, total });
      refused = await ask({ ask: 'keep', paths: left.slice(0, BATCH).map(([path]) => path) });
    }
    if (refused === 'changed') void register().then((registration) => registration?.update());
    setMissing(await ask<Missing>({ ask: 'missing' }));
    setRefusal(refused);
    setSaving(false);
  }

  const known = typeof missing === 'object' ? missing : undefined;
  const left = sizeOf(known?.files ?? []);
  return (
    <section id="offline">
      <h2>Offline</h2>
      {missing === 'unavailable' ? (
        <p>
          The course cannot be saved here.{' '}
          {isSecureContext
            ? 'That needs a browser window that allows service workers.'
            : 'Browsers allow that only over HTTPS or on localhost, and this site is on plain http. Your progress is still kept.'}
        </p>
      ) : (
        <p>
          The pages and tools that you have used already work offline. You can also save everything, including
          the editor and both databases.
        </p>
      )}
      <div class="actions">
        {known && left > 0 && (
          <button
            type="button"
            class="button primary"
            aria-disabled={saving}
            onClick={() => saving || void save(known)}
          >
            {saving ? 'Saving…' : `Save the whole course (${megabytes(left)} MB)`}
          </button>
        )}
        <p role="status" class="headline" data-tone="good">
          {known && left === 0 && `The whole course is saved (${megabytes(known.total)} MB).`}
        </p>
      </div>
      {known && saving && (
        <label class="aside">
          Saved {megabytes(known.total - left)} of {megabytes(known.total)} MB
          <progress value={known.total - left} max={known.total} />
        </label>
      )}
      {refusal && (
        <p class="notice" role="alert">
          {REFUSALS[refusal]}
        </p>
      )}
    </section>
  );
}
