import sources from 'node-sources:messaging';
import type { Install } from '../modules.ts';
import { messagePortsBinding, type PortSymbols } from '../node/bindings/message-ports.ts';
import { lazyGlobals } from '../node/lazy-globals.ts';

export const install: Install = ({ node, loop }) => {
  // Under a name of its own, since streams would take the real name for leave to transfer themselves.
  node.addSources({
    'message-ports': (exports, require, module, process, binding, primordials) => {
      node.addBindings({ messaging: () => messagePortsBinding(loop, binding('symbols') as PortSymbols) });
      sources['internal/worker/io']?.(exports, require, module, process, binding, primordials);
    },
  });
  lazyGlobals(['BroadcastChannel', 'MessageChannel', 'MessagePort'], () => node.require('message-ports'));
};
