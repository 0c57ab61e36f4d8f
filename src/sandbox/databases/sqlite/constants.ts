const numbered = (prefix: string, first: number, names: string): [string, number][] =>
  names.split(/\s+/).map((name, i) => [prefix + name, first + i]);

/** `sqlite.constants`. SQLite numbers each kind in a row. */
export const constants: Record<string, number> = {};
for (const [name, value] of [
  ...numbered('SQLITE_CHANGESET_', 0, 'OMIT REPLACE ABORT'),
  ...numbered('SQLITE_CHANGESET_', 1, 'DATA NOTFOUND CONFLICT CONSTRAINT FOREIGN_KEY'),
  ...numbered('SQLITE_', 0, 'OK DENY IGNORE'),
  ...numbered('SQLITE_CREATE_', 1, 'INDEX TABLE TEMP_INDEX TEMP_TABLE TEMP_TRIGGER TEMP_VIEW TRIGGER VIEW'),
  ...numbered('SQLITE_', 9, 'DELETE'),
  ...numbered('SQLITE_DROP_', 10, 'INDEX TABLE TEMP_INDEX TEMP_TABLE TEMP_TRIGGER TEMP_VIEW TRIGGER VIEW'),
  ...numbered('SQLITE_', 18, 'INSERT PRAGMA READ SELECT TRANSACTION UPDATE ATTACH DETACH ALTER_TABLE'),
  ...numbered('SQLITE_', 27, 'REINDEX ANALYZE CREATE_VTABLE DROP_VTABLE FUNCTION SAVEPOINT'),
  ...numbered('SQLITE_', 0, 'COPY'),
  ...numbered('SQLITE_', 33, 'RECURSIVE'),
])
  Object.defineProperty(constants, name, { value, enumerable: true });
