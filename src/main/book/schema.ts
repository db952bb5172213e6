/** "PRLB", which tells a book from any other SQLite file. */
export const APPLICATION_ID = 0x50524c42;

function appendOnly(table: string): string {
  const refusal = `SELECT RAISE(ABORT, 'rows of ${table} are only ever added')`;
  return `
    CREATE TRIGGER ${table}_never_updated BEFORE UPDATE ON ${table} BEGIN ${refusal}; END;
    CREATE TRIGGER ${table}_never_deleted BEFORE DELETE ON ${table} BEGIN ${refusal}; END;`;
}

const FORMAT_1 = `
  -- One action of one user: an import, a form, an undo.
  CREATE TABLE changes (
    id      INTEGER PRIMARY KEY,
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL,
    summary TEXT NOT NULL,
    reason  TEXT,
    undoes  INTEGER REFERENCES changes
  ) STRICT;

  -- A correction replaces an earlier row. A removal does too, and has no body.
  CREATE TABLE facts (
    id       INTEGER PRIMARY KEY,
    change   INTEGER NOT NULL REFERENCES changes,
    entry    INTEGER NOT NULL,
    replaces INTEGER REFERENCES facts,
    kind     TEXT NOT NULL,
    subject  TEXT NOT NULL,
    date     TEXT NOT NULL,
    body     TEXT,
    hash     BLOB NOT NULL
  ) STRICT;
  CREATE UNIQUE INDEX facts_replaced ON facts (replaces) WHERE replaces IS NOT NULL;
  CREATE INDEX facts_by_kind ON facts (kind);
  CREATE INDEX facts_by_change ON facts (change);
  CREATE INDEX quotes_by_bond ON facts (subject, date) WHERE kind = 'prices';

  CREATE TABLE strikes (
    id        INTEGER PRIMARY KEY,
    date      TEXT NOT NULL,
    version   INTEGER NOT NULL,
    previous  INTEGER REFERENCES strikes,
    last_fact INTEGER NOT NULL REFERENCES facts,
    sign_off  TEXT NOT NULL,
    headline  TEXT NOT NULL,
    hash      BLOB NOT NULL,
    nav       BLOB NOT NULL,
    UNIQUE (date, version)
  ) STRICT;

  -- The hash of the last fact and strike. Without it, rows cut off the end would leave a sound chain.
  CREATE TABLE seal (
    id   INTEGER PRIMARY KEY CHECK (id = 1),
    hash BLOB NOT NULL
  ) STRICT;

  -- The binary columns of loss tables, under their SHA-256.
  CREATE TABLE blobs (
    digest TEXT PRIMARY KEY,
    bytes  BLOB NOT NULL
  ) STRICT;

  -- What is kept with a book but values nothing: saved scenarios, remembered column mappings.
  CREATE TABLE notes (
    topic TEXT NOT NULL,
    name  TEXT NOT NULL,
    body  TEXT NOT NULL,
    PRIMARY KEY (topic, name)
  ) STRICT;

  ${['changes', 'facts', 'strikes', 'blobs'].map(appendOnly).join('')}
`;

/**
 * The same tables, with kinds of fact and rules that format 1 does not know. The number keeps an
 * earlier release from valuing such a book without them.
 */
const FORMAT_2 = '';

/**
 * What tells one fund's book, and its backups, from another's. A new book draws it at random. An
 * older one takes the hash of its first fact, which the backups that it has already hold too.
 */
const FORMAT_3 = `
  CREATE TABLE identity (
    id    INTEGER PRIMARY KEY CHECK (id = 1),
    token BLOB NOT NULL
  ) STRICT;
  INSERT INTO identity VALUES (1, coalesce((SELECT hash FROM facts WHERE id = 1), randomblob(32)));
`;

/** A book of any format up to this one can be read as it is, where it cannot be upgraded. */
export const LAST_FORMAT_READ_ALIKE = 3;

/** A book at format `n` has had the first `n` of these. A released one is never edited. */
export const MIGRATIONS: readonly string[] = [FORMAT_1, FORMAT_2, FORMAT_3];
