import { undoable } from '@millrace/store'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { memoryStorage, openApp, todos } from '../test/app.ts'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/**
 * localStorage as Chromium has it. Each tab has a copy, and all writes reach all tabs in one order, but late. A tab
 * ignores the others' writes while one of its own is on its way.
 */
function laggingStorage(count, lags, onChange) {
  const copies = Array.from({ length: count }, () => ({ text: null, inFlight: 0, readyAt: 0 }))
  const storages = copies.map((own) => ({
    getItem: () => own.text,
    setItem(_, text) {
      own.text = text
      own.inFlight++
      for (const [tab, copy] of copies.entries()) {
        copy.readyAt = Math.max(copy.readyAt, Date.now() + lags.next().value)
        setTimeout(() => {
          if (copy === own) own.inFlight--
          else if (!copy.inFlight) onChange(tab, Object.assign(copy, { text }))
        }, copy.readyAt - Date.now())
      }
    },
  }))
  return storages
}

it('loses and doubles nothing when three tabs overwrite each other, and keeps each tab’s order', async () => {
  const step = fc.tuple(fc.nat(2), fc.constantFrom('todos', 'notes', 'event', 'flush', 'flush'), fc.nat(30))
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 60, size: 'max' }),
    fc.infiniteStream(fc.nat(60)),
    async (steps, lags) => {
      const tabs = laggingStorage(3, lags, (tab) => tabs[tab].flush()).map((storage) =>
        openApp(storage, { delay: 10, eventId: ({ payload }) => payload?.event }),
      )
      const added = []
      for (const [n, [tab, kind, pause]] of steps.entries()) {
        if (kind === 'flush') tabs[tab].flush()
        else if (kind === 'event') for (const each of tabs) each.send('todos/add', { n, event: n })
        else tabs[tab].send(`${kind}/add`, { n, tab })
        if (kind !== 'flush') added.push(n)
        await vi.advanceTimersByTimeAsync(pause)
      }
      await vi.runAllTimersAsync()
      const lists = [tabs[0].items(), tabs[0].items('notes')]
      const numbers = (items) => items.map(({ n }) => n)
      const ascending = (items) => numbers(items).sort((a, b) => a - b)
      expect(ascending(lists.flat())).toEqual(added)
      for (const [tab, { store, statuses, errors }] of tabs.entries()) {
        expect([store.getState(), statuses.at(-1), errors]).toEqual([tabs[0].store.getState(), 'saved', []])
        const own = lists[0].filter((item) => item.tab === tab)
        expect(numbers(own)).toEqual(ascending(own))
      }
    },
  )
  await fc.assert(property, { seed: 5, numRuns: 200 })
}, 60_000)

async function openTwo(options) {
  const storage = memoryStorage()
  const tabs = [openApp(storage, options), openApp(storage, options)]
  await Promise.all(tabs.map(({ ready }) => ready))
  return [...tabs, storage]
}

it('keeps an unsaved undo when another tab saves first', async () => {
  const slice = undoable({ ...todos, actions: {} })
  const [a, b] = await openTwo({ slices: [slice] })
  a.send('todos/add', 'undone')
  for (const tab of [a, b]) await tab.flush()
  a.store.dispatch(slice.actions.undo())
  b.send('todos/add', 'theirs')
  for (const tab of [b, a]) await tab.flush()
  expect(a.store.getState().todos).toEqual({ items: ['theirs'] })
})

it('merges a burst of more than 10,000 actions with another tab’s', async () => {
  const [a, b] = await openTwo()
  const countUp = (state) => Object.assign(state, { n: (state.n ?? 0) + 1 })
  for (let n = 0; n < 10_001; n++) a.send('todos/edit', countUp)
  b.send('todos/edit', countUp)
  for (const tab of [b, a]) await tab.flush()
  expect(a.store.getState().todos.n).toBe(10_002)
})

it('keeps only the outcome of a long backlog while saving fails, and merges that', async () => {
  const [a, b, storage] = await openTwo()
  storage.before = (method) =>
    method === 'setItem' && Promise.reject(new DOMException('', 'QuotaExceededError'))
  a.send('todos/add', 'mine')
  await expect(a.flush()).rejects.toThrow('Could not save "app": QuotaExceededError')
  let runs = 0
  for (let n = 0; n < 25_000; n++) a.send('todos/edit', (state) => Object.assign(state, { n }, void runs++))
  storage.before = undefined
  runs = 0
  b.send('todos/add', 'theirs')
  for (const tab of [b, a]) await tab.flush()
  expect(a.store.getState().todos).toEqual({ items: ['theirs', 'mine'], n: 24_999 })
  expect(runs).toBeLessThan(10_000)
})

it('counts a write with a lost answer once, however often others have written since', async () => {
  const [other, , storage] = await openTwo()
  const { setItem } = storage
  const app = openApp({
    ...storage,
    setItem: (...args) => setItem(...args) ?? Promise.reject(new Error('lost')),
  })
  app.send('todos/add', 'mine')
  await expect(app.flush()).rejects.toThrow('lost')
  for (let n = 0; n < 40; n++) await Promise.all([other.send('todos/add', n), other.flush()])
  await app.flush()
  expect(app.items().filter((item) => item === 'mine')).toHaveLength(1)
})

it('does not redo a saved change after more pages have written than an entry lists', async () => {
  const [app, , storage] = await openTwo()
  await Promise.all([app.send('todos/add', 'mine'), app.flush()])
  for (let n = 0; n < 20; n++) {
    const page = openApp(storage)
    await Promise.all([page.send('todos/add', n), page.flush()])
  }
  await app.flush()
  expect(app.items()).toEqual(['mine', ...Array(20).keys()])
})

it('reports a write that does not end, starts no other, and goes on when it has ended', async () => {
  const [app, , storage] = await openTwo()
  storage.before = (method) => method === 'setItem' && new Promise((resolve) => setTimeout(resolve, 100_000))
  app.send('todos/add', 'a')
  const flushed = expect(app.flush()).rejects.toThrow('did not answer within 15 s')
  await vi.advanceTimersByTimeAsync(20_000)
  await flushed
  app.send('todos/add', 'b')
  await vi.advanceTimersByTimeAsync(70_000)
  expect([app.statuses.at(-1), app.errors.length, storage.writes()]).toEqual(['unwritable', 1, 1])
  storage.before = undefined
  await vi.advanceTimersByTimeAsync(60_000)
  const next = openApp(storage)
  await next.ready
  expect([app.statuses.at(-1), next.items()]).toEqual(['saved', ['a', 'b']])
})
