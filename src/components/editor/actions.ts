/** What we add to Monaco's keys, context menu and command palette. */
import type { Draft } from './draft.ts';
import { formatDraft } from './format-draft.ts';
import { showFixes } from './language/fixes.ts';
import { monaco } from './monaco.ts';
import { focusedEditor, tell } from './tell.ts';

const { KeyCode, KeyMod } = monaco;

/** While any of these holds, Escape is Monaco's. */
const ESCAPE_CLOSES = [
  'suggestWidgetVisible',
  'findWidgetVisible',
  'parameterHintsVisible',
  'markersNavigationVisible',
  'editorHasMultipleSelections',
  'referenceSearchVisible',
  'renameInputVisible',
  'codeActionMenuVisible',
  'messageVisible',
];

/** Monaco has keys for these, but leaves them out of its command palette. */
const UNLISTED = {
  'editor.action.revealDefinition': 'Go to Definition',
  'editor.action.peekDefinition': 'Peek Definition',
  'editor.action.goToReferences': 'Go to References',
};

// Monaco's own Paste does nothing, and says nothing, when the browser refuses it the clipboard.
monaco.editor.registerCommand('editor.action.clipboardPasteAction', () => {
  const editor = focusedEditor();
  navigator.clipboard.readText().then(
    (text) => text && editor?.trigger('keyboard', 'paste', { text }),
    () => tell('The browser does not let this menu paste. Press Ctrl+V, or Cmd+V on a Mac.', editor),
  );
});

export function addActions(
  editor: monaco.editor.IStandaloneCodeEditor,
  draft: Draft,
  currentTab: () => string,
  onLeave: () => void,
): monaco.IDisposable[] {
  async function format(): Promise<void> {
    const trouble = await formatDraft(draft, currentTab());
    if (trouble) tell(trouble, editor);
  }
  const command = (id: string) => (): void => editor.trigger('menu', id, undefined);

  const actions: monaco.editor.IActionDescriptor[] = [
    {
      id: 'leave',
      label: 'Leave the Editor',
      keybindings: [KeyCode.Escape],
      keybindingContext: ['editorTextFocus', ...ESCAPE_CLOSES.map((key) => `!${key}`)].join(' && '),
      run: onLeave,
    },
    {
      id: 'quick-fix',
      label: 'Quick Fix...',
      precondition: '!editorReadonly',
      keybindings: [KeyMod.CtrlCmd | KeyCode.Period],
      keybindingContext: 'editorTextFocus',
      contextMenuGroupId: '1_modification',
      contextMenuOrder: 1,
      run: showFixes,
    },
    {
      id: 'format',
      label: 'Format Document',
      precondition: '!editorReadonly',
      keybindings: [KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF],
      contextMenuGroupId: '1_modification',
      contextMenuOrder: 2,
      run: format,
    },
    {
      id: 'refuse-rename',
      label: 'Rename Symbol',
      precondition: 'editorReadonly',
      keybindings: [KeyCode.F2],
      run: () => tell('Nothing can be renamed here: this file is read-only.', editor),
    },
    ...Object.entries(UNLISTED).map(([id, label]) => ({ id: `list:${id}`, label, run: command(id) })),
  ];

  // Whatever Escape closes in here, it must not also end full-window mode, which heeds a prevented default.
  const host = editor.getContainerDomNode();
  const keepEscape = (event: KeyboardEvent): void => void (event.key === 'Escape' && event.preventDefault());
  host.addEventListener('keydown', keepEscape);
  return [
    ...actions.map((action) => editor.addAction(action)),
    { dispose: () => host.removeEventListener('keydown', keepEscape) },
  ];
}
