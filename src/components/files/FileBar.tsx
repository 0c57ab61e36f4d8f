import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isGiven, labelOf } from '../editor/tabs.ts';
import { IconButton } from '../IconButton.tsx';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { Tabs } from '../Tabs.tsx';
import type { Say } from '../workbench/Toast.tsx';
import { DeletedList, DeletedNotice } from './DeletedFiles.tsx';
import './files.late.css';
import { NameForm } from './NameForm.tsx';
import type { Done, OwnFiles } from './own-files.ts';

interface Props {
  own: OwnFiles;
  tabs: string[];
  tab: string;
  ready: boolean;
  onChoose: (tab: string) => void;
  /** Opens a file with the cursor in it. */
  onEnter: (tab: string) => void;
  say: Say;
}

type Doing = { kind: 'adding' } | { kind: 'renaming' | 'deleted'; name: string };

/** An exercise's tabs, with the means to add, rename and delete files. */
export function FileBar({ own, tabs, tab, ready, onChoose, onEnter, say }: Props): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  const [doing, setDoing] = useState<Doing>();
  const [returns, setReturns] = useState(0);
  const isOwn = ready && own.names.includes(tab);
  const deleted = doing?.kind === 'deleted' && own.deleted.findLast(({ name }) => name === doing.name);

  // After the render, by when a renamed file has its tab.
  useLayoutEffect(() => {
    if (returns > 0) bar.current?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }, [returns]);

  function close(): void {
    setDoing(undefined);
    setReturns((count) => count + 1);
  }
  function finish(done: Done): void {
    if ('refusal' in done) return say(done.refusal, 'trouble');
    onChoose(done.name);
    say(done.said, done.isTrouble ? 'trouble' : 'done');
    close();
  }
  function rename(): void {
    setDoing({ kind: 'renaming', name: tab });
  }
  function remove(): void {
    own.delete(tab);
    onChoose(tabs[tabs.indexOf(tab) - 1] ?? '');
    setDoing({ kind: 'deleted', name: tab });
  }
  function onKeyDown(event: TargetedKeyboardEvent<HTMLDivElement>): void {
    // A Mac's Delete key is Backspace, which deletes a file together with Cmd.
    const key = event.key === 'Backspace' && event.metaKey ? 'Delete' : event.key;
    const action = { F2: rename, Delete: remove }[key];
    if (!action || event.repeat || !isOnTab(event)) return;
    event.preventDefault();
    if (isOwn) action();
    else say(`The exercise needs ${labelOf(tab)}, so it cannot be renamed or deleted.`, 'trouble');
  }

  return (
    <>
      <div
        ref={bar}
        class="file-bar"
        onKeyDown={onKeyDown}
        onDblClick={(event) => isOwn && isOnTab(event) && rename()}
      >
        <Tabs
          label="Files"
          tabs={tabs.map((name) => ({ id: name, label: <TabLabel tab={name} /> }))}
          current={tab}
          onChoose={onChoose}
        />
        {isOwn && <IconButton icon="rename" label={`Rename ${tab}`} shortcut="F2" onClick={rename} />}
        {/* The second click of a double-click would find the next file under the pointer. */}
        {isOwn && (
          <IconButton
            icon="delete"
            label={`Delete ${tab}`}
            onClick={({ detail }) => detail < 2 && remove()}
          />
        )}
        {ready && (
          <IconButton icon="add" label="New file" labelled onClick={() => setDoing({ kind: 'adding' })} />
        )}
      </div>
      {doing?.kind === 'adding' && (
        <NameForm
          key="adding"
          label="Name of the new file"
          action="Create"
          initial=""
          act={(typed) => own.add(typed)}
          onDone={({ name, said }) => {
            setDoing(undefined);
            say(said, 'done');
            onEnter(name);
          }}
          onCancel={close}
        >
          <DeletedList files={own.deleted} onChoose={(file) => finish(own.undelete(file))} />
        </NameForm>
      )}
      {doing?.kind === 'renaming' && (
        <NameForm
          key={doing.name}
          label={`New name for ${doing.name}`}
          action="Rename"
          initial={doing.name}
          act={(typed, signal) => own.rename(doing.name, typed, signal)}
          actAtOnce={(typed) => own.renameAlone(doing.name, typed)}
          onDone={finish}
          onCancel={close}
        />
      )}
      {deleted && (
        <DeletedNotice file={deleted} onUndo={() => finish(own.undelete(deleted))} onDismiss={close} />
      )}
    </>
  );
}

function isOnTab({ target }: Event): boolean {
  return target instanceof Element && target.closest('[role=tab]') !== null;
}

function TabLabel({ tab }: { tab: string }): JSX.Element {
  return (
    <>
      <span class="file-name" translate={AS_WRITTEN}>
        {labelOf(tab)}
      </span>
      {isGiven(tab) && <small> read-only</small>}
    </>
  );
}
