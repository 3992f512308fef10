import { and, BTreeIndex, count, createCollection, createLiveQueryCollection, eq } from '@tanstack/db'
import { type Card, COLUMNS, type Column, type Library, SHOWN } from './screen.ts'

// Live queries on indexes. Edits go through `sync`, which skips the optimistic transaction. Rows get their card as a prop.
export const library: Library = (loaded) => {
  const latest = [...loaded]
  let update: (card: Card) => void
  const cards = createCollection<Card, string>({
    getKey: (card) => card.id,
    startSync: true,
    defaultIndexType: BTreeIndex,
    sync: {
      rowUpdateMode: 'full',
      sync({ begin, write, commit, markReady }) {
        begin()
        for (const value of loaded) write({ type: 'insert', value })
        commit()
        markReady()
        update = (value) => {
          begin()
          write({ type: 'update', value })
          commit()
        }
      },
    },
  })

  function show(): Column[] {
    // Faster than `autoIndex`, which also indexes the filters and then intersects their sets on each move.
    cards.createIndex((card) => card.position)
    const totals = createLiveQueryCollection({
      startSync: true,
      query: (q) =>
        q
          .from({ card: cards })
          .where(({ card }) => eq(card.archived, false))
          .groupBy(({ card }) => card.column)
          .select(({ card }) => ({ column: card.column, total: count(card.id) })),
    })
    return COLUMNS.map((name) => {
      const shown = createLiveQueryCollection({
        startSync: true,
        query: (q) =>
          q
            .from({ card: cards })
            .where(({ card }) => and(eq(card.column, name), eq(card.archived, false)))
            .orderBy(({ card }) => card.position)
            .limit(SHOWN),
      })
      const column: Column = { total: 0, rows: [] }
      const drawRows = (): void => {
        column.rows = shown.toArray
      }
      const drawTotal = (): void => {
        column.total = totals.toArray.find((row) => row.column === name)?.total ?? 0
      }
      shown.subscribeChanges(drawRows)
      totals.subscribeChanges(drawTotal)
      drawRows()
      drawTotal()
      return column
    })
  }

  return {
    show,
    edit(_, index, changes) {
      const card = { ...(latest[index] as Card), ...changes }
      latest[index] = card
      update(card)
    },
  }
}
