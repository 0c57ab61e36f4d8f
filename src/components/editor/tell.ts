import { monaco } from './monaco.ts';

interface MessageController extends monaco.editor.IEditorContribution {
  showMessage(message: string, position: monaco.IPosition): void;
}

export function focusedEditor(): monaco.editor.ICodeEditor | undefined {
  return monaco.editor.getEditors().find((editor) => editor.hasTextFocus());
}

/** Shows a message at the caret until it moves, as Monaco shows its own. Screen readers are told too. */
export function tell(message: string, editor = focusedEditor()): void {
  const position = editor?.getPosition();
  if (position)
    editor
      ?.getContribution<MessageController>('editor.contrib.messageController')
      ?.showMessage(message, position);
}
