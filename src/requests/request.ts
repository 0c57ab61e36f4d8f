import { withoutName } from './names.ts';

export type Header = [name: string, value: string];

/** A request as a learner or an author writes it. */
export interface DraftRequest {
  method: string;
  path: string;
  headers: Header[];
  body: string;
}

/** What is wrong with a request, in words for whoever wrote it. */
export class RequestError extends Error {}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Reads `Name: value` lines. */
export function parseHeaders(text: string): Header[] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const [, name = '', value = ''] = /^\s*([^:]*):(.*)$/s.exec(line) ?? [];
    if (!TOKEN.test(name))
      throw new RequestError(`Write each header as "Name: value". This is not one: ${line}`);
    if (/[^\t\x20-\x7e\xa0-\xff]/.test(value))
      throw new RequestError(`The ${name} header has a character that HTTP does not allow there.`);
    return [name, value.trim()];
  });
}

/** Checks a request, and escapes what cannot stand in a path. Dots and percent signs are sent as typed. */
export function checkRequest({ method, path, ...rest }: DraftRequest): DraftRequest {
  if (!TOKEN.test(method)) throw new RequestError(`"${method}" is not a method such as GET.`);
  if (!path.startsWith('/'))
    throw new RequestError('Start the path with a slash. Requests go only to your own server.');
  return {
    ...rest,
    method,
    path: path
      .toWellFormed()
      .replace(/#.*/s, '')
      .replace(/[^\x21-\x7e]+/gu, encodeURIComponent),
  };
}

/** Reads the form of an .http file: any name, a line with the method and path, headers, an empty line and a body. */
export function parseRequest(text: string): DraftRequest {
  const [, method = '', path = '', headers = '', body = ''] =
    /^(\S*) *(.*)((?:\n.+)*)(?:\n\n([^]*))?/.exec(withoutName(text).trim()) ?? [];
  return checkRequest({ method, path, headers: parseHeaders(headers), body });
}

/** Each request keeps the `###` line before it, if that names it. */
export function splitRequests(file: string): string[] {
  return file
    .split(/^(?=###)/m)
    .map((request) => request.replace(/^#+\s*\n/, '').trim())
    .filter((request) => withoutName(request) !== '');
}

const has = ({ headers }: DraftRequest, wanted: string): boolean =>
  headers.some(([name]) => name.toLowerCase() === wanted);

/** Adds the jar's cookies, unless the request sets its own. */
export function withCookies(request: DraftRequest, cookies: string): DraftRequest {
  return cookies === '' || has(request, 'cookie')
    ? request
    : { ...request, headers: [...request.headers, ['Cookie', cookies]] };
}

/** The headers to send: the request's own, and those that any client adds. */
export function wireHeaders(request: DraftRequest, port: number): Header[] {
  const length = new TextEncoder().encode(request.body).length;
  const needsLength =
    (length > 0 || /^(POST|PUT|PATCH)$/.test(request.method)) && !has(request, 'transfer-encoding');
  const usual: Header[] = [
    ['Host', `localhost:${port}`],
    ['Connection', 'close'],
  ];
  if (needsLength) usual.push(['Content-Length', String(length)]);
  return [...usual.filter(([name]) => !has(request, name.toLowerCase())), ...request.headers];
}

export function toWire(request: DraftRequest, port: number): Uint8Array {
  const headers = wireHeaders(request, port).map((header) => `${header.join(': ')}\r\n`);
  const head = `${request.method} ${request.path} HTTP/1.1\r\n${headers.join('')}\r\n`;
  const size = new TextEncoder().encode(request.body).length;
  const chunk = size > 0 ? `${size.toString(16)}\r\n${request.body}\r\n` : '';
  const body = has(request, 'transfer-encoding') ? `${chunk}0\r\n\r\n` : request.body;
  return Uint8Array.from([
    ...Array.from(head, (character) => character.charCodeAt(0)),
    ...new TextEncoder().encode(body),
  ]);
}

/** The same request as a command for a POSIX shell. */
export function toCurl(request: DraftRequest, port: number): string {
  const { method, path, headers, body } = request;
  const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
  return [
    'curl',
    method === 'HEAD' ? '-I' : '-i',
    !['GET', 'HEAD'].includes(method) || (method === 'GET' && body !== '')
      ? `-X ${/^\w+$/.test(method) ? method : quote(method)}`
      : '',
    // Unless told not to, curl resolves dots, expands brackets and calls a body a form.
    /\/\.\.?(\/|\?|$)/.test(path) ? '--path-as-is' : '',
    /[[\]{}]/.test(path) ? '--globoff' : '',
    ...headers.map(([name, value]) => `-H ${quote(value === '' ? `${name};` : `${name}: ${value}`)}`),
    body !== '' && !has(request, 'content-type') ? `-H 'Content-Type:'` : '',
    body === '' ? '' : `--data-raw ${quote(body)}`,
    quote(`http://localhost:${port}${path}`),
  ]
    .filter(Boolean)
    .join(' ');
}
