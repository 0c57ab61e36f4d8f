/** What a request's headers ask of a file. */
import type { IncomingHttpHeaders } from 'node:http';

/** The smaller comes first. */
export const ENCODINGS = ['br', 'gzip'] as const;
export type Encoding = (typeof ENCODINGS)[number];
/** What is added to a file's name for its compressed copy. */
export const ENDINGS: Record<Encoding, string> = { br: '.br', gzip: '.gz' };

const listIn = (header = ''): string[] => header.split(',').map((item) => item.trim());

/** The encodings that the client takes, best first. It is sent the plain file if there is none of them. */
export function acceptedEncodings(headers: IncomingHttpHeaders): Encoding[] {
  const weights = new Map(
    listIn(headers['accept-encoding']?.toLowerCase()).map((item) => {
      const [, name, weight = '1'] = /^(?:x-)?([^\s;]*)(?:\s*;\s*q=(.*))?/.exec(item) ?? [];
      return [name, Number(weight) || 0];
    }),
  );
  const weightOf = (name: string): number => weights.get(name) ?? weights.get('*') ?? 0;
  return ENCODINGS.filter((name) => weightOf(name) > 0 && weightOf(name) >= weightOf('identity')).sort(
    (a, b) => weightOf(b) - weightOf(a),
  );
}

/** A proxy may have marked the tag as weak, which makes no difference here. */
export function isFresh(headers: IncomingHttpHeaders, etag: string): boolean {
  return listIn(headers['if-none-match']).some((tag) => tag === '*' || tag.replace(/^W\//, '') === etag);
}

/** The bytes wanted, both ends included. Undefined means all: a header that is not one valid range is ignored. */
export function rangeOf(
  headers: IncomingHttpHeaders,
  size: number,
): { start: number; end: number } | 'unsatisfiable' | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(headers.range ?? '') ?? [];
  if (first === '' && last === '') return undefined;
  const start = first === '' ? Math.max(0, size - Number(last)) : Number(first);
  const end = first === '' || last === '' ? size - 1 : Math.min(Number(last), size - 1);
  return start <= end ? { start, end } : 'unsatisfiable';
}
