import { configureStore, createAction, createEntityAdapter, createSlice, Tuple } from '@reduxjs/toolkit'
import { combineEpics, createEpicMiddleware, type Epic, ofType } from 'redux-observable'
import { map } from 'rxjs'
import { featureSlices } from './feature-slices.ts'
import type { Row } from './rows.ts'
import { runStoreWorkloads } from './run.ts'

// Its leanest form: no thunks, and none of the development checks that walk the whole state.
const lean = { middleware: () => new Tuple(), devTools: false }

const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: {
    incremented(state) {
      state.count++
    },
  },
})

runStoreWorkloads({
  counter() {
    const store = configureStore({ ...lean, reducer: { counter: counter.reducer } })
    return {
      increment: () => store.dispatch(counter.actions.incremented()),
      count: () => store.getState().counter.count,
    }
  },
  rows({ sorted }) {
    const adapter = createEntityAdapter<Row>({ sortComparer: !!sorted && ((a, b) => a.score - b.score) })
    const rows = createSlice({
      name: 'rows',
      initialState: adapter.getInitialState(),
      reducers: {
        loaded: adapter.setAll,
        edited: adapter.updateOne,
        added: adapter.addOne,
        removed: adapter.removeOne,
      },
    })
    const store = configureStore({ ...lean, reducer: { rows: rows.reducer, other: counter.reducer } })
    const { selectAll } = adapter.getSelectors()
    return {
      load: (records) => store.dispatch(rows.actions.loaded(records)),
      watch(id, _, onChange) {
        let last = store.getState().rows.entities[id]
        return store.subscribe(() => {
          const row = store.getState().rows.entities[id]
          if (row === last) return
          last = row
          onChange()
        })
      },
      edit: (id, _, score) => store.dispatch(rows.actions.edited({ id, changes: { score } })),
      touchOther: () => store.dispatch(counter.actions.incremented()),
      all: () => selectAll(store.getState().rows),
      ids: () => store.getState().rows.ids,
      add: (row) => store.dispatch(rows.actions.added(row)),
      remove: (id) => store.dispatch(rows.actions.removed(id)),
    }
  },
  features(count) {
    const { pairs, slices } = featureSlices({ createAction, createSlice } as never, count)
    const epics = pairs.map(
      ({ request, answer }): Epic =>
        (action$) =>
          action$.pipe(
            ofType(request.type),
            map(() => answer()),
          ),
    )
    const epicMiddleware = createEpicMiddleware()
    const store = configureStore({
      ...lean,
      reducer: Object.fromEntries(slices.map(({ name, reducer }) => [name, reducer])),
      middleware: () => new Tuple(epicMiddleware),
    })
    epicMiddleware.run(combineEpics(...epics))
    return {
      request: (n) => store.dispatch((pairs[n] as (typeof pairs)[0]).request()),
      answers: () => Object.values(store.getState()).reduce((sum, { answers }) => sum + answers, 0),
    }
  },
})
