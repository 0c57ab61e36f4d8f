/** What the sandbox offers, in packs that are downloaded when code imports them. docs/sandbox.md describes it. */

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CRYPTO_PACKS } from './crypto-packs.ts';
import { HONO_PATHS, HONO_SERVER_PATHS, JOSE_PATHS, RARE_HONO_PATHS } from './library-paths.ts';
import { BARE_MODULES } from './bare-modules.ts';
import { ROOT } from './paths.ts';
import { postgresData } from './postgres-data.ts';

export interface PackPlan {
  /** What learners can import from it. */
  specifiers: string[];
  /** Modules of Node's own library that it holds. An id that ends in a slash is a whole folder. */
  sources?: string[];
  needs?: string[];
  /** A pack whose modules it holds again and puts in their place, because its own share classes with them. */
  replaces?: string;
  /** Code that matches this gets the pack without importing it. */
  trigger?: RegExp;
  /** Binary files that its installer is given, and what to call them while they download. */
  assets?: { what: string; load: (() => Promise<Buffer>)[] };
  /** Built as for a browser, because it would use Node's own file system to find its files. */
  forBrowser?: boolean;
  /** It blocks the thread for seconds as it starts. */
  slow?: boolean;
}

/** In the runtime itself, because `process`, `console` and `Buffer` are made of them. */
export const CORE_SOURCES = [
  'async_hooks',
  'buffer',
  'diagnostics_channel',
  'events',
  'internal/abort_controller',
  'internal/assert',
  'internal/async_context_frame',
  'internal/async_hooks',
  'internal/async_local_storage/async_context_frame',
  'internal/async_local_storage/run_scope',
  'internal/blob',
  'internal/buffer',
  'internal/cli_table',
  'internal/console/constructor',
  'internal/constants',
  'internal/encoding',
  'internal/encoding/',
  'internal/errors',
  'internal/event_target',
  'internal/events/',
  'internal/file',
  'internal/fixed_queue',
  'internal/linkedlist',
  'internal/navigator',
  'internal/per_context/domexception',
  'internal/per_context/primordials',
  'internal/perf/event_loop_utilization',
  'internal/perf/nodetiming',
  'internal/perf/observe',
  'internal/perf/performance',
  'internal/perf/performance_entry',
  'internal/perf/resource_timing',
  'internal/perf/timerify',
  'internal/perf/usertiming',
  'internal/perf/utils',
  'internal/priority_queue',
  'internal/process/execution',
  'internal/process/per_thread',
  'internal/process/promises',
  'internal/process/signal',
  'internal/process/task_queues',
  'internal/process/warning',
  'internal/querystring',
  'internal/readline/callbacks',
  'internal/readline/utils',
  'internal/streams/add-abort-signal',
  'internal/streams/compose',
  'internal/streams/destroy',
  'internal/streams/duplex',
  'internal/streams/duplexify',
  'internal/streams/duplexpair',
  'internal/streams/end-of-stream',
  'internal/streams/from',
  'internal/streams/legacy',
  'internal/streams/operators',
  'internal/streams/passthrough',
  'internal/streams/pipeline',
  'internal/streams/readable',
  'internal/streams/state',
  'internal/streams/transform',
  'internal/streams/utils',
  'internal/streams/writable',
  'internal/timers',
  'internal/tty',
  'internal/url',
  'internal/util',
  'internal/util/colors',
  'internal/util/debuglog',
  'internal/util/inspect',
  'internal/util/types',
  'internal/validators',
  'internal/webidl',
  'internal/worker/js_transferable',
  'path',
  'perf_hooks',
  'querystring',
  'stream',
  'stream/consumers',
  'stream/promises',
  'string_decoder',
  'timers',
  'timers/promises',
  'util',
  'util/types',
];

const node = (...ids: string[]): string[] => ids.map((id) => `node:${id}`);

const withPaths = (name: string, paths: string[]): string[] => [
  name,
  ...paths.map((path) => `${name}/${path}`),
];

const installed = (path: string) => (): Promise<Buffer> => readFile(join(ROOT, 'node_modules', path));

