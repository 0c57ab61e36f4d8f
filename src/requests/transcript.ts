import { CookieJar } from './cookie-jar.ts';
import { type DraftRequest, type Header, parseRequest, withCookies } from './request.ts';

export interface Reply {
  response?: { status: number; statusText: string; headers: Header[]; body: string };
  /** True if the response never came, or broke off. */
  incomplete: boolean;
}

/** Headers that vary, or that are about the connection and not the response. */
const UNSHOWN = /^(date|connection|keep-alive|transfer-encoding)$/i;

/** How long a transcript waits for a response. */
export const RESPONSE_MS = 5000;
/** Then it waits for what the server logs, on the server's own event loop, in naps that one stall cannot use up. */
export const LOG_PAUSE = { naps: 5, napMs: 5 };

/** Sends requests one after another, carrying cookies, and writes each with its response. */
export async function transcribeRequests(
  requests: string[],
  send: (request: DraftRequest) => Promise<Reply>,
  write: (stream: 'stdout' | 'shell', text: string) => void,
): Promise<void> {
  const jar = new CookieJar();
  const marked = (mark: string, lines: string[]): string => lines.map((line) => `${mark} ${line}\n`).join('');
  const linesOf = (headers: Header[]): string[] => headers.map((header) => header.join(': '));

  for (const [i, text] of requests.entries()) {
    const written = parseRequest(text);
    const request = withCookies(written, jar.headerFor(written.path));
    const body = request.body === '' ? [] : request.body.split('\n');
    write(
      'shell',
      (i > 0 ? '\n' : '') +
        marked('>', [`${request.method} ${request.path}`, ...linesOf(request.headers), ...body]),
    );

    const { response, incomplete } = await send(request);
    if (response) {
      const headers = response.headers.filter(([name]) => !UNSHOWN.test(name));
      write('stdout', marked('<', [`${response.status} ${response.statusText}`.trim(), ...linesOf(headers)]));
      write('stdout', response.body.replace(/(?<=[^\n])$/, '\n'));
      for (const note of jar.receive(response.headers, request.path)) write('shell', `[${note}]\n`);
    }
    if (incomplete) write('shell', response ? '[the response broke off]\n' : '[no response]\n');
  }
}
