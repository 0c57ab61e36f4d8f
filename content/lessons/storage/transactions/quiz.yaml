- id: caught-inside
  kind: predict
  section: all-or-nothing
  prompt: '`UNIQUE` refuses a value that is already in the column. What does this print, on SQLite?'
  code: |
    import { DatabaseSync } from 'node:sqlite';

    const db = new DatabaseSync(':memory:');
    db.exec('CREATE TABLE loaves (name TEXT UNIQUE) STRICT');

    db.exec('BEGIN');
    for (const name of ['rye', 'rye', 'spelt']) {
      try {
        db.prepare('INSERT INTO loaves VALUES (?)').run(name);
      } catch {
        // Carry on with the rest.
      }
    }
    db.exec('COMMIT');

    const rows = db.prepare('SELECT name FROM loaves ORDER BY name').all();
    console.log(rows.map((row) => row.name).join(' ') || 'nothing');
  options:
    - text: nothing
      why: That is what PostgreSQL would leave, since there one failed statement spoils the whole transaction. SQLite carries on unless you roll back.
    - text: spelt
      why: The failure undoes the statement that failed, and not the ones before it.
    - text: rye spelt
      correct: true
      why: SQLite undoes only the second insert. The transaction stays open, and `COMMIT` keeps the other two. Do not count on this in PostgreSQL, where that `COMMIT` would roll everything back.
    - text: rye
      why: SQLite does not refuse the statements that follow a failure. The third insert runs in the same transaction, and is committed with the first.

- id: the-early-return
  kind: single
  section: every-way-out
  prompt: '`redeem` is called with a code that does not exist. Later, another function runs one `INSERT` on the same connection, and then the program exits. What becomes of that row?'
  code: |
    declare const db: import('node:sqlite').DatabaseSync;

    function redeem(code: string): boolean {
      db.exec('BEGIN IMMEDIATE');
      try {
        const used = db.prepare('DELETE FROM vouchers WHERE code = ?').run(code);
        if (used.changes === 0) return false;
        db.prepare('INSERT INTO redeemed VALUES (?)').run(code);
        db.exec('COMMIT');
        return true;
      } catch (error) {
        db.exec('ROLLBACK');
        throw error;
      }
    }
  options:
    - text: It is inserted without an error, and lost at the exit.
      formerly: ['1pjmkyp']
      correct: true
      why: The `return` left the transaction open, so the insert became part of it. Nothing ever commits it.
    - text: It is saved, because `redeem` had changed nothing.
      why: A transaction stays open until it is ended, whether or not it has changed anything.
    - text: It is refused, because the database is locked.
      why: Another connection would be refused. This one holds the lock, so it is free to write.
    - text: It is saved, because exiting commits what is open.
      why: Only `COMMIT` commits. A transaction that is open when its connection ends is rolled back.

- id: misleading-log
  kind: single
  section: a-rollback-that-hides-the-error
  prompt: A function begins a SQLite transaction, and its `catch` block runs `db.exec('ROLLBACK')` and rethrows. After months without trouble, the log fills with `cannot rollback - no transaction is active`. What is the likeliest story?
  options:
    - text: Another connection has been committing these transactions.
      formerly: ['uh2q62']
      why: A transaction belongs to its connection. No other can commit it or roll it back.
    - text: The rollbacks are failing, so half-finished work is saved.
      formerly: ['jhtdfe']
      why: The message says that there was nothing left to undo. The data is safe, and it is the explanation that has been lost.
    - text: The work has grown slow, and SQLite is timing it out.
      formerly: ['h4tn2v']
      why: SQLite puts no time limit on a transaction. `timeout` limits only the wait for somebody else's lock.
    - text: The disk has filled up, and SQLite is undoing the work itself.
      formerly: ['1sis5to']
      correct: true
      why: After some failures, a full disk among them, SQLite may roll back by itself. The needless `ROLLBACK` then throws, and its error replaces the real one.

- id: where-to-send
  kind: single
  section: what-the-helper-cannot-see
  prompt: A synchronous `transaction` helper, which commits or rolls back for you, is given an `async` callback. That inserts an order, awaits `sendEmail()`, and then inserts the order's items, which breaks a constraint. What is left in the SQLite database?
  options:
    - text: The order, committed without any of its items.
      correct: true
      why: The callback returned a promise at its first `await`, and the helper committed. Keep the callback synchronous, and send the email after the helper has returned.
    - text: Nothing, since the helper rolled the order back.
      why: The helper had finished long before the failure. It saw a callback that returned, and not one that threw.
    - text: The order, in a transaction that is still open.
      why: That is the result of an early `return` with no helper. This one ends the transaction on every way out, and here it does so too soon.
    - text: Nothing, since SQLite undid the whole transaction.
      why: There was no transaction by then. Even inside one, a broken constraint makes SQLite undo only that statement.
