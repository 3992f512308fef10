import type { Card, CardChanges, Changes, Matches } from '../protocol.ts'
import type { Db } from './database.ts'

const FIELDS = 'id, title, "column", position'
const NEXT_REVISION = '(SELECT coalesce(max(revision), 0) + 1 FROM cards WHERE account = :account)'
/** How long a write's key is remembered, in milliseconds. An outbox may repeat a write after weeks offline. */
const KEY_LIFETIME = 90 * 24 * 60 * 60 * 1000
const PAGE_SIZE = 20

export function changesSince(db: Db, account: string, since: number): Changes {
  const rows = db
    .prepare(
      `SELECT ${FIELDS}, revision, deleted FROM cards WHERE account = ? AND revision > ? ORDER BY revision`,
    )
    .all(account, since) as (Card & { revision: number; deleted: number })[]
  return {
    revision: rows.at(-1)?.revision ?? since,
    cards: rows.filter((row) => !row.deleted).map(({ revision, deleted, ...card }) => card),
    deleted: rows.filter((row) => row.deleted).map((row) => row.id),
  }
}

export function searchCards(db: Db, account: string, query: string, offset: number): Matches {
  // `instr` takes the query as text, where LIKE would take % and _ for wildcards.
  const matching = 'FROM cards WHERE account = ? AND NOT deleted AND instr(lower(title), lower(?))'
  const cards = db
    .prepare(`SELECT ${FIELDS} ${matching} ORDER BY position, id LIMIT ${PAGE_SIZE} OFFSET ?`)
    .all(account, query, offset) as Card[]
  const { total } = db.prepare(`SELECT count(*) AS total ${matching}`).get(account, query) as {
    total: number
  }
  return { cards, total, next: offset + PAGE_SIZE < total ? offset + PAGE_SIZE : null }
}

/** Runs `write`, unless one with this key has been applied. If it throws, nothing of it is kept. */
export function once(db: Db, account: string, key: string | undefined, write: () => void): void {
  db.transaction(() => {
    db.prepare('DELETE FROM writes WHERE time < ?').run(Date.now() - KEY_LIFETIME)
    if (
      !key ||
      db.prepare('INSERT OR IGNORE INTO writes VALUES (?, ?, ?)').run(account, key, Date.now()).changes
    ) {
      write()
    }
  })()
}

/** A card that was deleted comes back, which is how a deletion is undone. One that exists is left alone. */
export function createCards(db: Db, account: string, cards: Card[]): void {
  const insert = db.prepare(
    `INSERT INTO cards VALUES (:account, :id, :title, :column, :position, ${NEXT_REVISION}, 0)
     ON CONFLICT DO UPDATE SET
       title = :title, "column" = :column, position = :position, revision = excluded.revision, deleted = 0
     WHERE deleted`,
  )
  for (const card of cards) insert.run({ account, ...card })
}

/** Returns whether the card exists. */
export function updateCard(db: Db, account: string, id: string, changes: CardChanges): boolean {
  const update = db.prepare(
    `UPDATE cards SET
       title = coalesce(:title, title),
       "column" = coalesce(:column, "column"),
       position = coalesce(:position, position),
       revision = ${NEXT_REVISION}
     WHERE account = :account AND id = :id AND NOT deleted`,
  )
  return update.run({ account, id, title: null, column: null, position: null, ...changes }).changes > 0
}

/** The row stays, emptied, so that other pages learn of the deletion. */
export function deleteCard(db: Db, account: string, id: string): void {
  db.prepare(
    `UPDATE cards SET deleted = 1, title = '', revision = ${NEXT_REVISION}
     WHERE account = :account AND id = :id AND NOT deleted`,
  ).run({ account, id })
}
