import { createAction, createCollection, createEffect, createSlice, createStore, type Plugin } from 'millrace'
import { map } from 'millrace/observable'
import type { Row, StoreLibrary } from './workloads.ts'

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
    const { byId, selectAll } = table.getSelectors(rows.selectSlice)
    return {
      load: (records) => store.dispatch(rows.actions.loaded(records)),
      watch: (id, _, onChange) =>
        store.subscribe(onChange, plain ? (state) => table.getOne(state.rows, id) : byId(id)),
      edit: (id, _, score) => store.dispatch(rows.actions.edited({ id, changes: { score } })),
      touchOther: () => store.dispatch(other.actions.incremented()),
      all: () => selectAll(store.getState()),
      add: (row) => store.dispatch(rows.actions.added(row)),
      remove: (id) => store.dispatch(rows.actions.removed(id)),
    }
  },
  features(count) {
    const pairs = Array.from({ length: count * 4 }, (_, n) => ({
      request: createAction(`request${n}`),
      answer: createAction(`answer${n}`),
    }))
    const slices = Array.from({ length: count }, (_, n) =>
      createSlice({
        name: `slice${n}`,
        initialState: { answers: 0 },
        reducers: {},
        extraReducers(builder) {
          for (const { answer } of pairs.slice(n * 4, n * 4 + 4)) {
            builder.addCase(answer, (state) => void state.answers++)
          }
        },
      }),
    )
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
