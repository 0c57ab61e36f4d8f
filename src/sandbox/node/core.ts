import { constants, systemErrors } from 'node-facts';
import sources from 'node-sources:core';
import { bufferBinding, ENCODINGS } from './bindings/buffer.ts';
import { typesBinding } from './bindings/types.ts';
import { utilBinding } from './bindings/util.ts';
import { NodeLoader } from './loader.ts';
import { absent, partial } from './not-offered.ts';
import { keyChecks } from './stand-ins/crypto-keys.ts';
import { stringDecoder } from './stand-ins/string-decoder.ts';
import { internalUrl } from './stand-ins/url.ts';

/** Node's command-line options, where the default is not simply off. */
const OPTIONS: Record<string, unknown> = {
  '--async-context-frame': true,
  '--disable-warning': [],
  '--eval': '',
  '--max-http-header-size': 16 * 1024,
  '--network-family-autoselection': true,
  '--network-family-autoselection-attempt-timeout': 250,
};

const SYMBOLS = [
  'async_id_symbol',
  'messaging_clone_symbol',
  'messaging_deserialize_symbol',
  'owner_symbol',
  'resource_symbol',
  'trigger_async_id_symbol',
];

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
    symbols: () => Object.fromEntries(SYMBOLS.map((name) => [name, Symbol(name)])),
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
    child_process: absent('Starting another process'),
    diagnostics_channel: () => ({ channel: () => SILENT_CHANNEL, tracingChannel: () => SILENT_CHANNEL }),
    perf_hooks: () => ({ performance }),
    string_decoder: () => stringDecoder(node),
    // Node asks for a new context only to get built-ins that nobody has changed.
    vm: () => ({ runInNewContext: () => globalThis }),
    'internal/blob': () => partial({ Blob }, () => 'Opening a file as a Blob'),
    'internal/bootstrap/realm': () => ({ BuiltinModule: { exists: (id: string) => node.has(id) } }),
    'internal/console/global': () => globalThis.console,
    'internal/crypto/keys': keyChecks,
    'internal/encoding': () => ({ TextDecoder, TextEncoder }),
    'internal/file': () => ({ File }),
    'internal/options': () => ({ getOptionValue: (name: string) => OPTIONS[name] }),
    'internal/process/permission': () => ({ isEnabled: () => false }),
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
