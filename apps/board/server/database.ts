import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'libsql'

export type Db = Database.Database

/** Entry n takes the database from version n to n + 1. Add to the end; never edit an entry. */
const migrations = [
  `CREATE TABLE accounts (name TEXT PRIMARY KEY, salt TEXT NOT NULL, hash TEXT NOT NULL);
   CREATE TABLE sessions (
     token_hash TEXT PRIMARY KEY,
     account TEXT NOT NULL REFERENCES accounts,
     expires INTEGER NOT NULL
   );
   CREATE TABLE cards (
     account TEXT NOT NULL REFERENCES accounts,
     id TEXT NOT NULL,
     title TEXT NOT NULL,
     "column" TEXT NOT NULL,
     position REAL NOT NULL,
     PRIMARY KEY (account, id)
   );
   CREATE INDEX cards_by_position ON cards (account, position);`,
  `ALTER TABLE cards ADD revision INTEGER NOT NULL DEFAULT 1;
   ALTER TABLE cards ADD deleted INTEGER NOT NULL DEFAULT 0;
   CREATE INDEX cards_by_revision ON cards (account, revision);
   CREATE TABLE writes (
     account TEXT NOT NULL REFERENCES accounts,
     key TEXT NOT NULL,
     time INTEGER NOT NULL,
     PRIMARY KEY (account, key)
   );
   CREATE INDEX writes_by_time ON writes (time);`,
]

export function openDatabase(file: string): Db {
  mkdirSync(dirname(file), { recursive: true })
  const db = new Database(file)
  const { user_version: version } = db.prepare('PRAGMA user_version').get() as { user_version: number }
  if (version > migrations.length) {
    db.close()
    throw new Error(
      `${file} has version ${version}, and this board reads up to ${migrations.length}. Update the board.`,
    )
  }
  db.exec('PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON')
  db.transaction(() => {
    for (const migration of migrations.slice(version)) db.exec(migration)
    db.exec(`PRAGMA user_version = ${migrations.length}`)
  })()
  return db
}
