import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import { memoryStorage, openApp } from '../test/app.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** What tabs share: one lock, and a channel whose messages take a moment. */
function stubBrowser() {
  const channels = new Set()
  let lock = Promise.resolve()
  const request = (_name, _options, work) => {
    const result = lock.then(work)
    lock = result.catch(() => {})
    return result
  }
  class Channel {
    constructor() {
      channels.add(this)
    }
    postMessage(data) {
      for (const other of channels) {
        if (other !== this) setTimeout(() => other.onmessage({ data }))
      }
    }
    close() {
      channels.delete(this)
    }
  }
  vi.stubGlobal('BroadcastChannel', Channel)
  vi.stubGlobal('window', new EventTarget())
  vi.stubGlobal('document', new EventTarget())
  vi.stubGlobal('navigator', { locks: { request } })
}

const step = fc.tuple(
  fc.nat(2),
  fc.oneof(
    { weight: 10, arbitrary: fc.constantFrom('todos', 'notes') },
    { weight: 3, arbitrary: fc.constant('flush') },
    { weight: 8, arbitrary: fc.nat(300) },
    { weight: 1, arbitrary: fc.constant('clear') },
  ),
)
const fate = fc.tuple(
  fc.constantFrom('ok', 'ok', 'ok', 'ok', 'fails', 'lands and fails'),
  fc.integer({ min: 1, max: 100 }),
)

it('brings three tabs to one state, with each edit since the last clear once and none from before', async () => {
  vi.useFakeTimers()
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 60, size: 'max' }),
    fc.infiniteStream(fate),
    async (steps, fates) => {
      stubBrowser()
      const storage = memoryStorage()
      const tabs = [0, 1, 2].map(() => openApp(storage))
      await Promise.all(tabs.map((tab) => tab.ready))
      let losesAnswer = false
      storage.before = async () => {
        const [outcome, delay] = fates.next().value
        await new Promise((resolve) => setTimeout(resolve, delay))
        if (outcome === 'fails') throw new Error('The storage is failing.')
        losesAnswer = outcome === 'lands and fails'
      }
      const { setItem } = storage
      storage.setItem = async (...args) => {
        await setItem(...args)
        if (losesAnswer) throw new Error('The answer was lost.')
      }
      let count = 0
      let clearedUpTo = 0
      for (const [at, next] of steps) {
        if (typeof next === 'number') await vi.advanceTimersByTimeAsync(next)
        else if (next === 'flush') tabs[at].flush().catch(() => {})
        else if (next !== 'clear') tabs[at].send(`${next}/add`, ++count)
        else {
          tabs[at].clear().catch(() => {})
          clearedUpTo = count
          await vi.runAllTimersAsync()
        }
      }
      // This ends only if the tabs stop sending messages to each other.
      await vi.runAllTimersAsync()
      const [first] = tabs
      for (const { store, statuses } of tabs) {
        expect([store.getState(), statuses.at(-1)]).toEqual([first.store.getState(), 'saved'])
      }
      const expected = Array.from({ length: count - clearedUpTo }, (_, n) => clearedUpTo + n + 1)
      expect([...first.items(), ...first.items('notes')].sort((a, b) => a - b)).toEqual(expected)
      for (const { store } of tabs) store.dispose()
    },
  )
  await fc.assert(property, { seed: 4, numRuns: 200 })
}, 30_000)
