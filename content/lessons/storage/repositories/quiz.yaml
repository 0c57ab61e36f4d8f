- id: cast-a-row
  kind: predict
  section: keep-the-driver-inside
  prompt: This adapter does not trouble to convert its row. What does it print?
  code: |
    import { DatabaseSync } from 'node:sqlite';

    type Horse = { name: string; retired: boolean };

    const db = new DatabaseSync(':memory:');
    db.exec(`
      CREATE TABLE horses (name TEXT, retired BOOLEAN, fee INTEGER);
      INSERT INTO horses VALUES ('Dobbin', TRUE, 90);
    `);
    const row: unknown = db.prepare('SELECT * FROM horses').get();
    console.log(JSON.stringify(row as Horse));
  options:
    - text: '{"name":"Dobbin","retired":true}'
      why: That is what the type describes, but an assertion does nothing when the program runs.
    - text: '{"name":"Dobbin","retired":true,"fee":90}'
      why: SQLite accepts the words `BOOLEAN` and `TRUE`, but what it stores and returns is the integer 1.
    - text: '{"name":"Dobbin","retired":1,"fee":90}'
      correct: true
      why: The row is untouched, with SQLite's integer and a column that `Horse` never mentioned. Build a new object from it.
    - text: '{"name":"Dobbin","retired":1}'
      why: A type cannot remove a property. `JSON.stringify` sees everything that is really there.

- id: where-23505-belongs
  kind: single
  section: keep-the-driver-inside
  prompt: A PostgreSQL table of horses gains a second unique column, for a microchip's number. Only a duplicate name should become a `NameTakenError`. How should the adapter tell that from a duplicate chip?
  options:
    - text: By the error's `constraint`, once it has tested the `code`.
      correct: true
      why: The code says that something was duplicated, and `constraint` says what. Callers see your own error, and never the driver's.
    - text: By the error's `code`, which differs for each column.
      why: The code is `'23505'` for any duplicate, in any column of any table.
    - text: By the error's `errcode`, which is 2067 for a name.
      why: That property belongs to `node:sqlite`, and even there it is the same for every `UNIQUE` column.
    - text: By searching for the name, before it tries the insert.
      formerly: ['133eda7']
      why: Two requests can both find the name free. The second insert still fails, with the driver's error.

- id: what-a-contract-says
  kind: multiple
  section: one-contract-for-every-adapter
  prompt: Which of these checks belong in a contract that runs on memory, SQLite and PostgreSQL?
  options:
    - text: Finding an id that was never added resolves to `undefined`.
      formerly: ['dlv7p6']
      correct: true
      why: Callers depend on it, and it can be checked through the interface alone.
    - text: '`find` gives the very same object that `add` returned.'
      why: Only a careless memory store could pass this. A database builds a new object for every read, so compare the contents.
    - text: A duplicate's error has a `cause` whose `code` is `'23505'`.
      why: That is true of one driver, and it is just what callers should not rely on.
    - text: Changing a horse that `find` returned does not change the stored one.
      correct: true
      why: The databases get this for nothing, which is why the memory store is likely to miss it.
    - text: A horse that one check adds is still there in the next.
      why: Each check gets a new, empty store. Otherwise its result would depend on which checks had run before it.

- id: lock-round-a-pool
  kind: single
  section: share-one-pool
  prompt: An adapter sends `BEGIN`, two updates and `COMMIT` through `pool.query`. To be safe, the service takes one shared lock round each call to `pool.query`. Many requests arrive together. What is the result?
  options:
    - text: The transaction is safe, and queries still run side by side.
      why: The lock lets one query run at a time, however many connections are idle. Nor does it tie the four statements to one connection.
    - text: The transaction is safe, but queries run one at a time.
      why: The lock is released between statements, so other requests' statements can land inside the transaction. Only a borrowed connection keeps it apart.
    - text: The transaction is not safe, and queries run one at a time.
      correct: true
      why: The lock makes everyone queue, and protects nothing. Remove it, and borrow one connection with `pool.connect` for the whole transaction.
    - text: The transaction is not safe, but queries still run side by side.
      why: It is indeed not safe. But without the lock, Node could wait for ten queries at once, and with it each waits for the one before.
