import { persist } from '@millrace/persist'
import { createCollection, createSlice, optimistic, undoable } from '@millrace/store'
import { expect, it, onTestFinished, vi } from 'vitest'
import { open, tick } from '../test/app.ts'
import { createQuery, normalized, queryCache } from './index.ts'

const storage = { getItem: () => null, setItem() {}, removeItem() {} }

function define() {
  const collection = createCollection()
  const plain = createSlice({ name: 'posts', initialState: collection.getInitialState(), reducers: {} })
  const inner = normalized(plain, { collection })
  return { plain, inner, outer: optimistic(inner, () => {}), undo: undoable(inner) }
}

/** Takes the name of the slice that each party gets. */
async function warningsOf({ store, records = 'outer', persisted, isLazy, isRedefined }) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const slices = define()
  const effects = [createQuery('list', { run: () => [], records: slices[records] })]
  const kept = (isRedefined ? define() : slices)[persisted]
  const persistence = persist({
    key: 'app',
    storage,
    slices: [queryCache, ...(kept && !isLazy ? [kept] : [])],
  })
  const plugins = persisted ? [persistence] : []
  if (isLazy) {
    const app = open([], { plugins })
    await tick()
    if (kept) persistence.include(kept)
    app.add({ slices: [slices[store]], effects })
  } else open(effects, { slices: [slices[store]], plugins })
  await tick()
  return warn.mock.calls.map(String)
}

const cases = (rows) => rows.flatMap((row) => [row, { ...row, isLazy: true }])

it.each(
  cases([
    { store: 'plain', says: 'The query "list" was given another version of the slice "posts"' },
    { store: 'inner', says: 'The query "list" was given another version' },
    { store: 'undo', says: 'The query "list" was given another version' },
    { store: 'outer', persisted: 'plain', says: 'persist was given another version of the slice "posts"' },
    { store: 'outer', persisted: 'inner', says: 'persist was given another version' },
    { store: 'outer', persisted: 'none', says: 'the slice "posts" is not, so "list" will have lost' },
  ]),
)('warns of %j', async ({ says, ...setUp }) => {
  expect(await warningsOf(setUp)).toEqual([expect.stringContaining(says)])
})

it.each(
  cases([
    { store: 'outer', persisted: 'outer' },
    { store: 'outer', records: 'inner' },
    { store: 'outer', persisted: 'outer', isRedefined: true },
  ]),
)('does not warn of %j', async (setUp) => {
  expect(await warningsOf(setUp)).toEqual([])
})
