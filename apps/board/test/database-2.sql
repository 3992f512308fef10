BEGIN TRANSACTION;
CREATE TABLE accounts (name TEXT PRIMARY KEY, salt TEXT NOT NULL, hash TEXT NOT NULL);
INSERT INTO "accounts" VALUES('ada','','');
CREATE TABLE cards (
     account TEXT NOT NULL REFERENCES accounts,
     id TEXT NOT NULL,
     title TEXT NOT NULL,
     "column" TEXT NOT NULL,
     position REAL NOT NULL, revision INTEGER NOT NULL DEFAULT 1, deleted INTEGER NOT NULL DEFAULT 0,
     PRIMARY KEY (account, id)
   );
INSERT INTO "cards" VALUES('ada','a','From version 2','doing',3.0,1,0);
INSERT INTO "cards" VALUES('ada','b','','todo',1.0,3,1);
CREATE TABLE sessions (
     token_hash TEXT PRIMARY KEY,
     account TEXT NOT NULL REFERENCES accounts,
     expires INTEGER NOT NULL
   );
CREATE TABLE writes (
     account TEXT NOT NULL REFERENCES accounts,
     key TEXT NOT NULL,
     time INTEGER NOT NULL,
     PRIMARY KEY (account, key)
   );
INSERT INTO "writes" VALUES('ada','key',1798111978244);
CREATE INDEX cards_by_position ON cards (account, position);
CREATE INDEX cards_by_revision ON cards (account, revision);
CREATE INDEX writes_by_time ON writes (time);
COMMIT;
PRAGMA user_version = 2;
