// Faults that users of other query libraries have reported.

import { restored } from '@millrace/persist'
import { createAction, resetStore } from '@millrace/store'
import { describe, expect, it } from 'vitest'
import {
  httpError,
  jumpTo,
  manualRun,
  oneQuery,
  post,
  postsApp,
  tick,
  useClock,
  withHistory,
} from '../test/app.ts'
import { createInfiniteQuery, queryCache } from './index.ts'

const titles = (view) => view.now().data.map(({ title }) => title)

describe('a poll that began before a write', () => {
  it('restores neither an old value nor a deleted record, and still brings its other news', async () => {
    const clock = useClock()
    const { api, list, save, remove, start, all } = postsApp({ list: { refetchInterval: 100 } })
    const store = start()
    const view = store.watch(list)
    await api.list.answer([post(1), post(2), post(3)])
    await clock.advance(100)

    store.dispatch(save(post(1, 'Saved')))
    store.dispatch(remove(2))
    store.dispatch(save(post(4, 'Added')))
    await api.save.calls[0].answer(post(1, 'Saved'))
    await api.save.calls[1].answer(post(4, 'Added'))
    await api.remove.answer()
    await api.list.answer([post(1), post(2), post(3, 'News')])
    expect(titles(view)).toEqual(['Saved', 'News'])
    expect(all.selectIds(store.getState())).toEqual([1, 3, 4])

    await clock.advance(100)
    await api.list.answer([post(1, 'Changed by another user'), post(4, 'Added')])
    expect(titles(view)).toEqual(['Changed by another user', 'Added'])
  })

  it('does not overwrite the record of a newer answer', async () => {
    const { api, list, get, start } = postsApp()
    const store = start()
    const view = store.watch(list)
    store.watch(get, 1)
    await api.get.answer(post(1, 'New'))
    await api.list.answer([post(1, 'Old'), post(2)])
    expect(titles(view)).toEqual(['New', 'Post 2'])
  })

  it('does not overwrite an entry that was set by hand', async () => {
    const { run, query, store } = oneQuery()
    const view = store.watch(query)
    store.dispatch(query.setData(undefined, 'saved'))
    await run.answer('old')
    await run.answer('saved and more')
    expect([...new Set(view.seen.map(({ data }) => data))]).toEqual([undefined, 'saved', 'saved and more'])
  })
})

describe('an invalidation during a fetch', () => {
  it('starts the fetch again, for observers and for callers', async () => {
    const { run, query, store } = oneQuery({ staleTime: Infinity })
    const view = store.watch(query)
    const before = store.run(query)
    store.dispatch(query.invalidate())
    const after = store.run(query)
    await tick()
    await run.calls[0].answer('old')
    await run.calls[1].answer('new')
    expect(view.seen.map(({ data }) => data)).not.toContain('old')
    expect([view.now().data, (await before).value, (await after).value, run.calls.length]).toEqual([
      'new',
      'new',
      'new',
      2,
    ])
  })

  it('leaves a prefetched entry stale', async () => {
    const { run, query, store } = oneQuery({ staleTime: Infinity })
    store.dispatch(query(1))
    store.dispatch(query.invalidate())
    const outcome = store.run(query, 1)
    await run.answer('old')
    await run.answer('new')
    expect(await outcome).toEqual({ status: 'fulfilled', value: 'new' })
  })

  it('is made up for when the fetch fails', async () => {
    const { run, query, store } = oneQuery({ retry: 0 })
    const view = store.watch(query)
    store.dispatch(query.invalidate())
    await run.fail(httpError(500))
    await run.answer('new')
    expect(view.now().data).toBe('new')
  })

  it('does not starve the entry, however often it comes', async () => {
    const clock = useClock()
    let version = 0
    const { query, store } = oneQuery({
      run: (_, { signal }) => ((seen) => clock.sleep(100, signal).then(() => seen))(version),
    })
    const view = store.watch(query)
    for (; version < 50; await clock.advance(20)) store.dispatch(query.invalidate(void ++version))
    expect(view.now().data).toBeGreaterThan(35)
    await clock.advance(300)
    expect(view.now()).toMatchObject({ data: 50, isFetching: false })
  })
})

describe('many invalidations', () => {
  it('in one tick make one request', async () => {
    const saved = createAction('saved')
    const { run, query, store } = oneQuery({ invalidateOn: [saved] })
    store.watch(query, 1)
    await run.answer('x')
    for (const action of [saved(), query.invalidate(1), saved(), query.invalidate(), saved()])
      store.dispatch(action)
    await tick()
    await run.answer('y')
    expect(run.calls).toHaveLength(2)
  })

  it('do not wait for a hanging request of another key', async () => {
    const { run, query, store } = oneQuery()
    store.watch(query, 'hangs')
    const view = store.watch(query, 'quick')
    await run.answer('x')
    store.dispatch(query.invalidate())
    await tick()
    await run.calls.findLast(({ arg }) => arg === 'quick').answer('y')
    expect([view.now().data, store.read(query, 'hangs').status]).toEqual(['y', 'pending'])
  })
})

