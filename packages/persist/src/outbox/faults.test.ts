import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { add, httpError, networkError } from '../../test/outbox/app.ts'
import { advance, createBrowser, STORAGES, useFakeClock } from '../../test/outbox/browser.ts'

useFakeClock()

const RUNS = Number(process.env.OUTBOX_RUNS ?? 120)
const SEED = Number(process.env.OUTBOX_SEED ?? 16)

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([value, weight]) => Array(weight).fill(value)))

const step = fc.record({
  tab: fc.nat(1),
  event: weighted({
    write: 8,
    'large write': 1,
    reload: 3,
    network: 2,
    full: 1,
    'false alarm': 1,
    room: 2,
    resume: 1,
  }),
  pause: fc.constantFrom(0, 0, 1, 3, 20, 150, 1500),
})
const answer = fc.record({
  fault: weighted({ none: 4, 'lost request': 1, 'lost answer': 3, 503: 1, 401: 1 }),
  time: fc.constantFrom(0, 5, 100),
})

/** The most milliseconds in which tabs hear of each other's writes. Writes that are closer have no order. */
const LATENCY = 30

async function play(setup, steps, answers) {
  const browser = createBrowser(setup)
  const { server } = browser
  const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time))
  const script = [...answers]
  const faults = new WeakMap()
  server.before = async (_, context) => {
    const { fault, time } = script.shift() ?? { fault: 'none', time: 1 }
    faults.set(context, fault)
    await sleep(time)
    if (fault === 'lost request' || !browser.isOnline) throw networkError()
    if (Number(fault)) throw httpError(Number(fault))
  }
  server.after = (_, context) => faults.get(context) === 'lost answer' && Promise.reject(networkError())

  const tabs = [await browser.open(), await browser.open()]
  const writes = []
  const events = {
    write(at, padding = '') {
      const tab = tabs[at]
      const write = { item: `${writes.length}${padding}`, tab, madeAt: Date.now() }
      writes.push(write)
      tab.store.run(add, write.item).then((outcome) => Object.assign(write, { outcome }))
      tab.flush().then(
        () => (write.storedAt = tab.isClosed ? undefined : Date.now()),
        () => {},
      )
    },
    'large write': (at) => events.write(at, '.'.repeat(3000)),
    reload(at) {
      tabs[at].crash()
      tabs[at] = browser.start()
    },
    network: () => browser.setOnline(!browser.isOnline, 0),
    full: () => (browser.quota = 0),
    // The write lands, and reports a failure all the same.
    'false alarm'() {
      browser.afterStorage = (method) => method === 'setItem' && JSON.parse('')
    },
    room: () => Object.assign(browser, { quota: 2500, afterStorage: undefined }),
    resume: (at) => tabs[at].resume(),
  }
  for (const { tab, event, pause } of steps) {
    await events[event](tab)
    if (pause) await advance(pause)
  }

  Object.assign(browser, { quota: Infinity, afterStorage: undefined })
  await browser.setOnline(true)
  for (let round = 0; round < answers.length + 3; round++) {
    if (tabs[0].status().status === 'paused' || tabs[1].status().status === 'paused') tabs[0].resume()
    await advance(40_000)
  }
  // A tab that crashed may have stored a request without telling the other, which finds it when it is next in view.
  tabs[0].window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }))
  await advance(40_000)
  return { browser, tabs, writes }
}

it.each([
  { storage: STORAGES[0], hasLocks: true },
  { storage: STORAGES[0], hasLocks: false },
  { storage: STORAGES[1], hasLocks: true },
])('each accepted write takes effect once and in order, on $storage, Web Locks: $hasLocks', async (setup) => {
  const seen = { accepted: 0, repeated: 0, unstored: 0 }
  const scripts = [
    fc.array(step, { maxLength: 40, size: 'max' }),
    fc.array(answer, { maxLength: 20, size: 'max' }),
  ]
  const property = fc.asyncProperty(...scripts, async (steps, answers) => {
    vi.clearAllTimers()
    const { browser, tabs, writes } = await play(setup, steps, answers)
    const { applied, calls } = browser.server
    const placeOf = (write) => applied.indexOf(write.item)

    // A write is accepted once it is stored, and also while the tab that made it is open.
    const accepted = writes.filter(({ storedAt, tab }) => storedAt || !tab.isClosed)
    expect(accepted.filter((write) => placeOf(write) < 0)).toEqual([])
    expect(new Set(applied).size).toBe(applied.length)
    for (const [at, earlier] of accepted.entries()) {
      for (const later of accepted.slice(at + 1)) {
        const isOrdered = earlier.tab === later.tab || earlier.storedAt + LATENCY < later.madeAt
        if (isOrdered && placeOf(earlier) > placeOf(later))
          throw new Error(`${parseInt(later.item, 10)} went before ${parseInt(earlier.item, 10)}`)
      }
    }

    for (const { tab, item, outcome } of writes)
      if (!tab.isClosed) expect(outcome).toEqual({ status: 'fulfilled', value: item })
    for (const tab of tabs) {
      expect(tab.status()).toMatchObject({ status: 'idle', waiting: [], failed: [], storageError: undefined })
      // Each is confirmed, and only once.
      expect(tab.items().toSorted()).toEqual(applied.filter((item) => tab.items().includes(item)).sort())
      expect(tab.errors.filter((message) => !message.includes('cannot write'))).toEqual([])
    }
    expect([browser.items.size, browser.locks()]).toEqual([0, []])

    seen.accepted += accepted.length
    seen.repeated += calls.length - applied.length
    seen.unstored += writes.filter(({ storedAt }) => !storedAt).length
  })
  await fc.assert(property, { seed: SEED, numRuns: RUNS })
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(RUNS)
})
