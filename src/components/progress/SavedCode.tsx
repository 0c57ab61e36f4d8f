/** Code that the learner wrote earlier, to read and to put back in the editor. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { canonical } from '../../progress/canonical.ts';
import type { Submission } from '../../progress/history.ts';
import { withDiscarded, withRestored, type Work } from '../../progress/set-aside.ts';
import { tabsOf } from '../editor/tabs.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { showMoment } from '../show-time.ts';
import { store } from '../store.ts';

const RESTORED = 'Restored. Any draft that it replaced is under “Drafts set aside”.';

function restore(id: string, work: Work): void {
  store.update('draft', id, (draft) => withRestored(draft, work, Date.now()));
}

export function Attempts({
  id,
  url,
  submissions,
}: {
  id: string;
  url: string;
  submissions: Submission[];
}): JSX.Element {
  const [restored, setRestored] = useState<number>();
  return (
    <div>
      {submissions.toReversed().map((submission) => (
        <SavedCode
          key={submission.at}
          summary={`${showMoment(submission.at)}: ${submission.verdict.replace('-', ' ')}`}
          work={submission}
        >
          <button
            type="button"
            class="button"
            onClick={() => {
              restore(id, submission);
              setRestored(submission.at);
            }}
          >
            Restore
          </button>
          <p role="status" class="aside">
            {restored === submission.at && (
              <>
                {RESTORED} <a href={url}>Open the exercise</a>
              </>
            )}
          </p>
        </SavedCode>
      ))}
    </div>
  );
}

export function SetAside({ id, name, others }: { id: string; name: string; others: Work[] }): JSX.Element {
  const [said, say] = useState('');
  function discard(work: Work): void {
    if (confirm(`Discard this draft of “${name}”? It cannot be brought back.`))
      store.update('draft', id, (draft) => draft && withDiscarded(draft, work));
  }
  return (
    <div data-set-aside={id}>
      {others.map((work, i) => (
        <SavedCode
          key={canonical(work)}
          summary={others.length > 1 ? `${name}, draft ${i + 1}` : name}
          work={work}
        >
          <button
            type="button"
            class="button"
            onClick={() => {
              restore(id, work);
              say(RESTORED);
            }}
          >
            Restore
          </button>
          <button type="button" class="button quiet" onClick={() => discard(work)}>
            Discard
          </button>
        </SavedCode>
      ))}
      <p role="status" class="aside">
        {said}
      </p>
    </div>
  );
}

function SavedCode({
  summary,
  work,
  children,
}: {
  summary: string;
  work: Work;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <details class="saved-code panel">
      <summary>{summary}</summary>
      {Object.entries(tabsOf({ files: work.files, given: {} })).map(([name, text]) => (
        <div translate={AS_WRITTEN}>
          <p class="file-name">{name}</p>
          <pre class="listing" tabIndex={0}>
            {text}
          </pre>
        </div>
      ))}
      <div class="toolbar">{children}</div>
    </details>
  );
}
