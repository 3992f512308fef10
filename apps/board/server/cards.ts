import type { Card, CardChanges, NewCard } from '../protocol.ts'
import type { Db } from './database.ts'

const FIELDS = 'id, title, "column", position'
const LAST_PLACE = '(SELECT coalesce(max(position), 0) + 1 FROM cards WHERE account = :account)'

export function listCards(db: Db, account: string): Card[] {
  return db.prepare(`SELECT ${FIELDS} FROM cards WHERE account = ? ORDER BY position`).all(account) as Card[]
}

function findCard(db: Db, account: string, id: string): Card | undefined {
  return db.prepare(`SELECT ${FIELDS} FROM cards WHERE account = ? AND id = ?`).all(account, id)[0] as
    | Card
    | undefined
}

/** The page picks the id, so a request that is sent twice makes one card. */
export function createCard(db: Db, account: string, card: NewCard): Card {
  db.prepare(`INSERT OR IGNORE INTO cards VALUES (:account, :id, :title, :column, ${LAST_PLACE})`).run({
    account,
    ...card,
  })
  return findCard(db, account, card.id) as Card
}

/** A card that changes column goes to the end of the new one. */
export function updateCard(db: Db, account: string, id: string, changes: CardChanges): Card | undefined {
  db.prepare(
    `UPDATE cards SET
       title = coalesce(:title, title),
       position = iif(:column <> "column", ${LAST_PLACE}, position),
       "column" = coalesce(:column, "column")
     WHERE account = :account AND id = :id`,
  ).run({ account, id, title: changes.title ?? null, column: changes.column ?? null })
  return findCard(db, account, id)
}

export function deleteCard(db: Db, account: string, id: string): void {
  db.prepare('DELETE FROM cards WHERE account = ? AND id = ?').run(account, id)
}
