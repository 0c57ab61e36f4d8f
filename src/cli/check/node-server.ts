import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { ENVIRONMENT } from '../../grader/layout.ts';
import { within } from '../../grader/patience.ts';
import { type DraftRequest, type Header, wireHeaders } from '../../requests/request.ts';
import { LOG_PAUSE, type Reply, RESPONSE_MS, transcribeRequests } from '../../requests/transcript.ts';
import type { Disk } from '../../shell/disk.ts';
import { allowProcess } from '../own-pace.ts';
import { stage } from './stage.ts';

/**
 * Moves a server from port 3000, which the author may be using, to a free one, and reports which. It also answers
 * each message after a pause on the server's own event loop.
 */
const PRELOAD = `
  import { Server } from 'node:net';
  import { setTimeout as sleep } from 'node:timers/promises';
  process.on('message', async () => {
    for (let i = 0; i < ${LOG_PAUSE.naps}; i++) await sleep(${LOG_PAUSE.napMs});
    process.send('paused');
  });
  process.channel.unref();
  const { listen, address } = Server.prototype;
  Server.prototype.listen = function (first, ...rest) {
    if (Number(first?.port ?? first) !== 3000) return listen.call(this, first, ...rest);
    this.address = () => { const real = address.call(this); return real && { ...real, port: 3000 }; };
    this.prependOnceListener('listening', () => process.send(address.call(this).port));
    return listen.call(this, typeof first === 'object' ? { ...first, port: 0 } : 0, ...rest);
  };`;

/** Starts a server example on real Node, sends it requests over loopback, and gives the transcript. */
export async function runServerOnNode(code: string, requests: string[], disk: Disk): Promise<string> {
  using staged = stage(code, disk);
  const logFile = join(staged.folder, 'log');
  const fd = openSync(logFile, 'a');
  const child = spawn(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(PRELOAD)}`, staged.script],
    {
      cwd: staged.cwd,
      env: ENVIRONMENT,
      stdio: ['ignore', fd, fd, 'ipc'],
    },
  );
  closeSync(fd);
  const exited = once(child, 'exit');

  function pause(): Promise<unknown> {
    const answered = once(child, 'message');
    child.send('pause', () => undefined);
    return within(allowProcess(RESPONSE_MS), Promise.race([answered, exited]), () => undefined);
  }

  let transcript = '';
  let taken = 0;
  /** Waits until the log has been quiet for a moment, and adds what is new in it. */
  async function takeLog(): Promise<void> {
    let log = '';
    for (let previous; previous !== log; log = readFileSync(logFile, 'utf8')) {
      previous = log;
      await pause();
    }
    transcript += staged.tidy(log.slice(taken));
    taken = log.length;
  }

  try {
    const listening = once(child, 'message').then(([port]) => port as number);
    const started = Promise.race([listening, exited.then(() => undefined)]);
    const port = await within(allowProcess(4 * RESPONSE_MS), started, () => undefined);
    await takeLog();
    if (port === undefined) return `${transcript}[it did not listen on port 3000]\n`;

    const sendAndLog = (request: DraftRequest): Promise<Reply> => send(request, port).finally(takeLog);
    await transcribeRequests(requests, sendAndLog, (_, text) => (transcript += text));
    return child.exitCode ? `${transcript}[exit code ${child.exitCode}]\n` : transcript;
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}

function send(request: DraftRequest, port: number): Promise<Reply> {
  const { promise, resolve } = Promise.withResolvers<Reply>();
  const { method, path, body } = request;
  const headers = wireHeaders(request, 3000).flat();
  let response: Reply['response'];

  const outgoing = httpRequest({
    host: '127.0.0.1',
    port,
    method,
    path,
    headers,
    agent: false,
  });
  const limit = allowProcess(RESPONSE_MS);
  void limit.reached.then(() => outgoing.destroy());
  outgoing.on('response', (incoming) => {
    const { statusCode: status = 0, statusMessage: statusText = '', rawHeaders } = incoming;
    const pairs = rawHeaders.flatMap((name, i): Header[] =>
      i % 2 === 0 ? [[name, rawHeaders[i + 1] ?? '']] : [],
    );
    const received = (response = { status, statusText, headers: pairs, body: '' });
    incoming.setEncoding('utf8').on('data', (chunk: string) => (received.body += chunk));
    incoming.on('close', () => resolve({ response, incomplete: !incoming.complete }));
  });
  outgoing.on('error', () => resolve({ response, incomplete: true })).end(body);
  return promise.finally(limit.cancel);
}