describe('a pending edit', () => {
  it('outlasts a refetch, a next page, and the rollback of another edit', async () => {
    const { api, posts, save, start, get } = postsApp()
    const run = manualRun()
    const feed = createInfiniteQuery('feed', {
      run,
      records: posts,
      initialPageParam: 0,
      getNextPageParam: (_, page) => page + 1,
    })
    const store = start({}, [feed])
    const view = store.watch(feed)
    const shown = () =>
      view
        .now()
        .data.pages.flat()
        .map(({ title, liked }) => `${title}${liked ? ' ♥' : ''}`)
    await run.answer([post(1)])
    store.dispatch(save({ id: 1, title: 'Fails' }))
    store.dispatch(save({ id: 1, liked: true }))

    store.dispatch(feed())
    await run.answer([post(1, 'Refetched')])
    store.dispatch(feed.fetchNextPage())
    await tick()
    await run.answer([post(2)])
    expect(shown()).toEqual(['Fails ♥', 'Post 2'])

    await api.save.calls[0].fail(httpError(500))
    expect(shown()).toEqual(['Refetched ♥', 'Post 2'])
    await api.save.calls[1].fail(httpError(500))
    expect([shown(), store.read(get, 1).status]).toEqual([['Refetched', 'Post 2'], 'idle'])
  })
})

describe('an answer after resetStore', () => {
  it('brings back nothing, and entries that are still observed are fetched for the new user', async () => {
    const clock = useClock()
    const { api, list, get, start } = postsApp()
    const store = start()
    const [stays, unmounts] = [store.watch(list), store.watch(get, 1)]
    await api.get.answer(post(1, 'Private'))
    const outcome = store.run(get, 2)
    store.dispatch(resetStore())
    await Promise.resolve().then(unmounts.leave)
    await api.list.calls[0].answer([post(1, 'Private')])
    await api.get.calls[1].answer(post(2, 'Private'))
    expect(await outcome).toEqual({ status: 'cancelled' })
    expect(JSON.stringify(store.getState())).not.toContain('Private')

    await clock.advance(0)
    await api.list.answer([post(9)])
    expect([titles(stays), api.get.calls.length]).toEqual([['Post 9'], 2])
  })
})

describe('a server whose clock is ahead', () => {
  async function serverState(data) {
    const clock = useClock()
    await clock.advance(3_600_000)
    const { query, store } = oneQuery({ run: () => data })
    await store.run(query)
    store.dispose()
    clock.dispose()
    return JSON.parse(JSON.stringify(store.getState()))
  }

  it('does not make its data newer than the browser’s, or fresh for longer', async () => {
    const preloadedState = await serverState('from the server')
    const clock = useClock()
    const { run, query, store } = oneQuery({ staleTime: 30_000 }, { preloadedState })
    const stored = queryCache.reducer.persistedPart(store.getState().queries)
    const view = store.watch(query)
    await clock.advance(29_999)
    store.watch(query)
    expect([view.now().data, run.calls.length]).toEqual(['from the server', 0])
    await clock.advance(1)
    store.watch(query)
    await run.answer('newer')

    // Another tab has stored the server's copy.
    store.dispatch(restored({ queries: stored }))
    expect(view.now().data).toBe('newer')
  })
})

describe('1,000 observers', () => {
  it('dispatch nothing for fresh entries, and one request for one stale entry', async () => {
    const { run, query, store } = oneQuery({ staleTime: Infinity })
    for (let id = 0; id < 1000; id++) store.dispatch(query.setData(id, 'x'))
    store.types.length = 0
    const views = Array.from({ length: 1000 }, (_, id) => [
      store.watch(query, id),
      store.watch(query, 'shared'),
    ])
    await run.answer('x')
    for (const view of views.flat()) view.leave()
    await tick()
    expect(store.types).toEqual(['item', 'item/pending', 'item/fulfilled'])
  })
})

describe('a failed refetch', () => {
  it('keeps the data on screen beside the error, until a fetch succeeds', async () => {
    const { run, query, store } = oneQuery({ retry: 0 })
    const view = store.watch(query)
    await run.answer('kept')
    store.dispatch(query())
    await run.fail(httpError(503))
    expect(view.now()).toMatchObject({
      status: 'rejected',
      data: 'kept',
      error: { status: 503 },
      isFetching: false,
    })
    store.dispatch(query())
    await run.answer('new')
    expect(view.now()).toMatchObject({ status: 'fulfilled', data: 'new', error: undefined })
  })
})

describe.each([false, true])('during time travel, with allowDispatchInPast %s', (allowDispatchInPast) => {
  it('a new observer fetches nothing, and one that leaves cancels and removes nothing', async () => {
    const clock = useClock()
    const { run, query, store } = oneQuery({ gcTime: 10 }, withHistory({ allowDispatchInPast }))
    const present = store.watch(query, 'present')
    jumpTo(store, 0)
    present.leave()
    const [passing, staying] = [store.watch(query, 'passing'), store.watch(query, 'staying')]
    await run.answer('x')
    await clock.advance(1000)
    expect([run.args(), staying.now().status]).toEqual([['present'], 'idle'])

    jumpTo(store)
    expect(store.read(query, 'present').data).toBe('x')
    await Promise.resolve().then(passing.leave)
    await clock.advance(0)
    expect(run.args()).toEqual(['present', 'staying'])
  })

  it('also if the past state is the same object as the present one', async () => {
    const { run, query, store } = oneQuery({}, withHistory({ allowDispatchInPast }))
    store.dispatch({ type: 'nothing' })
    jumpTo(store, 0)
    store.watch(query)
    await tick()
    expect(run.calls).toEqual([])
  })
})
