- id: which-are-safe
  kind: multiple
  section: send-values-separately
  prompt: '`name` and `sort` come from a request, and `saved` is a name that was read from the database. Which of these are safe from injection?'
  options:
    - text: "``db.prepare(`SELECT id FROM pets WHERE name = '${name}'`).all()``"
      why: Calling `prepare` protects nothing by itself. The name is already part of the SQL by the time it is parsed.
    - text: "`db.prepare('SELECT id FROM pets WHERE name = ?').all(name)`"
      correct: true
      why: The SQL is fixed, and the name can only be a value.
    - text: "``db.prepare(`SELECT id FROM pets WHERE name = '${saved}'`).all()``"
      why: Somebody typed that name once. A placeholder stored it faithfully, apostrophes and all, and now it is being pasted into SQL.
    - text: "``db.prepare(`SELECT id FROM pets ORDER BY ${sort === 'age' ? 'age' : 'name'}`).all()``"
      correct: true
      why: The request chooses between two pieces of SQL, but you wrote both. None of its text reaches the query.
    - text: '``db.prepare(`SELECT id FROM pets ORDER BY ${sort}`).all()``'
      why: Injection needs no quotes. `ORDER BY` accepts any expression, including one that queries another table.

- id: nothing-matches
  kind: predict
  section: one-row-or-many
  prompt: The table is empty. What does this print?
  code: |
    import { DatabaseSync } from 'node:sqlite';

    const db = new DatabaseSync(':memory:');
    db.exec('CREATE TABLE tips (pence INTEGER) STRICT');

    const tip = db.prepare('SELECT pence FROM tips').get();
    const sum = db.prepare('SELECT SUM(pence) AS pence FROM tips').get();
    console.log(tip?.pence, sum?.pence);
  options:
    - text: undefined null
      correct: true
      why: The first query has no row. The second has one row, whose value is `NULL`.
    - text: undefined 0
      why: '`COUNT` gives 0 for no rows, but `SUM` gives `NULL`. You have to supply the 0 yourself.'
    - text: undefined undefined
      why: A query that sums the whole table always produces one row, so the second `get` has something to return.
    - text: null null
      why: '`null` is a column with no value. When there is no row at all, `get` returns `undefined`.'

- id: cancel-a-booking
  kind: single
  section: ask-what-a-write-did
  prompt: A handler runs `UPDATE bookings SET cancelled = 1 WHERE id = ?` on SQLite, and then looks at `changes` to decide whether to pay a refund. A customer cancels the same booking twice. What does `run` do the second time?
  options:
    - text: It reports 0, because no value was altered.
      why: '`changes` counts the rows that matched, whether or not their values differ afterwards. Add `AND cancelled = 0` to get this answer.'
    - text: It reports 1, because the row was found again.
      correct: true
      why: The customer is refunded twice. Put `AND cancelled = 0` in the `WHERE` clause, and the check and the change are one step.
    - text: It reports 2, because the count is cumulative.
      why: '`changes` describes one run of one statement. Nothing is carried over from the last.'
    - text: It throws, because there is nothing left to do.
      formerly: ['1tt0wyt']
      why: A statement that alters nothing, or even matches nothing, has succeeded. Nothing is thrown.

- id: a-column-for-prices
  kind: single
  section: count-money-in-pence
  prompt: Prices are now kept as pence, in an `INTEGER` column of a `STRICT` SQLite table. One arrives as the text `'19.99'`, and the code inserts `Number(text) * 100`. What happens?
  options:
    - text: It stores 1999, the right number of pence.
      why: The product is 1998.9999999999998, because a binary fraction cannot hold 19.99 exactly. Nothing rounds it for you.
    - text: It stores 1998, and a penny goes missing.
      why: That is what cutting off the fraction yourself would do. A strict table converts a value only if nothing is lost.
    - text: It throws, as it would for any other price.
      why: A JavaScript number is accepted when it is whole, and `2.5 * 100` is. That is how this bug gets through a quick trial.
    - text: It throws, though `'2.50'` would have worked.
      correct: true
      why: This product is not quite whole, and a strict table refuses it. Convert the digits on each side of the point separately, and there is never a fraction.
