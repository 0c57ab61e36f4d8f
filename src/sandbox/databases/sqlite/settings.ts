import type { Api } from './api.ts';
import { checkPath, flags, lastOptions, option } from './arguments.ts';
import { Connection, SETTING } from './connection.ts';
import { readLimits } from './limits.ts';
import { QUERY_DEFAULTS, type QueryOptions } from './query.ts';

/** What the arguments of `new DatabaseSync` ask for. */
export interface Settings {
  path: string | Uint8Array;
  opensAtOnce: boolean;
  allowExtension: boolean;
  queries: QueryOptions;
  connect: (api: Api) => Connection;
}

export function readSettings(given: unknown, rest: unknown[]): Settings {
  const path = checkPath(given);
  const options = lastOptions(rest);
  const { open, readOnly, enableForeignKeyConstraints, enableDoubleQuotedStringLiterals, allowExtension } =
    flags(options, {
      open: true,
      readOnly: false,
      enableForeignKeyConstraints: true,
      enableDoubleQuotedStringLiterals: false,
      allowExtension: false,
    });
  const timeout = option(options, 'timeout', 'an integer') ?? 0;
  const queries = flags(options, QUERY_DEFAULTS);
  const defensive = option(options, 'defensive', 'a boolean') ?? true;
  const applyLimits = readLimits(options);

  function connect(api: Api): Connection {
    const connection = new Connection(api, path, readOnly);
    connection.configure(SETTING.QUOTES_IN_QUERIES, enableDoubleQuotedStringLiterals);
    connection.configure(SETTING.QUOTES_IN_SCHEMA, enableDoubleQuotedStringLiterals);
    connection.configure(SETTING.FOREIGN_KEYS, enableForeignKeyConstraints);
    connection.configure(SETTING.DEFENSIVE, defensive);
    api.call('busy_timeout', connection.pointer, timeout);
    applyLimits(connection);
    return connection;
  }
  return { path, opensAtOnce: open, allowExtension, queries, connect };
}
