CREATE TABLE accounts (name TEXT PRIMARY KEY, salt TEXT NOT NULL, hash TEXT NOT NULL);
CREATE TABLE sessions (token_hash TEXT PRIMARY KEY, account TEXT NOT NULL REFERENCES accounts, expires INTEGER NOT NULL);
CREATE TABLE cards (
  account TEXT NOT NULL REFERENCES accounts,
  id TEXT NOT NULL,
  title TEXT NOT NULL,
  "column" TEXT NOT NULL,
  position REAL NOT NULL,
  PRIMARY KEY (account, id)
);
CREATE INDEX cards_by_position ON cards (account, position);
INSERT INTO accounts VALUES ('ada', '', '');
INSERT INTO cards VALUES ('ada', 'a', 'From version 1', 'doing', 3);
PRAGMA user_version = 1;
