// What happens when a fetch crosses a write, an invalidation or another fetch, beyond the cases of failures.test.ts.
import { describe, expect, it, vi } from 'vitest'
import { httpError, manualRun, oneQuery, open, post, postsApp, tick, useClock } from '../test/app.ts'
import { createInfiniteQuery, createQuery } from './index.ts'

describe('an older answer', () => {
  it('does not undo a save of a record that no entry holds yet', async () => {
    const { start, api, get, save, list } = postsApp()
    const store = start()
    store.dispatch(get(1))
    store.dispatch(save(post(1, 'Saved')))
    await api.save.answer(post(1, 'Saved'))
    store.dispatch(list())
    await api.list.answer([post(2)])
    await api.get.answer(post(1))
    expect(store.read(get, 1).data).toEqual(post(1, 'Saved'))
  })

  it.each([
    ['deleted', ({ remove }) => remove(1), [post(2)]],
    [
      'edited',
      ({ posts }) => posts.actions.edited({ id: 1, changes: { title: 'New' } }),
      [post(1, 'New'), post(2)],
    ],
  ])('does not show a record that was %s before it had loaded', async (_, actionOf, current) => {
    const app = postsApp({ api: { remove: async () => {} } })
    const store = app.start()
    const view = store.watch(app.list)
    store.dispatch(actionOf(app))
    await tick()
    await app.api.list.calls[0].answer([post(1), post(2)])
    await app.api.list.answer(current)
    expect(view.seen.flatMap(({ data }) => data ?? [])).toEqual(current)
  })

  it('is not fetched again for a write that it can be told from, or that is not its concern', async () => {
    const { start, api, list, save, posts } = postsApp()
    const plain = manualRun()
    const other = createQuery('other', { run: plain })
    const store = start({}, [other])
    store.watch(list)
    store.watch(other)
    store.dispatch(save(post(1)))
    await api.save.answer(post(1))
    await api.list.answer([post(1)])
    store.dispatch(list())
    store.dispatch(posts.actions.edited({ id: 9, changes: {} }))
    await api.list.answer([post(1)])
    expect([api.list.calls.length, plain.calls.length]).toEqual([2, 1])
  })
})

describe('an older failure', () => {
  it('is not the outcome for a caller who came after an invalidation', async () => {
    const { store, run, query } = oneQuery()
    store.dispatch(query(1))
    store.dispatch(query.invalidate(1))
    const outcome = store.run(query, 1)
    await run.fail(httpError(404))
    await run.answer('created')
    expect(await outcome).toEqual({ status: 'fulfilled', value: 'created' })
  })

  it('does not mark data that was set meanwhile as failed', async () => {
    const { store, run, query } = oneQuery()
    store.dispatch(query(1))
    store.dispatch(query.setData(1, 'created'))
    await run.fail(httpError(404))
    expect(store.read(query, 1)).toMatchObject({ status: 'fulfilled', data: 'created', isFetching: false })
  })
})

it('refetches an endless list that was asked for while its next page was on the way', async () => {
  const run = manualRun()
  const feed = createInfiniteQuery('feed', { run, initialPageParam: 0, getNextPageParam: (at) => at + 1 })
  const store = open([feed])
  store.watch(feed)
  await run.answer(0)
  store.dispatch(feed.fetchNextPage())
  await tick()
  store.dispatch(feed())
  for (const page of [1, 0, 1]) await run.answer(page)
  expect(run.calls.map(({ pageParam }) => pageParam)).toEqual([0, 1, 0, 1])
})

it.each([
  ['any success', ({ type }) => type.endsWith('/fulfilled')],
  ['any action', () => true],
])('comes to rest when two queries are invalidated by %s', async (_, test) => {
  const run = vi.fn(async () => 'data')
  // The limit turns an endless loop into a failure.
  const invalidateOn = [(action) => run.mock.calls.length < 50 && test(action)]
  const queries = ['a', 'b'].map((type) => createQuery(type, { run, invalidateOn }))
  const store = open(queries)
  for (const query of queries) store.watch(query)
  await tick()
  store.dispatch({ type: 'save/fulfilled' })
  await tick()
  expect(run).toHaveBeenCalledTimes(4)
})

it('keeps a preloaded entry until hydration, even with a gcTime of 0', async () => {
  const clock = useClock()
  const server = oneQuery()
  server.store.dispatch(server.query.setData(1, 'rendered'))
  const { store, query, run } = oneQuery({ gcTime: 0 }, { preloadedState: server.store.getState() })
  await clock.advance(2000)
  const view = store.watch(query, 1)
  expect([view.now().data, run.calls]).toEqual(['rendered', []])
  view.leave()
  await tick()
  await clock.advance(1)
  expect(store.read(query, 1).status).toBe('idle')
})

it('keeps the entry of an observer that comes just after the last one’s request was aborted', async () => {
  const clock = useClock()
  const { store, query, run } = oneQuery()
  const first = store.watch(query, 1)
  await tick()
  first.leave()
  await Promise.resolve()
  const view = store.watch(query, 1)
  await run.answer('data')
  await clock.advance(600_000)
  expect([run.calls.length, view.now().data]).toEqual([2, 'data'])
})