/** A pack with a file of its name in src/sandbox/packs/ is installed by that file. */
export const PACKS: Record<string, PackPlan> = {
  core: {
    specifiers: node(
      'buffer',
      'console',
      'diagnostics_channel',
      'events',
      'module',
      'process',
      'stream',
      'stream/consumers',
      'stream/promises',
      'string_decoder',
      'timers',
      'timers/promises',
      'perf_hooks',
    ),
  },
  'async-hooks': { specifiers: node('async_hooks'), trigger: /context-storage|AsyncLocalStorage/ },
  util: {
    specifiers: node('util', 'util/types'),
    sources: [
      'internal/assert/myers_diff',
      'internal/mime',
      'internal/util/comparisons',
      'internal/util/diff',
      'internal/util/parse_args/',
    ],
  },
  path: { specifiers: node('path', 'path/posix', 'path/win32'), sources: ['path/'] },
  os: { specifiers: node('os', 'constants', 'tty'), sources: ['os', 'constants'] },
  url: {
    specifiers: node('url', 'querystring'),
    sources: ['url', 'punycode'],
    needs: ['path'],
  },
  assert: {
    specifiers: node('assert', 'assert/strict'),
    sources: ['assert', 'assert/', 'internal/assert/'],
    needs: ['util'],
  },
  readline: {
    specifiers: node('readline', 'readline/promises'),
    sources: ['readline', 'readline/', 'internal/readline/', 'internal/repl/history'],
    needs: ['path'],
  },
  fs: {
    specifiers: node('fs', 'fs/promises'),
    sources: [
      'fs',
      'fs/',
      'internal/deps/minimatch/index',
      'internal/fs/',
      'internal/streams/fast-utf8-stream',
    ],
    needs: ['path', 'readline', 'url'],
    trigger: /\b(loadEnvFile|chdir|umask|matchesGlob)\b/,
  },
  'web-streams': {
    specifiers: node('stream/web'),
    sources: ['stream/web', 'internal/webstreams/'],
    trigger:
      /\b((Readable(Byte)?|Writable|Transform|Text..coder|(C|Dec)ompression)Stream|(to|from)Web\b|readableWebStream)|QueuingStrategy|(dump|load)DataDir|\.(textS|s)tream\(/,
  },
  ...CRYPTO_PACKS,
  zlib: {
    specifiers: node('zlib'),
    sources: ['zlib'],
    // fetch needs it for any response that says it is compressed.
    trigger:
      /ompressionStream|(dump|load)DataDir|[cC]ontent-[eE]ncoding|CONTENT-ENCODING|"hono\/compress"|precompressed/,
  },
  brotli: {
    specifiers: [],
    needs: ['zlib'],
    trigger: /[bB]rotli|[cC]ontent-[eE]ncoding\W+[\w ,]*\bbr\b/,
    assets: { what: 'Brotli', load: [installed('brotli-wasm/pkg.web/brotli_wasm_bg.wasm')] },
    forBrowser: true,
  },
  http: {
    specifiers: node('http', 'net'),
    sources: [
      'http',
      'net',
      '_http_agent',
      '_http_client',
      '_http_common',
      '_http_incoming',
      '_http_outgoing',
      '_http_server',
      'internal/freelist',
      'internal/http',
      'internal/net',
      'internal/stream_base_commons',
    ],
    needs: ['url'],
  },
  'bare-modules': { specifiers: node(...BARE_MODULES) },
  fetch: {
    specifiers: [],
    sources: ['internal/deps/undici/undici'],
    needs: ['assert', 'http', 'web-streams'],
    trigger: /\b(fetch|FormData|Headers|Request|Response|(Close|Message)Event)\b/,
  },
  messaging: {
    specifiers: [],
    sources: ['internal/worker/io'],
    needs: ['fetch'],
    trigger: /\b(BroadcastChannel|MessageChannel|MessagePort)\b/,
  },
  sqlite: {
    specifiers: node('sqlite'),
    needs: ['fs'],
    assets: { what: 'SQLite', load: [installed('@sqlite.org/sqlite-wasm/dist/sqlite3.wasm')] },
  },

  postgres: {
    specifiers: ['@electric-sql/pglite'],
    assets: {
      what: 'PostgreSQL',
      load: [
        installed('@electric-sql/pglite/dist/pglite.wasm'),
        installed('@electric-sql/pglite/dist/pglite.data'),
        postgresData,
      ],
    },
    forBrowser: true,
    slow: true,
  },
  commander: { specifiers: ['commander'], needs: ['fs'] },
  hono: {
    specifiers: [...withPaths('hono', HONO_PATHS), ...withPaths('@hono/node-server', HONO_SERVER_PATHS)],
    needs: ['fetch', 'fs'],
  },
  'hono-extras': {
    specifiers: RARE_HONO_PATHS.map((path) => `hono/${path}`),
    needs: ['hono'],
    replaces: 'hono',
  },
  jose: { specifiers: withPaths('jose', JOSE_PATHS), needs: ['crypto-keys', 'fetch'] },
  ini: { specifiers: ['ini'] },
  'smol-toml': { specifiers: ['smol-toml'] },
  yaml: { specifiers: ['yaml'] },
  zod: { specifiers: ['zod', 'zod/v4'] },
  'zod-mini': { specifiers: ['zod/mini', 'zod/v4/mini', 'zod/v4/core'] },
};
