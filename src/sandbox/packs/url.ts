import sources from 'node-sources:url';
import type { Install } from '../modules.ts';
import { adapted } from '../node/adapted.ts';

export const install: Install = ({ node }) => {
  // It warns of its deprecation, unless a package has asked for it.
  node.addSources(
    adapted(sources, { only: 'punycode', bindings: { util: { isInsideNodeModules: () => true } } }),
  );
};
