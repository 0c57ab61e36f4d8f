import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import type { Env } from '../given/env.ts';
import type { Result } from '../given/result.ts';

const USAGE = 'usage: app [--dry-run] LIST < addresses';

interface Job {
  list: string;
  dryRun: boolean;
}

interface Change {
  action: 'add' | 'remove';
  address: string;
}

function failure(message: string): Result<never> {
  return { ok: false, error: new Error(message) };
}

function parseJob(args: string[]): Result<Job> {
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { 'dry-run': { type: 'boolean', default: false } },
      allowPositionals: true,
    });
    const [list, ...extra] = positionals;
    if (list === undefined || extra.length > 0) return failure(USAGE);
    return { ok: true, value: { list, dryRun: values['dry-run'] } };
  } catch (error) {
    // Only these errors are the user's doing. Any other is a bug of ours.
    const mistyped =
      error instanceof Error &&
      'code' in error &&
      String(error.code).startsWith('ERR_PARSE_ARGS_');
    if (mistyped) return { ok: false, error };
    throw error;
  }
}

// Every decision is made here, where nothing can be changed and where a dry
// run looks just like a real one.
function plan(input: string, members: string[]): Result<Change[]> {
  const lines = input.split('\n').map((line) => line.trim());
  const wanted = [...new Set(lines)].filter((line) => line !== '');
  if (wanted.length === 0) return failure('refusing to empty the list');
  const bad = wanted.find((line) => !line.includes('@'));
  if (bad !== undefined) return failure(`"${bad}" is not an address`);

  const changes: Change[] = [];
  for (const address of wanted) {
    if (!members.includes(address)) changes.push({ action: 'add', address });
  }
  for (const address of members) {
    if (!wanted.includes(address)) changes.push({ action: 'remove', address });
  }
  return { ok: true, value: changes };
}

async function sync({ list, dryRun }: Job, env: Env): Promise<Result<void>> {
  const members = await env.lists.members(list);
  if (!members.ok) return members;
  const changes = plan(await text(env.stdin), members.value);
  if (!changes.ok) return changes;

  for (const { action, address } of changes.value) {
    if (!dryRun) {
      const changed = await env.lists[action](list, address);
      if (!changed.ok) return changed;
    }
    // Printed afterwards, so that stdout never claims a change that failed.
    env.stdout.write(`${action} ${address}\n`);
  }
  if (dryRun) env.stderr.write('dry run: nothing was changed\n');
  return { ok: true, value: undefined };
}

// The only function that turns failures into messages and exit codes.
export async function run(env: Env): Promise<number> {
  const job = parseJob(env.args);
  if (!job.ok) {
    env.stderr.write(`${job.error.message}\n`);
    return 2;
  }
  const synced = await sync(job.value, env);
  if (!synced.ok) {
    env.stderr.write(`${synced.error.message}\n`);
    return 1;
  }
  return 0;
}
