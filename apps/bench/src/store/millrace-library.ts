import { createAction, createCollection, createEffect, createSlice, createStore, type Plugin } from 'millrace'
import { map } from 'millrace/observable'
import { featureSlices } from './feature-slices.ts'
import type { Row } from './rows.ts'
import type { StoreLibrary } from './workloads.ts'

const counterSlice = <Name extends string>(name: Name) =>
  createSlice({
    name,
    initialState: { count: 0 },
    reducers: {
      incremented(state) {
        state.count++
      },
    },
  })

export function counter(plugins: Plugin[] = []): { increment(): void; count(): number } {
  const slice = counterSlice('counter')
  const store = createStore({ slices: [slice], plugins })
  return {
    increment: () => store.dispatch(slice.actions.incremented()),
    count: () => store.getState().counter.count,
  }
}

export const millrace: StoreLibrary = {
  counter,
  rows({ sorted, plain }) {
    const table = createCollection<Row>({ sortComparer: !!sorted && ((a, b) => a.score - b.score) })
    const rows = createSlice({
      name: 'rows',
      initialState: table.getInitialState(),
      reducers: {
        loaded: table.setAll,
        edited: table.updateOne,
        added: table.addOne,
        removed: table.removeOne,
      },
    })
    const other = counterSlice('other')
    const store = createStore({ slices: [rows, other] })
    const { byId, selectAll, selectIds } = table.getSelectors(rows.selectSlice)
    return {
      load: (records) => store.dispatch(rows.actions.loaded(records)),
      watch: (id, _, onChange) =>
        store.subscribe(onChange, plain ? (state) => table.getOne(state.rows, id) : byId(id)),
      edit: (id, _, score) => store.dispatch(rows.actions.edited({ id, changes: { score } })),
      touchOther: () => store.dispatch(other.actions.incremented()),
      all: () => selectAll(store.getState()),
      ids: () => selectIds(store.getState()),
      add: (row) => store.dispatch(rows.actions.added(row)),
      remove: (id) => store.dispatch(rows.actions.removed(id)),
    }
  },
  features(count) {
    const { pairs, slices } = featureSlices({ createAction, createSlice }, count)
    const effects = pairs.map(({ request, answer }) =>
      createEffect(request.type, ({ on }) => on(request).pipe(map(() => answer()))),
    )
    const store = createStore({ slices, effects })
    return {
      request: (n) => store.dispatch((pairs[n] as (typeof pairs)[0]).request()),
      answers: () => Object.values(store.getState()).reduce((sum, { answers }) => sum + answers, 0),
    }
  },
}
