import { type Board, byColumn, type Card, type Changes, SHOWN } from './screen.ts'

export interface User {
  editTitle(): void
  move(): void
  /** What the screen must show now. */
  expected(): { total: number; titles: string[] }[]
}

/** Edits and drags cards that are on screen, so that every action has something to draw. */
export function createUser(loaded: readonly Card[], edit: Board['edit']): User {
  const cards = loaded.map((card, index) => ({ ...card, index }))
  // One less than is shown, since a column may also hold the card that was dropped at the top.
  const onScreen = byColumn(cards).flatMap((column) => column.slice(0, SHOWN - 1))
  // Each card is dropped where the one before it was lifted, so all of them stay on screen.
  let gap = { column: 'todo', position: -1 }
  let step = 0
  const pick = () => onScreen[(++step * 7919) % onScreen.length] as (typeof cards)[number]

  function change(card: (typeof cards)[number], changes: Changes): void {
    Object.assign(card, changes)
    edit(card.id, card.index, changes)
  }

  return {
    editTitle: () => change(pick(), { title: `Title ${step}` }),
    move() {
      let card = pick()
      while (card.column === gap.column) card = pick()
      const target = gap
      gap = { column: card.column, position: card.position }
      change(card, target)
    },
    expected: () =>
      byColumn(cards).map((column) => ({
        total: column.length,
        titles: column.slice(0, SHOWN).map((card) => card.title),
      })),
  }
}
