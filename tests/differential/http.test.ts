import * as fc from 'fast-check';
import { useGrader } from '../grader/headless.ts';
import { differential, onBoth } from './compare.ts';

const grader = useGrader();

/** What a handler does first. Each leaves the request read to its end, or else to Node. */
const READING = [
  '',
  'note(await text(req));',
  'await null; note([req.complete, req.readableLength]);',
  'await new Promise(process.nextTick); note([req.complete, req.readableLength]);',
  'await new Promise(setImmediate); note([req.complete, req.readableLength]);',
  'req.on("data", (chunk) => { note("data " + chunk); process.nextTick(note, "tick"); }); await once(req, "end");',
  'for await (const chunk of req.setEncoding("latin1")) note(chunk); note(req.trailers);',
];

const HEADS = [
  '',
  'res.statusCode = 404;',
  'res.writeHead(204);',
  'res.writeHead(304, { ETag: "x" });',
  'res.writeHead(201, "Made", ["Set-Cookie", "a=1", "Set-Cookie", "b=2"]);',
  'res.setHeader("Content-Length", 2);',
  'res.setHeader("Connection", "close");',
  'res.setHeader("X-Odd", ["é", " padded "]).flushHeaders();',
  'res.writeEarlyHints({ link: "</a>; rel=preload" });',
  'res.writeHead(302, { Location: "/elsewhere" });',
];

const ENDINGS = [
  'res.end("ok");',
  'res.end("ok", () => note("ended")); note([res.writableEnded, res.writableFinished]);',
  'res.write("o", () => note("wrote")); res.end("k");',
  'res.write("o"); await new Promise(setImmediate); res.end("k");',
  'res.write("ok"); res.addTrailers({ Sum: "1" }); res.end();',
  'await pipeline(Readable.from(["o", "k"]), res); note("piped");',
  'res.end("ok"); await null; await once(res, "close"); note("after close");',
  'res.write("o"); await new Promise(setImmediate); res.destroy();',
  'req.socket.destroy();',
  'req.socket.resetAndDestroy();',
  'req.socket.end("not http\\r\\n\\r\\n");',
];

const line = fc.tuple(
  fc.constantFrom('GET', 'POST', 'POST', 'HEAD', 'DELETE', 'QUERY', 'get', 'BREW'),
  fc.constantFrom('/', '/a?b=%20', '/é', '*', 'http://h/x', '/a b'),
  fc.constantFrom('HTTP/1.1', 'HTTP/1.1', 'HTTP/1.1', 'HTTP/1.0', 'HTTP/2.5'),
);
const header = fc.constantFrom(
  ...['Cookie: a=1', 'X-A:  1 ', 'x-a:', 'Accept: é', 'Connection: keep-alive', 'Connection: close'],
  ...['Expect: 100-continue', 'Expect: more', 'Upgrade: x\r\nConnection: upgrade', 'Content-Length: 0'],
  ...['Bad Name: 1', 'X-B: 1\r\n folded', 'X-C: 1\nX-D: 2', 'Content-Length: -1', 'Host: again'],
);
const body = fc.constantFrom(
  '\r\n',
  'Content-Length: 2\r\n\r\nab',
  'Content-Length: 9\r\n\r\nshort',
  'Transfer-Encoding: chunked\r\n\r\n1\r\na\r\n2;x=y\r\nbc\r\n0\r\n\r\n',
  'Transfer-Encoding: chunked\r\n\r\n1\r\na\r\n0\r\nSum: 1\r\n\r\n',
  'Transfer-Encoding: chunked\r\n\r\n1\r\na\r\nzz\r\n',
);
const request = fc
  .tuple(
    line,
    fc.constantFrom('Host: h\r\n', 'Host: h\r\n', 'Host: h\r\n', ''),
    fc.array(header, { maxLength: 2 }),
    body,
  )
  .map(
    ([line, host, headers, body]) =>
      `${line.join(' ')}\r\n${host}${headers.map((h) => `${h}\r\n`).join('')}${body}`,
  );

