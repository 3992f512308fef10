import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit'
import { createStore } from 'millrace'
import { StoreProvider, useSelector } from 'millrace/react'
import { createElement as h, memo, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider, useSelector as useReduxSelector } from 'react-redux'
import { makeRows, type Row } from '../store/rows.ts'
import { rowsSlice } from '../store/rows-slice.ts'
import { measureKanban } from './kanban.ts'

interface App {
  provide(children: ReactNode): ReactNode
  useRow(id: string): Row | undefined
  edit(id: string, score: number): void
}

const rows = makeRows(10_000)

const apps = {
  millrace(): App {
    const { slice, byId } = rowsSlice(rows)
    const store = createStore({ slices: [slice] })
    return {
      provide: (children) => h(StoreProvider, { store }, children),
      useRow: (id) => useSelector(byId(id)),
      edit: (id, score) => store.dispatch(slice.actions.edited({ id, changes: { score } })),
    }
  },
  redux(): App {
    const adapter = createEntityAdapter<Row>()
    const initialState = adapter.getInitialState({}, rows)
    const slice = createSlice({ name: 'rows', initialState, reducers: { edited: adapter.updateOne } })
    const store = configureStore({ reducer: { rows: slice.reducer }, devTools: false })
    return {
      provide: (children) => h(Provider, { store } as never, children),
      useRow: (id) => useReduxSelector((state: { rows: typeof initialState }) => state.rows.entities[id]),
      edit: (id, score) => store.dispatch(slice.actions.edited({ id, changes: { score } })),
    }
  },
}

/** Nanoseconds from a dispatch to the committed DOM, in the fastest round. */
function measure(name: keyof typeof apps, rounds: number): number {
  const { provide, useRow, edit } = apps[name]()
  const RowView = memo(({ id }: { id: string }) => h('li', null, useRow(id)?.score))
  const list = document.body.appendChild(document.createElement('ul'))
  flushSync(() => createRoot(list).render(provide(rows.map(({ id }) => h(RowView, { key: id, id })))))
  const items = [...list.children]

  const EDITS = 50
  let step = 0
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now()
    for (let n = 0; n < EDITS; n++) {
      const index = (++step * 7919) % rows.length
      flushSync(() => edit((rows[index] as Row).id, -step))
      if (items[index]?.textContent !== `${-step}`) throw new Error('The edit has not reached the DOM.')
    }
    return ((performance.now() - start) * 1e6) / EDITS
  })
  return Math.min(...times.slice(2))
}

Object.assign(globalThis, { measure, measureKanban })
