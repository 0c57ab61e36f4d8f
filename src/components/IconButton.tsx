import type { JSX } from 'preact';
import './icon-button.late.css';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  rename: 'M2.5 13.5l.75-3.25 7.5-7.5 2.5 2.5-7.5 7.5zM9.25 4.25l2.5 2.5',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9M6.75 7v4M9.25 7v4',
  undo: 'M5.5 3l-3 3 3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
};

interface Props {
  icon: keyof typeof PATHS;
  label: string;
  /** The key that does the same. */
  shortcut?: string;
  /** Whether the label is on show where there is room. */
  labelled?: boolean;
  /** It keeps the focus, which a disabled button would lose. */
  unavailable?: boolean;
  onClick: (event: MouseEvent) => void;
}

export function IconButton({ icon, label, shortcut, labelled, unavailable, onClick }: Props): JSX.Element {
  return (
    <button
      type="button"
      class="button quiet icon-button"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-disabled={unavailable}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
      {labelled && <span>{label}</span>}
    </button>
  );
}
