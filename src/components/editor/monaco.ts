/** Monaco with only the features in use. Its own TypeScript service is left out: see language/. */
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/editor/browser/coreCommands';
import 'monaco-editor/editor/common/standaloneStrings';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoLine/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/quickCommand/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/referenceSearch/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import { conf, language } from 'monaco-editor/languages/definitions/typescript/typescript';
import { PALETTE, type Scheme } from '../markup/palette.ts';
import './monaco.late.css';
import { widgetColours } from './widget-colours.ts';

self.MonacoEnvironment = { getWorker: (): Worker => new EditorWorker() };

// Monaco ends work that is no longer wanted by rejecting it, and does not always catch that itself.
addEventListener('unhandledrejection', (event) => {
  if (event.reason instanceof Error && event.reason.name === 'Canceled') event.preventDefault();
});

monaco.languages.register({ id: 'typescript', extensions: ['.ts', '.mts', '.cts'] });
monaco.languages.setLanguageConfiguration('typescript', conf);
monaco.languages.setMonarchTokensProvider('typescript', {
  ...language,
  keywords: [...language.keywords, 'using'],
});

// JSON is written as TypeScript's literals are, so it needs no grammar of its own.
monaco.languages.register({ id: 'json', extensions: ['.json'] });
monaco.languages.setLanguageConfiguration('json', {
  brackets: conf.brackets,
  autoClosingPairs: ['{}', '[]', '""'].map(([open = '', close = '']) => ({ open, close, notIn: ['string'] })),
});
monaco.languages.setMonarchTokensProvider('json', { ...language, keywords: ['true', 'false', 'null'] });

for (const scheme of ['light', 'dark'] satisfies Scheme[]) {
  const { background, text, gutter, selection, ...tokens } = PALETTE[scheme];
  monaco.editor.defineTheme(scheme, {
    base: scheme === 'light' ? 'vs' : 'vs-dark',
    inherit: false,
    rules: Object.entries({ ...tokens, '': text, regexp: tokens.string }).map(([token, foreground]) => ({
      token,
      foreground,
    })),
    colors: {
      'editor.background': background,
      'editor.foreground': text,
      'editor.selectionBackground': selection,
      'editorLineNumber.foreground': gutter,
      'editorLineNumber.activeForeground': text,
      'editorWidget.background': background,
      focusBorder: '#00000000',
      ...widgetColours(scheme),
    },
  });
}

function followPageTheme(): void {
  monaco.editor.setTheme(document.documentElement.dataset.theme === 'light' ? 'light' : 'dark');
}
followPageTheme();
new MutationObserver(followPageTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });

export { monaco };
