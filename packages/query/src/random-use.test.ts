import { resetStore } from '@millrace/store'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fakePage, httpError, post, postsApp, tick, useClock } from '../test/app.ts'

const STEPS = [
  'watch',
  'watch',
  'leave',
  'run',
  'abort',
  'answer',
  'answer',
  'fail',
  'write',
  'write',
  'set',
  'network',
  'reset',
  'wait',
]
const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(5), fc.boolean()), {
  maxLength: 40,
  size: 'max',
})

it('ends with fresh data for every observer, an outcome for every caller, and then an empty store', async () => {
  const [clock, page] = [useClock(), fakePage()]
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      let version = 0
      const [requests, views, callers] = [[], [], []]
      // Each list shares a record with the next.
      const truthOf = (key) => [key, key + 1].map((id) => post(id, version))
      const run = (key) =>
        new Promise((resolve, reject) => requests.push({ resolve, reject, data: truthOf(key) }))
      const { list, all, start } = postsApp({
        api: { list: run },
        list: { staleTime: Infinity, gcTime: 50, retry: 0 },
      })
      const store = start()
      const take = (items, at) => items.splice(at % (items.length || 1), 1)[0]
      const answer = (request) => request?.resolve(request.data)

      const actions = {
        watch: (at) => views.push({ key: at % 3, ...store.watch(list, at % 3) }),
        leave: (at) => take(views, at)?.leave(),
        run(at) {
          const controller = new AbortController()
          const caller = { controller, since: version }
          callers.push(caller)
          store
            .run(list, at % 3, { signal: controller.signal })
            .then((outcome) => Object.assign(caller, outcome))
        },
        abort: (at) => callers[at]?.controller.abort(),
        answer: (at) => answer(take(requests, at)),
        fail: (at) => take(requests, at)?.reject(httpError(500)),
        write: () => ++version && store.dispatch(list.invalidate()),
        set: (at) => store.dispatch(list.setData(at % 3, truthOf(at % 3))),
        network: () => page.setOnline(!navigator.onLine),
        reset: () => store.dispatch(resetStore()),
        wait: (at) => clock.advance(at * 20),
      }
      for (const [name, at, endsTick] of script) {
        const result = actions[name](at)
        if (result instanceof Promise || endsTick) await Promise.all([result, tick()])
      }

      await page.setOnline(true)
      do {
        requests.splice(0).forEach(answer)
        await clock.advance(0)
      } while (requests.length)
      for (const { key, now } of views) {
        expect(now()).toMatchObject({ isFetching: false, isPaused: false })
        if (now().status !== 'rejected') expect(now().data).toEqual(truthOf(key))
      }
      for (const { status, value, since } of callers) {
        expect(status).toBeDefined()
        for (const { title } of value ?? []) expect(title).toBeGreaterThanOrEqual(since)
      }

      for (const { leave } of views) leave()
      await clock.advance(100)
      const { collection, fetches = {} } = store.getState().queries
      expect([collection.total, fetches, all.selectTotal(store.getState()), clock.timers]).toEqual([
        0,
        {},
        0,
        0,
      ])
      store.dispose()
    }),
    { seed: 17, numRuns: Number(process.env.QUERY_RUNS ?? 300) },
  )
})
