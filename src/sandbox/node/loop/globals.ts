import { lazyGlobals } from '../lazy-globals.ts';
import type { NodeLoader } from '../loader.ts';

/** Replaces the browser's timers, events and aborts with Node's, which run on the loop. */
export function installEventGlobals(node: NodeLoader): void {
  const errors = (): Record<string, unknown> => node.require('internal/per_context/domexception');
  node.addBindings({ messaging: () => ({ DOMException: errors().DOMException }) });
  lazyGlobals(['DOMException'], errors);
  lazyGlobals(['CustomEvent', 'Event', 'EventTarget'], () => node.require('internal/event_target'));
  lazyGlobals(['AbortController', 'AbortSignal'], () => node.require('internal/abort_controller'));

  const { setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate } =
    node.require<typeof globalThis>('timers');
  const { queueMicrotask } = node.require<typeof globalThis>('internal/process/task_queues');
  Object.assign(globalThis, {
    ...{ setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate },
    queueMicrotask,
  });
}
