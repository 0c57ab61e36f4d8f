export type Shortcut = 'run' | 'submit' | 'save';

/** Ctrl, or Cmd on a Mac. AltGr arrives as Ctrl+Alt, and is neither. */
function isCommand(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.altKey && !event.isComposing;
}

/** The key's Latin letter in lower case. A layout that has none, such as a Cyrillic one, goes by the key's place. */
function letterOf({ key, code }: KeyboardEvent): string | undefined {
  return (/^[ -~]$/.test(key) ? key : /^Key(.)$/.exec(code)?.[1])?.toLowerCase();
}

/** Ctrl+Enter runs, and with Shift it submits. Ctrl+S saves. */
export function shortcutFor(event: KeyboardEvent): Shortcut | undefined {
  if (!isCommand(event)) return undefined;
  if (event.key === 'Enter') return event.shiftKey ? 'submit' : 'run';
  return letterOf(event) === 's' && !event.shiftKey ? 'save' : undefined;
}

/** Ctrl+Z undoes, and with Shift it redoes, as Ctrl+Y does. Cmd+Y is a Mac's key for the browser's history. */
export function undoKeyFor(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!isCommand(event)) return undefined;
  const letter = letterOf(event);
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey && !event.shiftKey ? 'redo' : undefined;
}
