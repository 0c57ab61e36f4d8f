import type { monaco } from './monaco.ts';

/**
 * Scrolls the page to keep the caret in the window, which Monaco does only within itself. It follows what the
 * learner does by keyboard or command, and not the mouse or what `isBackground` says. Returns a way to ask for it.
 */
export function followCaret(editor: monaco.editor.ICodeEditor, isBackground: () => boolean): () => void {
  const host = editor.getContainerDomNode();
  // The browser knows about the sticky header and every pane that scrolls, so it is given something to scroll to.
  const marker = Object.assign(document.createElement('div'), { className: 'caret-marker' });
  host.append(marker);
  let frame = 0;

  function follow(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      const position = editor.getPosition();
      const caret = position && editor.hasWidgetFocus() && editor.getScrolledVisiblePosition(position);
      if (!caret) return;
      const top = Math.min(Math.max(caret.top, 0), editor.getLayoutInfo().height - caret.height);
      Object.assign(marker.style, { top: `${top}px`, height: `${caret.height}px` });
      marker.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    });
  }

  editor.onDidChangeCursorSelection(({ source }) => {
    if (source !== 'mouse' && source !== 'restoreState' && !isBackground()) follow();
  });
  editor.onDidChangeModelContent(() => {
    if (editor.hasTextFocus() && !isBackground()) follow();
  });
  // A right click moves the caret as a command does.
  editor.onContextMenu(() => queueMicrotask(() => cancelAnimationFrame(frame)));
  editor.onDidDispose(() => {
    cancelAnimationFrame(frame);
    marker.remove();
  });
  return follow;
}
