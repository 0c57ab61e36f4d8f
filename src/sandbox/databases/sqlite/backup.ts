import type { Runtime } from '../../node/runtime.ts';
import { quoteName } from '../log.ts';
import { RESULT } from './api.ts';
import { badState, checkPath, lastOptions, option, outOfRange, sqliteError } from './arguments.ts';
import { Connection } from './connection.ts';
import { ask, privately } from './query.ts';

/** Where a database's header has the number by which connections notice a new schema, and its kind of journal. */
const HEADER = { JOURNAL: 18, SCHEMA_VERSION: 40 };
const WRITING = 2;

/** Replaces a database page by page, in one transaction, so that its other connections see all or nothing. */
function overwrite(target: Connection, image: Uint8Array<ArrayBuffer>, pageSize: number): void {
  const setting = (name: string): unknown => ask(target, `PRAGMA ${name}`)[0]?.[0];
  if (Number(setting('page_size')) !== pageSize) target.exec(`PRAGMA page_size = ${pageSize}; VACUUM`);
  if (setting('journal_mode') === 'wal') image.fill(2, HEADER.JOURNAL, HEADER.JOURNAL + 2);
  new DataView(image.buffer).setUint32(HEADER.SCHEMA_VERSION, Number(setting('schema_version')) + 1);

  const pages = image.length / pageSize;
  const put = (page: number, data: Uint8Array | null): unknown =>
    ask(target, 'INSERT INTO sqlite_dbpage (pgno, data) VALUES (?, ?)', page, data);
  const isLonger = Number(setting('page_count')) > pages;
  target.exec('BEGIN IMMEDIATE');
  // The first page goes last, since it holds the schema.
  for (let page = pages; page > 0; page--) put(page, image.subarray((page - 1) * pageSize, page * pageSize));
  if (isLonger) put(pages + 1, null);
  target.exec('COMMIT');
}

/** `sqlite.backup`. This build lacks SQLite's own, so it counts off the same steps and copies in the last. */
export function backUp({ loop }: Runtime, source: Connection, path: unknown, rest: unknown[]): Promise<number> {
  const { api } = source;
  const destination = checkPath(path);
  const options = lastOptions(rest);
  const rate = option(options, 'rate', 'an integer') ?? 100;
  if (rate <= 0) throw outOfRange('The "options.rate" argument must be a positive integer.');
  const [from = 'main', to = 'main'] = [option(options, 'source', 'a string'), option(options, 'target', 'a string')];
  const progress = option(options, 'progress', 'a function');

  const failure = (errcode: number, message = api.text('errstr', errcode) ?? ''): Error =>
    Object.assign(sqliteError(message), { errcode, errstr: api.text('errstr', errcode) });
  const stateOf = (schema: string): number => api.with(schema, (name) => api.call('txn_state', source.pointer, name));
  const measure = (name: string): number => Number(ask(source, `PRAGMA ${quoteName(from)}.${name}`)[0]?.[0]);

  /** Returns the number of pages. */
  function step(target: Connection, copied: number): number {
    if (!source.isOpen) throw badState('database is not open');
    if (stateOf(from) === WRITING) throw failure(RESULT.OK);
    const pages = measure('page_count');
    if (copied >= pages) overwrite(target, source.serialize(from), measure('page_size'));
    return Math.max(pages, 1);
  }

  async function copy(): Promise<number> {
    const target = new Connection(api, destination);
    try {
      const unknown = stateOf(from) < 0 ? from : to === 'main' ? undefined : to;
      if (unknown !== undefined) throw failure(RESULT.ERROR, `unknown database ${unknown}`);
      for (let copied = rate; ; copied += rate) {
        await new Promise<void>((resume) => loop.later(resume));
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
