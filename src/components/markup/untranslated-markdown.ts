/** Plugins that keep a browser's translator off the code in lessons. */
import type { SatteriProcessorOptions } from '@astrojs/markdown-satteri';
import type { ExpressiveCodePlugin } from '@astrojs/starlight/expressive-code';
import { select, setProperty } from '@astrojs/starlight/expressive-code/hast';

export const inlineCodeAsWritten: NonNullable<SatteriProcessorOptions['hastPlugins']>[number] = {
  name: 'inline-code-as-written',
  element: [{ filter: ['code'], visit: (node, context) => context.setProperty(node, 'translate', 'no') }],
};

export const codeBlocksAsWritten: ExpressiveCodePlugin = {
  name: 'code-blocks-as-written',
  hooks: {
    postprocessRenderedBlock({ renderData }): void {
      const block = select('pre', renderData.blockAst);
      if (block) setProperty(block, 'translate', 'no');
    },
  },
};
