/** What a request's headers ask of a file. */
import type { IncomingHttpHeaders } from 'node:http';

const listIn = (header = ''): string[] => header.split(',').map((item) => item.trim());

export function acceptsGzip(headers: IncomingHttpHeaders): boolean {
  return listIn(headers['accept-encoding']).some(
    (coding) => /^gzip\b/i.test(coding) && !/;\s*q=0(\.0*)?$/i.test(coding),
  );
}

export function isFresh(headers: IncomingHttpHeaders, etag: string): boolean {
  return listIn(headers['if-none-match']).includes(etag);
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
