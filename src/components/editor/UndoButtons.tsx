import type { JSX } from 'preact';
import { IconButton } from '../IconButton.tsx';
import type { Draft } from './draft.ts';
import { historiesOf } from './histories.ts';

/** For the plain editor, since a phone has no Ctrl+Z. */
export function UndoButtons({ draft, tab }: { draft: Draft; tab: string }): JSX.Element {
  const histories = historiesOf(draft);
  return (
    <>
      {(['undo', 'redo'] as const).map((move) => (
        <IconButton
          icon={move}
          label={move === 'undo' ? 'Undo edit' : 'Redo edit'}
          unavailable={!histories.of(tab)?.can(move)}
          onClick={() => histories.move(tab, move)}
        />
      ))}
    </>
  );
}
