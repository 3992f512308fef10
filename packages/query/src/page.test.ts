import { expect, it } from 'vitest'
import { fakePage, oneQuery, tick, useClock } from '../test/app.ts'

it.each([
  ['setVisible', 'refetchOnWindowFocus'],
  ['setOnline', 'refetchOnReconnect'],
])('after %s, fetches the stale entries that are observed, unless %s is false', async (change, option) => {
  const [page, clock] = [fakePage(), useClock()]
  const apps = [oneQuery({ staleTime: 100 }), oneQuery({ staleTime: 100, [option]: false })]
  const use = (id) => {
    for (const { store, query } of apps) store.dispatch(query.setData(id, 'x')) && store.watch(query, id)
  }
  use('stale')
  apps[0].store.dispatch(apps[0].query.setData('unobserved', 'x'))
  await clock.advance(100)
  use('fresh')
  await page[change](false)
  expect(apps[0].run.calls).toEqual([])
  await page[change](true)
  expect(apps.map(({ run }) => run.args())).toEqual([['stale'], []])

  for (const { store } of apps) store.dispose()
  expect(page.listeners.size).toBe(0)
})

it('polls from the end of each fetch, while it is observed and the page is visible', async () => {
  const [page, clock] = [fakePage(), useClock()]
  const { run, query, store } = oneQuery({ refetchInterval: 100, refetchOnWindowFocus: false })
  const view = store.watch(query)
  await clock.advance(500)
  await run.answer(1)
  await clock.advance(99)
  expect(run.calls).toHaveLength(1)
  await clock.advance(1)
  await run.answer(2)

  await page.setVisible(false)
  await clock.advance(1000)
  expect(run.calls).toHaveLength(2)
  await page.setVisible(true)
  await run.answer(3)
  view.leave()
  await clock.advance(1000)
  expect([run.calls.length, view.now().data]).toEqual([3, 3])
})

it('polls until the data says to stop, and goes on after a failure', async () => {
  const clock = useClock()
  const { run, query, store } = oneQuery({ retry: 0, refetchInterval: (job) => job !== 'done' && 100 })
  store.watch(query)
  await run.fail(new Error('busy'))
  await clock.advance(100)
  await run.answer('done')
  await clock.advance(1000)
  expect(run.calls).toHaveLength(2)
})

it('pauses while offline, with no error, also in the middle of a fetch', async () => {
  const page = fakePage()
  const { run, query, store } = oneQuery({ refetchOnReconnect: false })
  const early = store.watch(query, 'early')
  await page.setOnline(false)
  const [late, gone] = [store.watch(query, 'late'), store.watch(query, 'gone')]
  gone.leave()
  await store.settled()
  for (const view of [early, late])
    expect(view.now()).toMatchObject({ status: 'pending', isPaused: true, isFetching: false })
  expect([run.calls.length, run.calls[0].signal.aborted, store.read(query, 'gone').isPaused]).toEqual([
    1,
    true,
    false,
  ])

  await page.setOnline(true)
  expect(run.args()).toEqual(['early', 'early', 'late'])
  expect(late.now()).toMatchObject({ isPaused: false, isFetching: true })
})

it('fetches offline with networkMode always', async () => {
  await fakePage().setOnline(false)
  const { run, query, store } = oneQuery({ networkMode: 'always' })
  store.watch(query)
  await tick()
  expect(run.calls).toHaveLength(1)
})
