import type { Plugin } from 'vite';

/** Modules that Monaco's API imports whether or not they are used, and what stands in for each. */
const LEFT_OUT: Record<string, string> = {
  'editor/browser/widget/diffEditor/diffEditorWidget.js': refusing('DiffEditorWidget'),
  'editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js': refusing('MultiDiffEditorWidget'),
  'editor/common/diff/linesDiffComputers.js': 'export const linesDiffComputers = {};',
};

function refusing(name: string): string {
  return `export class ${name} { constructor() { throw new Error('This build of Monaco has no ${name}.'); } }`;
}

/** Leaves Monaco's diff editor out of the page's code and of its worker's. */
export const lightMonaco: Plugin = {
  name: 'light-monaco',
  apply: 'build',
  enforce: 'pre',
  load: (id) => LEFT_OUT[id.split('/monaco-editor/esm/vs/')[1] ?? ''],
};
