import { createStore } from 'zustand/vanilla'
import type { Row } from './rows.ts'
import { runStoreWorkloads } from './run.ts'

// Its fastest form: an array that is copied by hand, and subscribers that know their index.
runStoreWorkloads({
  rows() {
    const store = createStore(() => ({ rows: [] as Row[], other: 0 }))
    return {
      load: (rows) => store.setState({ rows }),
      watch: (_, index, onChange) =>
        store.subscribe((state, previous) => {
          if (state.rows[index] !== previous.rows[index]) onChange()
        }),
      edit: (_, index, score) =>
        store.setState((state) => {
          const rows = state.rows.slice()
          rows[index] = { ...(rows[index] as Row), score }
          return { rows }
        }),
      touchOther: () => store.setState((state) => ({ other: state.other + 1 })),
      all: () => store.getState().rows,
    }
  },
})
