/** Puts text on the clipboard, and resolves to whether the browser allowed it. Call it straight from a click. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** The older way, which is the only one on plain http. */
function copyByCommand(text: string): boolean {
  let copied = false;
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
    copied = event.clipboardData !== null;
  }
  // Safari copies only while something is selected.
  const field = Object.assign(document.createElement('textarea'), { value: ' ', readOnly: true });
  field.className = 'sr-only';
  field.style.position = 'fixed';
  const focused = document.activeElement;
  document.body.append(field);
  field.select();
  addEventListener('copy', fill, true);
  document.execCommand('copy');
  removeEventListener('copy', fill, true);
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}
