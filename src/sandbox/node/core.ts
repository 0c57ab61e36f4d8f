import { constants, systemErrors } from 'node-facts';
import sources from 'node-sources:core';
import { bufferBinding } from './bindings/buffer.ts';
import { icuBinding } from './bindings/icu.ts';
import { symbolsBinding } from './bindings/private-symbols.ts';
import { stringDecoderBinding } from './bindings/string-decoder.ts';
import { types } from './bindings/types.ts';
import { utilBinding } from './bindings/util.ts';
import { NodeLoader } from './loader.ts';
import { absent, refusals } from './not-offered.ts';
import { quotedCall } from './quoted-call.ts';
import { keyChecks } from './stand-ins/crypto-keys.ts';

/** Node's command-line options, where the default is not simply off. */
const OPTIONS: Record<string, unknown> = {
  '--async-context-frame': true,
  '--disable-warning': [],
  '--eval': '',
  '--max-http-header-size': 16 * 1024,
  '--network-family-autoselection': true,
  '--network-family-autoselection-attempt-timeout': 250,
};

/** The part of Node's library that its globals are made of. Packs add the rest. */
export function createNode(process: object): NodeLoader {
  const node = new NodeLoader(process);
  const errors = new Map(systemErrors);

  node.addSources(sources);
  node.addBindings({
    buffer: bufferBinding,
    config: () => ({
      hasIntl: true,
      hasInspector: false,
      getDefaultLocale: () => new Intl.DateTimeFormat().resolvedOptions().locale,
    }),
    constants: () => constants,
    // No native code publishes here.
    diagnostics_channel: () => ({ linkNativeChannel: () => undefined }),
    icu: icuBinding,
    os: () => ({ getAvailableParallelism: () => 1 }),
    string_decoder: stringDecoderBinding,
    symbols: symbolsBinding,
    trace_events: () => ({ getCategoryEnabledBuffer: () => [0], trace: () => undefined }),
    types: () => types,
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
    // Node asks for a new context only to get built-ins that nobody has changed.
    vm: () => ({ runInNewContext: () => globalThis }),
    'internal/bootstrap/realm': () => ({ BuiltinModule: { exists: (id: string) => node.has(id) } }),
    'internal/console/global': () => globalThis.console,
    'internal/crypto/keys': keyChecks,
    'internal/errors/error_source': () => ({ getErrorSourceExpression: quotedCall }),
    'internal/options': () => ({ getOptionValue: (name: string) => OPTIONS[name] }),
    'internal/process/permission': () => ({ isEnabled: () => false }),
    // Stacks are mapped already.
    'internal/source_map/source_map_cache': () => ({ findSourceMap: () => undefined }),
    'internal/v8/startup_snapshot': () => ({ namespace: { isBuildingSnapshot: () => false } }),
    'internal/util/trace_sigint': () => refusals('util', ['setTraceSigInt']),
  });

  node.require('internal/per_context/primordials');
  node.require<{ initializeDebugEnv: () => void }>('internal/util/debuglog').initializeDebugEnv();
  return node;
}
