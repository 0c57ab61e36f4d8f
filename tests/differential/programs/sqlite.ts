/** Makes sequences of `node:sqlite` calls on two connections, and prints what came of them. It runs on both sides. */
import fs from 'node:fs';
import { backup, DatabaseSync } from 'node:sqlite';
import { pathToFileURL } from 'node:url';

/** An action's name, which of the two connections it is for, and its arguments. */
export type Call = [name: keyof typeof ACTIONS, side: number, ...args: any[]];

interface Side {
  db: DatabaseSync;
  statement?: any;
  iterator?: any;
  session?: any;
  store?: any;
}

const VALUES: Record<string, unknown> = {
  undefined: undefined,
  nan: NaN,
  infinity: Infinity,
  negativeZero: -0,
  bigint: 2n,
  unsafe: 2n ** 60n,
  huge: 2n ** 64n,
  bytes: Uint8Array.of(0, 255),
  noBytes: new Uint8Array(),
  view: new DataView(new ArrayBuffer(3), 1),
  date: new Date(0),
  promise: Promise.resolve(),
  loneSurrogate: 'a\ud800',
};

/** What JSON cannot hold is written as `{ is: name }`. */
function valueOf(arg: any): unknown {
  if (arg?.is) return VALUES[arg.is];
  return arg?.named ? Object.fromEntries(arg.named.map(([key, value]: any) => [key, valueOf(value)])) : arg;
}

function pathOf(path: string) {
  if (path === 'url') return pathToFileURL('a.db');
  return path === 'bytes' ? Buffer.from('a.db') : path;
}

/** Node finalizes a statement that is collected, and so would drop its lock at a time of its own. */
const kept: unknown[] = [];

/** The page reads a program's tables as it closes a database or waits, so both sides read before then. */
function read({ db }: Side) {
  try {
    db.exec('SELECT * FROM sqlite_schema');
  } catch {
    // It is closed or locked.
  }
}

/** Node does not finish closing a database, or roll it back, until a tag store's statements are collected. */
function close({ db, store }: Side) {
  if (db.isOpen) db.setAuthorizer(null);
  if (store && db.isOpen && db.isTransaction) db.exec('ROLLBACK');
  read({ db });
  db[Symbol.dispose]();
}

const ACTIONS = {
  reopen(side: Side, path: string, options: object) {
    close(side);
    side.db = new DatabaseSync(pathOf(path), options);
    return side.db.location()?.replace(process.cwd(), '');
  },
  method: ({ db }: Side, name: string, ...args: unknown[]) => (db as any)[name](...args),
  exec: ({ db }: Side, sql: string) => [db.exec(sql), db.isTransaction],
  query(side: Side, sql: string, method: string, args: unknown[], options: object) {
    kept.push((side.statement = side.db.prepare(sql, options)));
    return ACTIONS.again(side, method, args);
  },
  again(side: Side, method: string, args: unknown[]) {
    const result = side.statement?.[method](...args.map(valueOf));
    if (method === 'iterate') return (side.iterator = result)?.next();
    return [result, side.statement?.expandedSQL];
  },
  advance: ({ iterator }: Side, method: string) => iterator?.[method](),
  tagged(side: Side, method: string, sql: string, args: unknown[]) {
    const store = (side.store ??= side.db.createTagStore(2));
    return [store[method](sql.split('?'), ...args.map(valueOf)), store.size];
  },
  define({ db }: Side, result: unknown, options: object) {
    const f = (value: any): any => {
      if (result === 'throw') throw new SyntaxError(`no ${value}`);
      return result === 'same' ? value : valueOf(result);
    };
    db.function('f', options, f);
    db.aggregate('g', {
      ...options,
      start: '',
      step: (all: string, value) => `${all}+${typeof value}`,
      inverse: (all: string, value) => `${all}-${value}`,
      result: f,
    });
  },
  authorize: ({ db }: Side, action: number, answer: number) =>
    db.setAuthorizer((asked) => (asked === action ? answer : 0)),
  record: (side: Side) => void kept.push((side.session = side.db.createSession())),
  replay: ({ db, session }: Side, answer: number) =>
    session && db.applyChangeset(session.changeset(), { onConflict: () => answer }),
  restore: ({ db }: Side) => db.deserialize(db.serialize()),
  async backUp({ db }: Side, rate: number) {
    const steps: unknown[] = [];
    // In a transaction Node may try again for ever.
    if (db.isTransaction) return;
    const pages = await backup(db, 'backup.db', { rate, progress: (step) => steps.push(step) });
    using copy = new DatabaseSync('backup.db');
    return [
      pages,
      steps,
      copy.prepare('SELECT name FROM sqlite_schema').all(),
      copy.prepare('PRAGMA integrity_check').all(),
    ];
  },
  attach({ db }: Side) {
    // An empty file that is attached takes the build's own size of page, so it is given its first one here.
    if (!fs.statSync('b.db', { throwIfNoEntry: false })?.size) {
      using other = new DatabaseSync('b.db');
      other.exec('PRAGMA user_version = 1');
    }
    db.exec("ATTACH 'b.db' AS b; CREATE TABLE IF NOT EXISTS b.u (x); INSERT INTO u VALUES (1)");
  },
  remove: (_: Side, name: string) => fs.rmSync(name, { force: true }),
  // The index of a write-ahead log is a whole number of pages of memory, and WebAssembly's are larger.
  files: () => fs.readdirSync('.').map((name) => [name, name.endsWith('-shm') || fs.statSync(name).size]),
};

function shown(_key: string, value: any) {
  if (value instanceof Uint8Array) return value.length > 9 ? value.length : `bytes ${value}`;
  if (typeof value === 'bigint' || typeof value === 'number')
    return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`;
  return value === undefined ? 'undefined' : value;
}

export async function run(sequences: Call[][]) {
  for (const [i, calls] of sequences.entries()) {
    fs.mkdirSync(`${i}`);
    process.chdir(`${i}`);
    const [first, second] = [{ db: new DatabaseSync('a.db') }, { db: new DatabaseSync('a.db') }];
    first.db.exec(`CREATE TABLE t (id INTEGER PRIMARY KEY, a UNIQUE, b TEXT CHECK (b <> 'bad'));
      CREATE TABLE c (p REFERENCES t DEFERRABLE INITIALLY DEFERRED);
      INSERT INTO t VALUES (1, 'one', 'x'), (2, 2.5, NULL), (3, x'00', 'é')`);

    const seen: unknown[] = [];
    for (const [name, side, ...args] of calls) {
      if (name === 'backUp' || name === 'method') [first, second].forEach(read);
      try {
        seen.push(await (ACTIONS[name] as any)(side ? second : first, ...args));
      } catch (error: any) {
        seen.push([error.name, error.message, { ...error }]);
      }
    }
    [first, second].forEach(close);
    console.log(JSON.stringify([...seen, ACTIONS.files()], shown));
    process.chdir('..');
  }
}
