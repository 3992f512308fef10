import { createHarness } from '@millrace/testing'
import { expect, it, onTestFinished } from 'vitest'
import { createQuery, queryCache } from './index.ts'

/** A query that takes 50 ms, and answers with the number of its fetches. */
function setUp(options) {
  let fetches = 0
  const query = createQuery('count', { run: () => harness.clock.sleep(50).then(() => ++fetches), ...options })
  const harness = createHarness({ slices: [queryCache], effects: [query] })
  onTestFinished(harness.dispose)
  return { ...harness, query, read: () => query.select()(harness.store.getState()) }
}

it('keeps an entry through runAll, and expires it when advance passes gcTime', async () => {
  const { store, clock, query, read, runAll, advance } = setUp({ gcTime: 1000 })
  store.dispatch(query())
  await runAll()
  expect([read().data, clock.now()]).toEqual([1, 50])
  await advance(999)
  expect(read().status).toBe('fulfilled')
  await advance(1)
  expect(read().status).toBe('idle')
})

it.each([
  ['at once', 0, 0],
  ['before a timer that runAll waits for', 1000, 2000],
])('expires an entry in runAll if it is due %s', async (_, gcTime, otherWork) => {
  const { store, clock, query, read, runAll } = setUp({ gcTime })
  store.dispatch(query())
  void clock.sleep(otherWork)
  await runAll()
  expect(read().status).toBe('idle')
})

it('ends runAll after the fetch of a polling query, and polls when time is advanced', async () => {
  const { store, clock, query, read, runAll, advance } = setUp({ refetchInterval: 1000 })
  query.observe(store).subscribe()
  await runAll()
  expect([read().data, clock.now()]).toEqual([1, 50])
  await advance(1000)
  await runAll()
  expect([read().data, clock.now()]).toEqual([2, 1100])
})

it('goes on polling in a runAll that waits for a condition', async () => {
  const { store, clock, query, read } = setUp({ refetchInterval: 1000 })
  query.observe(store).subscribe()
  await clock.runAll(() => read().data === 3)
  expect(read().data).toBe(3)
})
