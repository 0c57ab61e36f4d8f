import { toName } from '../../node/disk/names-as-bytes.ts';
import type { Runtime } from '../../node/runtime.ts';
import { quoteName } from '../log.ts';
import { type Api, RESULT } from './api.ts';
import { badState, checkPath, lastOptions, option, outOfRange, sqliteError } from './arguments.ts';
import { Connection } from './connection.ts';
import { ask, privately } from './query.ts';

/** Where a database's header keeps these. Connections notice a new schema by its version. */
const HEADER = { PAGE_SIZE: 16, JOURNAL: 18, SCHEMA_VERSION: 40 };
const WRITING = 2;
const WRITE_ONLY = 1;

/** Replaces a database page by page, in one transaction, so that its other connections see all or nothing. */
function overwrite({ disk }: Runtime, target: Connection, image: Uint8Array<ArrayBuffer>): void {
  const header = new DataView(image.buffer);
  // The largest size does not fit, and is written as 1.
  const pageSize = header.getUint16(HEADER.PAGE_SIZE) === 1 ? 65_536 : header.getUint16(HEADER.PAGE_SIZE);
  const setting = (name: string): unknown => ask(target, `PRAGMA ${name}`)[0]?.[0];
  if (Number(setting('page_size')) !== pageSize) target.exec(`PRAGMA page_size = ${pageSize}; VACUUM`);
  const isLogged = setting('journal_mode') === 'wal';
  if (isLogged) image.fill(2, HEADER.JOURNAL, HEADER.JOURNAL + 2);
  header.setUint32(HEADER.SCHEMA_VERSION, Number(setting('schema_version')) + 1);

  const pages = image.length / pageSize;
  const page = (number: number): Uint8Array => image.subarray((number - 1) * pageSize, number * pageSize);
  const put = 'INSERT INTO sqlite_dbpage (pgno, data) VALUES (?, ?)';

  target.exec('BEGIN IMMEDIATE');
  for (let number = 2; number <= pages; number++) ask(target, put, number, page(number));
  // The first goes last, since it holds the schema.
  ask(target, put, 1, page(1));
  target.exec('COMMIT');

  // The header has the new length already, and SQLite ignores whatever lies beyond it.
  const file = target.location('main');
  if (file && !isLogged) disk?.open(toName(file), WRITE_ONLY).truncate(image.length);
}

function emptyDatabase(api: Api): Uint8Array<ArrayBuffer> {
  const connection = new Connection(api, ':memory:');
  const image = connection.serialize('main');
  connection.close();
  return image;
}

/** `sqlite.backup`. This build lacks SQLite's own, so it counts off the same steps and copies in the last. */
export function backUp(
  runtime: Runtime,
  source: Connection,
  path: unknown,
  rest: unknown[],
): Promise<number> {
  const { api } = source;
  const destination = checkPath(path);
  const options = lastOptions(rest);
  const rate = option(options, 'rate', 'an integer') ?? 100;
  if (rate <= 0) throw outOfRange('The "options.rate" argument must be a positive integer.');
  const [from = 'main', to = 'main'] = [
    option(options, 'source', 'a string'),
    option(options, 'target', 'a string'),
  ];
  const progress = option(options, 'progress', 'a function');

  const failure = (errcode: number, message = api.text('errstr', errcode) ?? ''): Error =>
    Object.assign(sqliteError(message), { errcode, errstr: api.text('errstr', errcode) });
  const stateOf = (schema: string): number =>
    api.with(schema, (name) => api.call('txn_state', source.pointer, name));
  const measure = (name: string): number => Number(ask(source, `PRAGMA ${quoteName(from)}.${name}`)[0]?.[0]);

  /** Returns the number of pages. */
  function step(target: Connection, copied: number): number {
    if (!source.isOpen) throw badState('database is not open');
    // When either database is busy, Node reports the target's last error, of which there is none.
    if (stateOf(from) === WRITING) throw failure(RESULT.OK);
    try {
      const pages = measure('page_count');
      if (copied >= pages)
        overwrite(runtime, target, pages > 0 ? source.serialize(from) : emptyDatabase(api));
      return pages;
    } catch (error) {
      throw (error as { errcode?: number }).errcode === RESULT.BUSY ? failure(RESULT.OK) : error;
    }
  }

  async function copy(): Promise<number> {
    const target = new Connection(api, destination);
    try {
      const unknown = stateOf(from) < 0 ? from : to === 'main' ? undefined : to;
      if (unknown !== undefined) throw failure(RESULT.ERROR, `unknown database ${unknown}`);
      for (let copied = rate; ; copied += rate) {
        await new Promise<void>((resume) => runtime.loop.later(resume));
        const totalPages = privately(source, () => step(target, copied));
        if (copied >= totalPages) return totalPages;
        progress?.({ totalPages, remainingPages: totalPages - copied });
      }
    } finally {
      target.close();
    }
  }
  return copy();
}
