import { parseArgs } from 'node:util';
import type { Env } from '../given/env.ts';

// This never changes, so every run can share it.
const USAGE = 'usage: app [--upper] NAME...';

// The helper hands back a Result. What a failure costs is for run to say.
function readArgs(args: string[]) {
  try {
    const value = parseArgs({
      args,
      options: { upper: { type: 'boolean' } },
      allowPositionals: true,
    });
    return { ok: true, value } as const;
  } catch (error) {
    // Only these errors are the user's doing. Any other is a bug of ours.
    const mistyped =
      error instanceof Error &&
      'code' in error &&
      String(error.code).startsWith('ERR_PARSE_ARGS_');
    if (mistyped) return { ok: false, error } as const;
    throw error;
  }
}

export function run(env: Env): number {
  // Both are made afresh for each run.
  const printed = new Set<string>();
  const event = env.vars.EVENT ?? 'Open day';

  const parsed = readArgs(env.args);
  if (!parsed.ok) {
    env.stderr.write(`${parsed.error.message}\n`);
    return 2;
  }
  const { values, positionals } = parsed.value;
  if (positionals.length === 0) {
    env.stderr.write(`${USAGE}\n`);
    return 2;
  }

  for (const name of positionals) {
    if (printed.has(name)) {
      env.stderr.write(`${name} already has a badge\n`);
      continue;
    }
    printed.add(name);
    const shown = values.upper ? name.toUpperCase() : name;
    env.stdout.write(`${printed.size}. ${shown} (${event})\n`);
  }
  return 0;
}
