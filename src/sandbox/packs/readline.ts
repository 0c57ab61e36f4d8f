import sources from 'node-sources:readline';
import type { Install } from '../modules.ts';
import { adapted } from '../node/adapted.ts';
import { absent } from '../node/not-offered.ts';

export const install: Install = ({ node }) => {
  // It requires fs and os for the REPL's history file, which readline itself never opens.
  const unused = absent('A history file');
  node.addSources(adapted(sources, { only: 'internal/repl/history', modules: { fs: unused, os: unused } }));
};
