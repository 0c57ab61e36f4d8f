/** What is kept in the browser. docs/progress-format.md describes it, and how it may change. */
import * as z from 'zod/mini';

export const FORMAT_VERSION = 1;

const time = z.number();
const files = z.record(z.string(), z.string());
const removed = z.optional(z.array(z.string()));
const count = z.int().check(z.nonnegative());
const work = z.looseObject({ files, removed, starter: z.string() });

// Loose, so that a field added by a later release survives a write from a tab that is still on this one.
export const SCHEMAS = {
  exercise: z.looseObject({
    attempts: z.array(z.looseObject({ at: time, verdict: z.string() })),
    hints: count,
    hintedAt: z.optional(time),
    passedAt: z.optional(time),
    solutionViewedAt: z.optional(time),
    redoneAt: z.optional(time),
  }),
  draft: z.looseObject({
    files,
    removed,
    starter: z.string(),
    savedAt: time,
    beforeReset: z.optional(work),
    others: z.optional(z.array(work)),
    deleted: z.optional(z.array(z.looseObject({ at: time, name: z.string(), text: z.string() }))),
  }),
  history: z.looseObject({
    submissions: z.array(z.looseObject({ at: time, verdict: z.string(), files, starter: z.string() })),
  }),
  question: z.looseObject({
    answers: z.array(z.looseObject({ at: time, chosen: z.array(z.string()), correct: z.boolean() })),
  }),
  checkpoint: z.looseObject({ scores: z.array(z.looseObject({ at: time, right: count, total: count })) }),
  lesson: z.looseObject({ visitedAt: time }),
  setting: z.looseObject({ value: z.union([z.boolean(), z.number(), z.string()]) }),
};

export type Kind = keyof typeof SCHEMAS;
export type Entry<K extends Kind> = z.infer<(typeof SCHEMAS)[K]>;

/** Every entry, by kind and id. */
export type Snapshot = { [K in Kind]: Map<string, Entry<K>> };

export const KINDS = Object.keys(SCHEMAS) as Kind[];
export const KEY_PREFIX = 'groundwork:';

export function isKind(name: string): name is Kind {
  return Object.hasOwn(SCHEMAS, name);
}

export function emptySnapshot(): Snapshot {
  return Object.fromEntries(KINDS.map((kind) => [kind, new Map()])) as Snapshot;
}

export type Decoded<K extends Kind> = { status: 'ok'; entry: Entry<K> } | { status: 'damaged' | 'newer' };

export function keyOf(kind: Kind, id: string): string {
  return `${KEY_PREFIX}${kind}:${id}`;
}

export function encode(entry: object): string {
  return JSON.stringify({ ...entry, version: FORMAT_VERSION });
}

export function decode<K extends Kind>(kind: K, text: string): Decoded<K> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { status: 'damaged' };
  }
  const version = z.object({ version: z.number() }).safeParse(data).data?.version;
  if (version !== FORMAT_VERSION) return { status: (version ?? 0) > FORMAT_VERSION ? 'newer' : 'damaged' };
  const parsed = SCHEMAS[kind].safeParse(data);
  if (!parsed.success) return { status: 'damaged' };
  delete parsed.data.version;
  return { status: 'ok', entry: parsed.data as Entry<K> };
}

/** A short, stable name for a piece of text: 32-bit FNV-1a over its code points, in base 36. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(36);
}
