import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { DeletedFile } from '../../progress/deleted-files.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';

interface NoticeProps {
  file: DeletedFile;
  onUndo: () => void;
  onDismiss: () => void;
}

/** It takes the focus, since the tab or the button that had it has gone with the file. */
export function DeletedNotice({ file, onUndo, onDismiss }: NoticeProps): JSX.Element {
  const id = useId();
  const undo = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => undo.current?.focus(), [file.at, file.name]);
  return (
    <div class="notice">
      <p id={id}>
        Deleted{' '}
        <span class="file-name" translate={AS_WRITTEN}>
          {file.name}
        </span>
        . You can also bring it back later, under New file.
      </p>
      <button ref={undo} type="button" class="button" aria-describedby={id} onClick={onUndo}>
        Undo delete
      </button>
      <button type="button" class="button quiet" onClick={onDismiss}>
        Dismiss
      </button>
    </div>
  );
}

interface ListProps {
  files: DeletedFile[];
  onChoose: (file: DeletedFile) => void;
}

export function DeletedList({ files, onChoose }: ListProps): JSX.Element | null {
  if (files.length === 0) return null;
  return (
    <p class="deleted-files">
      Or bring back a deleted file:
      {files.toReversed().map((file) => (
        <button
          type="button"
          class="link file-name"
          aria-label={`Bring back ${file.name}`}
          translate={AS_WRITTEN}
          onClick={() => onChoose(file)}
        >
          {file.name}
        </button>
      ))}
    </p>
  );
}
