import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { currentFiles, isEdited } from '../../progress/draft.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { Tabs } from '../Tabs.tsx';
import { InvisibleCharacters } from '../editor/InvisibleCharacters.tsx';
import { PlainEditor } from '../editor/PlainEditor.tsx';
import { useProgress } from '../use-progress.ts';
import type { DiskDraft } from './disk-draft.ts';

const LINES = { fewest: 2, most: 14 };

/** The files in the program's working directory, to read and to edit. */
export function DiskFiles({ disk }: { disk: DiskDraft }): JSX.Element | null {
  const { progress, ready } = useProgress();
  const area = useRef<HTMLTextAreaElement>(null);
  const [chosen, choose] = useState('');
  const record = progress.read('draft', disk.id);
  const files = currentFiles(record, disk.starter);
  const edited = isEdited(record, disk.starter);
  const names = Object.keys(files);
  const name = names.includes(chosen) ? chosen : names[0];
  if (name === undefined && !edited && !record?.beforeReset) return null;

  const text = files[name ?? ''] ?? '';
  const lines = Math.min(Math.max(text.trimEnd().split('\n').length, LINES.fewest), LINES.most);
  return (
    <section class="disk-files" aria-label="Files on the disk" data-pagefind-ignore>
      <div class="toolbar">
        <p class="label">On disk</p>
        {name !== undefined && (
          <Tabs
            label="Files on the disk"
            tabs={names.map((id) => ({
              id,
              label: (
                <span class="file-name" translate={AS_WRITTEN}>
                  {id}
                </span>
              ),
            }))}
            current={name}
            onChoose={choose}
          />
        )}
        <span class="spacer" />
        {(edited || record?.beforeReset) && (
          <button
            type="button"
            class="button quiet"
            onClick={() => (edited ? disk.reset() : disk.undoReset())}
          >
            {edited ? 'Restore files' : 'Undo restore'}
          </button>
        )}
      </div>
      {name !== undefined && (
        <div class="editor" translate={AS_WRITTEN} data-print={text} style={{ '--lines': lines }}>
          <PlainEditor
            {...{ area, name, text }}
            draft={disk}
            label={`${name}, file on the disk`}
            readOnly={!ready}
          />
        </div>
      )}
      {name !== undefined && ready && (
        <InvisibleCharacters area={area} text={text} onEdit={(next) => disk.edit(name, next)} />
      )}
    </section>
  );
}
