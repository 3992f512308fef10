import { configureStore, createEntityAdapter, createSelector, createSlice, Tuple } from '@reduxjs/toolkit'
import { shallowEqual } from 'react-redux'
import { byColumn, type Card, type Changes, keyedColumn, type Library, SHOWN } from './screen.ts'

// Its leanest form: no middleware, and one memoised selector for all columns.
export function reduxApp(cards: Card[]) {
  const adapter = createEntityAdapter<Card>()
  const initialState = adapter.getInitialState({}, cards)
  const slice = createSlice({ name: 'cards', initialState, reducers: { edited: adapter.updateOne } })
  const store = configureStore({ reducer: slice.reducer, middleware: () => new Tuple(), devTools: false })
  const selectColumns = createSelector([adapter.getSelectors().selectAll], (all) =>
    byColumn(all).map((column) => ({
      total: column.length,
      ids: column.slice(0, SHOWN).map((card) => card.id),
    })),
  )
  const edit = (id: string, _: number, changes: Changes) =>
    void store.dispatch(slice.actions.edited({ id, changes }))
  return { store, selectColumns, edit }
}

export const library: Library = (cards) => {
  const { store, selectColumns, edit } = reduxApp(cards)

  function watch<Value>(
    read: () => Value,
    draw: (value: Value) => void,
    equals: typeof Object.is = Object.is,
  ) {
    let last = read()
    draw(last)
    return store.subscribe(() => {
      const value = read()
      if (equals(last, value)) return
      last = value
      draw(value)
    })
  }

  const show = () =>
    selectColumns(store.getState()).map((_, at) => {
      const column = keyedColumn<string>((id, draw) =>
        watch(() => store.getState().entities[id]?.title ?? '', draw),
      )
      const own = () => selectColumns(store.getState())[at]
      watch(
        () => own()?.ids ?? [],
        (ids) => column.setKeys(ids),
        shallowEqual,
      )
      watch(
        () => own()?.total ?? 0,
        (total) => {
          column.total = total
        },
      )
      return column
    })
  return { edit, show }
}
