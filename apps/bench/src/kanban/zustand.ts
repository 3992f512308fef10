import { createStore } from 'zustand/vanilla'
import { byColumn, type Card, type Column, type Library, SHOWN } from './screen.ts'

// An array that is copied by hand, and edits that know their index. Rows get their card as a prop.
export const library: Library = (cards) => {
  const store = createStore(() => ({ cards }))
  return {
    edit: (_, index, changes) =>
      store.setState((state) => ({
        cards: state.cards.with(index, { ...(state.cards[index] as Card), ...changes }),
      })),
    show() {
      const screen: Column[] = []
      function draw(state: { cards: Card[] }): void {
        for (const [at, column] of byColumn(state.cards).entries())
          screen[at] = { total: column.length, rows: column.slice(0, SHOWN) }
      }
      draw(store.getState())
      store.subscribe(draw)
      return screen
    },
  }
}
