import { constants, systemErrors } from 'node-facts';
import sources from 'node-sources:core';
import { bufferBinding, ENCODINGS } from './bindings/buffer.ts';
import { typesBinding } from './bindings/types.ts';
import { utilBinding } from './bindings/util.ts';
import { native } from './event-loop.ts';
import { NodeLoader } from './loader.ts';
import { absent, partial } from './not-offered.ts';
import { stringDecoder } from './stand-ins/string-decoder.ts';
import { timersPromises } from './stand-ins/timers-promises.ts';
import { internalUrl } from './stand-ins/url.ts';

/** There are no async hooks to tell, so a resource only has to call what it is given. */
class AsyncResource {
  runInAsyncScope(callback: (...args: unknown[]) => unknown, self?: unknown, ...args: unknown[]): unknown {
    return callback.apply(self, args);
  }
  asyncId = (): number => 0;
  emitDestroy = (): this => this;
}

/** Node's command-line options, where the default is not simply off. */
const OPTIONS: Record<string, unknown> = {
  '--eval': '',
  '--max-http-header-size': 16 * 1024,
  '--network-family-autoselection': true,
  '--network-family-autoselection-attempt-timeout': 250,
};

const SILENT_CHANNEL = { hasSubscribers: false, publish: (): void => undefined };

/** The part of Node's library that its globals are made of. Packs add the rest. */
export function createNode(process: object): NodeLoader {
  const node = new NodeLoader(process);
  const errors = new Map(systemErrors);

  node.addSources(sources);
  node.addBindings({
    buffer: bufferBinding,
    config: () => ({ hasIntl: false, hasInspector: false }),
    constants: () => constants,
    string_decoder: () => ({ encodings: ENCODINGS }),
    trace_events: () => ({ getCategoryEnabledBuffer: () => [0], trace: () => undefined }),
    types: typesBinding,
    util: () => utilBinding(node),
    uv: () => ({
      ...Object.fromEntries(systemErrors.map(([errno, [name]]) => [`UV_${name}`, errno])),
      errmap: errors,
      getErrorMap: () => errors,
      getErrorMessage: (errno: number) => errors.get(errno)?.[1],
    }),
  });
  node.addStandIns({
    process: () => process,
    console: () => globalThis.console,
    async_hooks: () => ({ AsyncResource }),
    child_process: absent('Starting another process'),
    diagnostics_channel: () => ({ channel: () => SILENT_CHANNEL, tracingChannel: () => SILENT_CHANNEL }),
    perf_hooks: () => ({ performance }),
    string_decoder: () => stringDecoder(node),
    // Node asks for a new context only to get built-ins that nobody has changed.
    vm: () => ({ runInNewContext: () => globalThis }),
    'timers/promises': () => timersPromises(node),
    'internal/abort_controller': () =>
      partial({ AbortController, AbortSignal }, (member) => `util.${member}`),
    'internal/blob': () => partial({ Blob }, () => 'Opening a file as a Blob'),
    'internal/bootstrap/realm': () => ({ BuiltinModule: { exists: (id: string) => node.has(id) } }),
    'internal/crypto/keys': () => ({
      isKeyObject: () => false,
      isCryptoKey: (key: unknown) => typeof CryptoKey === 'function' && key instanceof CryptoKey,
    }),
    'internal/encoding': () => ({ TextDecoder, TextEncoder }),
    'internal/event_target': () => ({
      isEventTarget: (value: unknown) => value instanceof EventTarget,
      kResistStopPropagation: Symbol('kResistStopPropagation'),
      kWeakHandler: Symbol('kWeakHandler'),
    }),
    'internal/file': () => ({ File }),
    'internal/options': () => ({ getOptionValue: (name: string) => OPTIONS[name] }),
    'internal/process/permission': () => ({ isEnabled: () => false }),
    'internal/process/task_queues': () => ({ queueMicrotask: native.queueMicrotask }),
    'internal/url': () => internalUrl(node),
    'internal/v8/startup_snapshot': () => ({ namespace: { isBuildingSnapshot: () => false } }),
    'internal/worker/js_transferable': () => ({
      structuredClone,
      markTransferMode: () => undefined,
      ...Object.fromEntries(
        ['kDeserialize', 'kTransfer', 'kTransferList'].map((name) => [name, Symbol(name)]),
      ),
    }),
  });

  node.require('internal/per_context/primordials');
  node.require<{ initializeDebugEnv: () => void }>('internal/util/debuglog').initializeDebugEnv();
  return node;
}
