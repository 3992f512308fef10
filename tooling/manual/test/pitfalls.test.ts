// @vitest-environment happy-dom
// Each test shows a pitfall that the manual warns of, and that the manual's advice avoids it.
import { createSelector, createSlice, createStore, createTask, optimistic } from 'millrace'
import { combineLatest } from 'millrace/observable'
import { StoreProvider, useSelector } from 'millrace/react'
import { createElement, startTransition } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, it, vi } from 'vitest'
import { like, likes } from '../../../docs/optimistic-and-undo.md/src/likes'
import { query, Results } from '../../../docs/troubleshooting.md/src/Results'
import { fakeServer } from './page.ts'

it('combineLatest of two selections emits a mixed pair, and one selector does not', () => {
  const pair = createSlice({
    name: 'pair',
    initialState: { a: 0, b: 0 },
    reducers: { set: () => ({ a: 1, b: 1 }) },
  })
  const store = createStore({ slices: [pair] })
  const inputs = [(state) => state.pair.a, (state) => state.pair.b]
  const sums = { combined: [], selected: [] }
  combineLatest(inputs.map((input) => store.select(input))).subscribe(([a, b]) => sums.combined.push(a + b))
  store.select(createSelector(inputs, (a, b) => a + b)).subscribe((sum) => sums.selected.push(sum))
  store.dispatch(pair.actions.set())
  expect(sums).toEqual({ combined: [0, 1, 2], selected: [0, 2] })
})

it('a dispatch in a transition renders at once, and a deferred value later', async () => {
  const store = createStore({ slices: [query] })
  const Direct = () => `${useSelector(query.selectSlice)}|`
  const page = document.createElement('div')
  const app = createElement(StoreProvider, { store }, createElement(Direct), createElement(Results))
  flushSync(() => createRoot(page).render(app))
  startTransition(() => void store.dispatch(query.actions.typed('mill')))
  await Promise.resolve() // a transition would wait for a later task
  expect(page.textContent).toBe('mill|Results for ')
  await vi.waitFor(() => expect(page.textContent).toBe('mill|Results for mill'))
})

async function totalsAfterTwoClicks(slice, task, answers) {
  const calls = fakeServer()
  const store = createStore({ slices: [slice], effects: [task] })
  const totals = []
  store.select((state) => state.likes.total).subscribe((total) => totals.push(total))
  store.dispatch(task())
  store.dispatch(task())
  const inFlight = calls.length
  for (const total of answers) await calls[total - 1].answer(200, total)
  return { totals, inFlight }
}

it('optimistic increments go wrong when they race, and not with concat', async () => {
  const racing = createTask('likes/add', { run: async () => (await fetch('/api/likes')).json() })
  const confirmed = createSlice({
    name: 'likes',
    initialState: { total: 0 },
    reducers: {},
    extraReducers: (builder) => builder.addCase(racing.fulfilled, (_, { payload }) => ({ total: payload })),
  })
  const slice = optimistic(confirmed, (builder) =>
    builder.addCase(racing, ({ total }) => ({ total: total + 1 })),
  )
  expect(await totalsAfterTwoClicks(slice, racing, [2, 1])).toEqual({ totals: [0, 1, 2, 3, 1], inFlight: 2 })
  expect(await totalsAfterTwoClicks(likes, like, [1, 2])).toEqual({ totals: [0, 1, 2], inFlight: 1 })
})