const options = fc.record({
  method: fc.constantFrom('GET', 'POST', 'HEAD', 'PUT'),
  chunks: fc.constantFrom([], ['ab'], ['a', 'b']),
});
const client = fc.oneof(
  fc
    .array(request, { minLength: 1, maxLength: 2 })
    // A known difference: after trailers, Node runs ticks ahead of a request that came in the same packet.
    .filter((all) => all.length === 1 || !all[0]!.includes('Sum: 1'))
    .map((all) => `raw(port, ${JSON.stringify(all.join(''))})`),
  options.map((given) => `viaRequest(port, ${JSON.stringify(given)})`),
  options.map((given) => `viaFetch(port, ${JSON.stringify(given)})`),
);

// Each side keeps its own log, since the order of two sockets that are ready together is the kernel's choice.
const PRELUDE = `
  import { AsyncLocalStorage } from 'node:async_hooks';
  import { once } from 'node:events';
  import http from 'node:http';
  import net from 'node:net';
  import { Readable } from 'node:stream';
  import { text } from 'node:stream/consumers';
  import { pipeline } from 'node:stream/promises';
  const storage = new AsyncLocalStorage();
  const logTo = (log) => (what) => log.push((storage.getStore() ?? '-') + ' ' + JSON.stringify(what));
  const watch = (note, name, emitter, events) => {
    for (const event of events.split(' ')) emitter.on(event, (error) => note(name + ' ' + event + (error?.code ?? '')));
  };
  const turns = async (n) => { while (n--) await new Promise(setImmediate); };
  let heard;

  async function raw(port, bytes) {
    const socket = net.connect(port, '127.0.0.1').setEncoding('latin1').on('data', heard);
    watch(heard, 'socket', socket, 'connect end error close');
    socket.write(bytes, 'latin1');
    await turns(12);
    socket.end();
  }

  function viaRequest(port, { method, chunks }) {
    const request = http.request({ port, host: '127.0.0.1', method, agent: new http.Agent({ keepAlive: true }) }, (response) => {
      heard([response.statusCode, response.statusMessage, response.rawHeaders]);
      watch(heard, 'response', response.setEncoding('latin1').on('data', heard), 'end aborted error close');
    });
    watch(heard, 'request', request, 'socket information finish error close');
    if (method.startsWith('P')) for (const chunk of chunks) request.write(chunk);
    request.end();
  }

  async function viaFetch(port, { method, chunks }) {
    const body = !method.startsWith('P') ? undefined : chunks.length > 1 ? Readable.from(chunks) : chunks[0];
    try {
      const response = await fetch('http://127.0.0.1:' + port, { method, body, duplex: 'half', redirect: 'manual' });
      heard([response.status, response.statusText, [...response.headers]]);
      heard(await response.text());
    } catch (error) {
      heard([error.message, error.cause?.code]);
    }
  }

  async function run(handle, call) {
    const [served, client] = [[], []];
    const note = logTo(served);
    heard = logTo(client);
    const server = http.createServer((req, res) => {
      res.sendDate = false;
      note([req.method, req.url, req.httpVersion, req.headers.cookie, req.headers['x-a'], req.headers.accept]);
      watch(note, 'req', req, 'end aborted error close');
      watch(note, 'res', res, 'finish error close');
      storage.run('handler', handle, req, res, note).catch((error) => note(error.code));
    });
    server.on('connection', (socket) => watch(note, 'socket', socket, 'end error close'));
    await once(storage.run('server', () => server.listen(0, '127.0.0.1')), 'listening');
    void storage.run('client', call, server.address().port);
    await turns(40);
    server.close().closeAllConnections();
    await turns(10);
    console.log(JSON.stringify({ served, client }).replace(/Date: .*? GMT/g, 'Date'));
  }`;

differential('HTTP exchanges have the same bytes, events and context', {
  cases: fc
    .tuple(fc.constantFrom(...READING), fc.constantFrom(...HEADS), fc.constantFrom(...ENDINGS), client)
    .map(
      ([reading, head, ending, call]) =>
        `run(async (req, res, note) => { ${reading} ${head} ${ending} }, (port) => ${call})`,
    ),
  runs: { quick: 75, long: 1500 },
  batch: 150,
  // Left to end by itself, Node spins for ever once a socket has been reset while it was shutting down.
  observe: (some) =>
    onBoth(grader, `${PRELUDE} ${some.map((code) => `await ${code};`).join('\n')} process.exit();`),
});
