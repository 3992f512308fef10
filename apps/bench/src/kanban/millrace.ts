import { createCollection, createGroups, createSlice, createStore, createView } from 'millrace'
import { type Card, type Changes, COLUMNS, keyedColumn, type Library, SHOWN } from './screen.ts'

export function millraceApp(cards: Card[]) {
  const table = createCollection<Card>()
  const slice = createSlice({
    name: 'cards',
    initialState: table.getInitialState(undefined, cards),
    reducers: { edited: table.updateOne },
  })
  const store = createStore({ slices: [slice] })
  const all = table.getSelectors(slice.selectSlice)
  const open = createView(all, {
    where: (card) => !card.archived,
    sortComparer: (a, b) => a.position - b.position,
  })
  return {
    store,
    byId: all.byId,
    columns: createGroups(open, (card) => card.column),
    edit: (id: string, _: number, changes: Changes) =>
      void store.dispatch(slice.actions.edited({ id, changes })),
  }
}

export const library: Library = (cards) => {
  const { store, byId, columns, edit } = millraceApp(cards)

  /** As the bindings do it. */
  function watch<Value>(
    selector: (state: ReturnType<typeof store.getState>) => Value,
    draw: (value: Value) => void,
  ) {
    const read = (): void => draw(selector(store.getState()))
    read()
    return store.subscribe(read, selector)
  }

  const show = () =>
    COLUMNS.map((name) => {
      const column = keyedColumn<string>((id, draw) => watch(byId(id), (card) => draw(card?.title ?? '')))
      watch(columns.get(name).selectRange(0, SHOWN), (ids) => column.setKeys(ids))
      watch(columns.get(name).selectTotal, (total) => {
        column.total = total
      })
      return column
    })
  return { edit, show }
}
