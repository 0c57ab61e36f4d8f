import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Files, Location } from '../../grader/verdict.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { wantsPlainEditor } from '../settings/preferences.ts';
import { useProgress } from '../use-progress.ts';
import type { Draft } from './draft.ts';
import { InvisibleCharacters } from './InvisibleCharacters.tsx';
import { PlainEditor } from './PlainEditor.tsx';
import type { Session } from './session.ts';
import { isGiven, labelOf, tabsOf } from './tabs.ts';

interface Props {
  draft: Draft;
  /** The draft's files as of this render. */
  files: Files;
  given: Files;
  tab: string;
  /** Whether to load an editor. Until then the code is only shown. */
  active: boolean;
  /** Where to put the cursor. Each new object moves it again. */
  target: Location | undefined;
  lines: { fewest: number; most: number };
  onLeave: () => void;
  /** The editor itself has gone to another file, as Go to Definition does. */
  onTab?: (tab: string) => void;
  previewed: string;
  /** The starter's `previewed` file, highlighted when the site was built. */
  children: ComponentChildren;
}

export function Editor({
  draft,
  files,
  given,
  tab,
  active,
  target,
  lines,
  onLeave,
  onTab,
  previewed,
  children,
}: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const [session, setSession] = useState<Session | 'plain'>();
  const { progress, ready } = useProgress();
  const plain = ready && wantsPlainEditor(progress);

  useEffect(() => {
    if (!active || !ready) return undefined;
    if (plain) return setSession('plain');

    let opened: Session | undefined;
    let wanted = true;
    // Monaco measures the font once, so it has to be there first.
    const font = document.fonts.load('13px "JetBrains Mono"').catch(() => undefined);
    Promise.all([import('./session.ts'), font]).then(
      ([{ Session }]) =>
        wanted &&
        host.current &&
        setSession((opened = new Session(host.current, draft, given, onLeave, onTab))),
      () => setSession('plain'),
    );
    return () => {
      wanted = false;
      opened?.dispose();
    };
  }, [active, ready, plain, draft]);

  useLayoutEffect(() => {
    if (typeof session === 'object') session.show(tab);
  }, [session, tab]);

  useLayoutEffect(() => {
    if (typeof session === 'object' && target?.file === tab) session.goTo(target);
  }, [session, target]);

  const text = tabsOf({ files, given })[tab] ?? '';
  const isStarter = tab === previewed && text === draft.starter[tab];
  const longest = Math.max(...Object.values(files).map((file) => file.trimEnd().split('\n').length));

  const editor = (
    <div
      class="editor"
      translate={AS_WRITTEN}
      // An editor shows only the lines that fit, so paper gets this instead.
      data-print={isStarter ? undefined : text}
      style={{ '--lines': Math.min(Math.max(longest, lines.fewest), lines.most) }}
      // Starlight opens its search on Ctrl+K, which starts Monaco's two-key shortcuts.
      onKeyDown={(event) => event.key === 'k' && event.stopPropagation()}
    >
      <div class="editor-preview" hidden={session !== undefined || !isStarter}>
        {children}
      </div>
      {session === undefined && !isStarter && (
        <pre class="listing" tabIndex={0}>
          <code>
            {text.split('\n', lines.most).map((line) => (
              <span class="line">{`${line}\n`}</span>
            ))}
          </code>
        </pre>
      )}
      {session === 'plain' && (
        <PlainEditor
          {...{ area, draft, text, target, onLeave }}
          name={tab}
          label={`${labelOf(tab)}, code editor`}
          readOnly={isGiven(tab)}
        />
      )}
      <div ref={host} class="editor-host" data-open={typeof session === 'object'} />
    </div>
  );
  return (
    <>
      {editor}
      {session === 'plain' && (
        <InvisibleCharacters
          area={area}
          text={text}
          onEdit={isGiven(tab) ? undefined : (next): void => draft.edit(tab, next)}
        />
      )}
    </>
  );
}
