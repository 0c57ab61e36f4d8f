import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Snapshot } from '../../progress/format.ts';
import { exportStanding } from '../../progress/last-export.ts';
import { showMoment } from '../show-time.ts';
import { askToKeep, canAskToKeep, KEEP_STORAGE } from '../site/keep-storage.ts';
import './safekeeping.css';

type Keeping = 'checking' | 'agreed' | 'refused' | 'unanswered' | 'unasked' | 'insecure' | 'unable';

const RISK =
  'It may clear your work if the disk runs low, and Safari does so after seven days of browsing without a click or tap on this site.';

const WORDS: Record<Keeping, [fact: string, meaning: string]> = {
  checking: ['Checking…', ''],
  agreed: [
    'This browser has agreed to keep your work.',
    'It will not clear it to make room. Clearing this site’s data, or closing a private window, still erases it, and Safari may after seven days of browsing without a click or tap here.',
  ],
  refused: [
    'This browser has not agreed to keep your work.',
    `${RISK} Firefox leaves the choice to you. Chrome and Edge decide for themselves, and may agree once you have bookmarked the course or used it more.`,
  ],
  unanswered: [
    'This browser was asked to keep your work, and has not answered.',
    `Look for its question by the address bar. ${RISK}`,
  ],
  unasked: [
    'This browser has not been asked to keep your work.',
    `The course asks when you next edit, submit or answer something. ${RISK}`,
  ],
  insecure: [
    'This browser cannot be asked to keep your work.',
    `That needs HTTPS or localhost, and this is plain http. ${RISK}`,
  ],
  unable: ['This browser cannot be asked to keep your work.', RISK],
};

/** The browser has the last word, since a learner can give or withdraw the permission in its settings. */
async function keepingAfter(answer: unknown): Promise<Keeping> {
  if (!canAskToKeep()) return isSecureContext ? 'unable' : 'insecure';
  if (await navigator.storage.persisted().catch(() => false)) return 'agreed';
  if (answer === undefined) return 'unasked';
  return answer === 'unanswered' ? 'unanswered' : 'refused';
}

/** How safe the learner's work is: whether the browser will keep it, and whether there is a copy. */
export function Safekeeping({ snapshot, ready }: { snapshot: Snapshot; ready: boolean }): JSX.Element {
  const [keeping, setKeeping] = useState<Keeping>('checking');
  const [asked, setAsked] = useState(0);
  const answer = snapshot.setting.get(KEEP_STORAGE)?.value;
  useEffect(() => {
    let current = ready;
    void keepingAfter(answer).then((found) => current && setKeeping(found));
    return () => void (current = false);
  }, [ready, answer, asked]);

  const [fact, meaning] = WORDS[keeping];
  const mayAsk = keeping === 'unasked' || keeping === 'refused' || keeping === 'unanswered';
  return (
    <section class="safekeeping panel" aria-label="How safe your work is">
      <div data-keeping={keeping} data-safe={keeping === 'checking' ? undefined : keeping === 'agreed'}>
        <div role="status">
          <p class="fact">{fact}</p>
          <p class="aside">{meaning}</p>
          {asked > 0 && keeping === 'refused' && <p key={asked}>Asked just now, and it said no.</p>}
        </div>
        {mayAsk && (
          <button
            type="button"
            class="button"
            onClick={() => void askToKeep().then(() => setAsked((times) => times + 1))}
          >
            {keeping === 'unasked' ? 'Ask now' : 'Ask again'}
          </button>
        )}
      </div>
      <LastExport snapshot={snapshot} ready={ready} />
    </section>
  );
}

function LastExport({ snapshot, ready }: { snapshot: Snapshot; ready: boolean }): JSX.Element {
  const { at, hasNewerWork } = exportStanding(snapshot);
  const [ifNewer, otherwise] =
    at === undefined
      ? ['Export your work to have a copy that no browser can clear.', 'There is no work to lose yet.']
      : ['You have newer work that is not in that file.', 'Your work has not changed since.'];
  return (
    <div data-safe={ready && (hasNewerWork || at !== undefined) ? !hasNewerWork : undefined}>
      <div role="status">
        <p class="fact">Last export: {ready ? `${at === undefined ? 'never' : showMoment(at)}.` : '…'}</p>
        <p class="aside">{ready && (hasNewerWork ? ifNewer : otherwise)}</p>
      </div>
    </div>
  );
}
