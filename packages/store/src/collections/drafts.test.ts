import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'

describe.each(['development', 'production'])('in %s', (mode) => {
  let library
  let table

  beforeEach(async () => {
    vi.stubEnv('NODE_ENV', mode)
    vi.resetModules()
    library = await import('../index.ts')
    table = library.createCollection()
  })
  afterEach(() => vi.unstubAllEnvs())

  function reduce(initialState, run) {
    const { reducer, actions } = library.createSlice({ name: 'rows', initialState, reducers: { run } })
    return reducer(undefined, actions.run())
  }

  it('edits a record while the reducer loops over one of its Sets', () => {
    const visited = []
    reduce(table.getInitialState({}, [{ id: 'a', votes: new Set([1, 2]), sum: 0 }]), (draft) => {
      for (const vote of table.getOne(draft, 'a').votes) {
        if (visited.push(vote) > 5) break
        table.editOne(draft, 'a', (row) => (row.sum += vote))
      }
    })
    expect(visited).toEqual([1, 2])
  })

  it('refuses a change to the ids only in development', () => {
    const ids = table.getSelectors().selectIds(table.getInitialState({}, [{ id: 'a' }, { id: 'b' }]))
    expect(Object.isFrozen(ids)).toBe(mode === 'development')
  })
})
