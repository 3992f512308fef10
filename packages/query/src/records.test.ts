import {
  createAggregate,
  createCollection,
  createGroups,
  createSlice,
  optimistic,
  resetStore,
  undoable,
} from '@millrace/store'
import { describe, expect, it } from 'vitest'
import {
  httpError,
  jumpTo,
  manualRun,
  open,
  post,
  postsApp,
  tick,
  useClock,
  withHistory,
} from '../test/app.ts'
import { createQuery, normalized, queryCache } from './index.ts'

function recordSlice(name, options) {
  const table = createCollection(options)
  const slice = createSlice({ name, initialState: table.getInitialState(), reducers: { set: table.setOne } })
  return {
    ...normalized(slice, { collection: table }),
    plain: slice,
    table,
    all: table.getSelectors(slice.selectSlice),
  }
}

describe('records in a collection', () => {
  it('show one optimistic write in every list, detail and view at once', async () => {
    const { api, list, get, save, remove, all, start } = postsApp()
    const store = start()
    const groups = createGroups(all, ({ title }) => title[0])
    const views = [store.watch(list, 'a'), store.watch(list, 'b'), store.watch(get, 1)]
    await api.list.calls[0].answer([post(1), post(2)])
    await api.list.calls[1].answer([post(1)])
    await api.get.answer(post(1))
    const shown = () =>
      views.map((view) =>
        [view.now().data]
          .flat()
          .map((item) => item?.title)
          .join(),
      )
    expect(views[2].now().data).toBe(views[0].now().data[0])

    store.dispatch(save(post(1, 'Edited')))
    expect(shown()).toEqual(['Edited,Post 2', 'Edited', 'Edited'])
    expect(groups.get('E').selectIds(store.getState())).toEqual([1])
    store.dispatch(remove(1))
    expect(shown()).toEqual(['Post 2', '', ''])
    await api.remove.fail(httpError(500))
    await api.save.fail(httpError(500))
    expect(shown()).toEqual(['Post 1,Post 2', 'Post 1', 'Post 1'])
  })

  it('wake only the entries that hold an edited record, and no observer of ids', async () => {
    const { api, list, posts, remove, start } = postsApp()
    const store = start()
    const [holds, other, ids] = [store.watch(list, 'a'), store.watch(list, 'b'), store.watch(list.ids, 'a')]
    await api.list.calls[0].answer([post(1), post(2)])
    await api.list.calls[1].answer([post(2)])
    const cache = store.getState().queries
    for (const view of [holds, other, ids]) view.seen.length = 0
    store.dispatch(posts.actions.edited({ id: 1, changes: { title: 'x' } }))
    expect([holds, other, ids].map(({ seen }) => seen.length)).toEqual([1, 0, 0])
    expect(store.getState().queries).toBe(cache)
    store.dispatch(remove(1))
    expect(ids.now().data).toEqual([2])
  })

  it('cost a view only the records that a poll has changed', async () => {
    const { api, list, all, posts, start } = postsApp()
    const store = start()
    let visits = 0
    store.select(createAggregate(all, { value: () => ++visits, combine: Math.max, empty: 0 })).subscribe()
    const answer = (title) => Array.from({ length: 2000 }, (_, id) => post(id, id === 7 ? title : 'same'))
    store.watch(list.ids)
    await api.list.answer(answer('a'))
    const before = posts.selectSlice(store.getState())
    store.dispatch(list())
    await api.list.answer(answer('a'))
    expect(posts.selectSlice(store.getState())).toBe(before)
    visits = 0
    store.dispatch(list())
    await api.list.answer(answer('b'))
    expect(visits).toBe(1)
  })

  it('come from the fields of an answer, for several slices', async () => {
    const [posts, users] = [recordSlice('posts'), recordSlice('users', { selectId: (user) => user.login })]
    const answer = { total: 9, page: { items: [post(1)] }, owner: { login: '$ada' }, pinned: null }
    const query = createQuery('search', {
      run: () => answer,
      records: { page: { items: posts }, owner: users, pinned: posts },
    })
    const store = open([query], { slices: [posts, users] })
    expect((await store.run(query)).value).toEqual(answer)
    const view = store.watch(query)
    store.dispatch(users.actions.set({ login: '$ada', name: 'Ada' }))
    expect(view.now().data.owner.name).toBe('Ada')
    expect(store.read(query.ids).data).toEqual({
      total: 9,
      page: { items: [1] },
      owner: '$ada',
      pinned: null,
    })
  })

  it.each([
    [false, post(1, 'Summary')],
    [true, { ...post(1, 'Summary'), body: 'Text' }],
  ])(
    'are replaced or merged, with merge %s, in whichever order the answers come',
    async (merge, expected) => {
      for (const order of [
        ['get', 'list'],
        ['list', 'get'],
      ]) {
        const { api, list, get, start } = postsApp({ merge })
        const store = start()
        const view = store.watch(get, 1)
        store.watch(list)
        const answers = { get: { ...post(1), body: 'Text' }, list: [post(1, 'Summary')] }
        for (const name of order) await api[name].answer(answers[name])
        expect(view.now().data).toEqual(expected)
      }
    },
  )

  it('are set by hand from the confirmed data, so that a pending edit is not made permanent', async () => {
    const { api, list, save, start } = postsApp()
    const store = start()
    const view = store.watch(list)
    await api.list.answer([post(1)])
    store.dispatch(save(post(1, 'Pending')))
    store.dispatch(list.setData(undefined, (old) => [post(2), ...old]))
    await api.save.fail(httpError(500))
    expect(view.now().data).toEqual([post(2), post(1)])
  })

  it('are right in a past state', async () => {
    const { api, list, posts, start } = postsApp()
    const store = start(withHistory())
    const view = store.watch(list)
    await api.list.answer([post(1)])
    store.dispatch(posts.actions.edited({ id: 1, changes: { title: 'Edited' } }))
    store.dispatch(list.setData(undefined, [post(2)]))
    const titlesAt = (index) => jumpTo(store, index) ?? view.now().data?.[0].title
    expect([3, 4, 5, 4, 3, 0].map(titlesAt)).toEqual([
      'Post 1',
      'Edited',
      'Post 2',
      'Edited',
      'Post 1',
      undefined,
    ])
  })

  it('are fetched again after a reset that has kept only the cache', async () => {
    const clock = useClock()
    const { api, list, start } = postsApp({ list: { staleTime: Infinity } })
    const store = start()
    const view = store.watch(list)
    await api.list.answer([post(1)])
    store.dispatch(resetStore({ keep: [queryCache] }))
    await clock.advance(0)
    await api.list.answer([post(2)])
    expect(view.now().data).toEqual([post(2)])
  })

  it('stay when an edit is undone', async () => {
    const { plain, table } = recordSlice('posts')
    const posts = undoable(normalized(plain, { collection: table }), { filter: plain.actions.set.match })
    const run = manualRun()
    const list = createQuery('list', { run, records: posts })
    const store = open([list], { slices: [posts] })
    const view = store.watch(list)
    await run.answer([post(1)])
    store.dispatch(posts.actions.set(post(1, 'Edited')))
    store.dispatch(list())
    await run.answer([post(1, 'Edited'), post(2)])
    store.dispatch(posts.actions.undo())
    expect(view.now().data).toEqual([post(1), post(2)])
  })
})

describe('eviction', () => {
  async function loaded(options) {
    const app = postsApp(options)
    const store = app.start()
    const view = store.watch(app.list)
    await app.api.list.answer([post(1), post(2)])
    const refetch = (...ids) => store.dispatch(app.list()) && app.api.list.answer(ids.map((id) => post(id)))
    return { ...app, store, view, refetch, ids: () => app.all.selectIds(store.getState()) }
  }

  it('removes a record when its last entry lets go of it', async () => {
    const clock = useClock()
    const { api, get, store, view, refetch, ids } = await loaded()
    const detail = store.watch(get, 2)
    await api.get.answer(post(2))
    await refetch(3)
    await api.get.answer(post(2))
    expect(ids()).toEqual([2, 3])
    detail.leave()
    await clock.advance(300_000)
    expect(ids()).toEqual([3])
    view.leave()
    await clock.advance(300_000)
    expect(ids()).toEqual([])
  })

  it('waits for a pending write', async () => {
    const { api, save, store, refetch, ids, posts } = await loaded()
    store.dispatch(save({ id: 1, liked: true }))
    await refetch(2)
    expect(posts.selectConfirmed(store.getState()).collection.total).toBe(2)
    await api.save.fail(httpError(404))
    expect(ids()).toEqual([2])
  })

  it('keeps a record that the app has added until the lists on screen have been fetched again', async () => {
    const { api, get, save, store, refetch, ids } = await loaded()
    store.dispatch(save(post(3)))
    await api.save.answer(post(3))
    store.watch(get, 1)
    await api.get.answer(post(1))
    expect(ids()).toEqual([1, 2, 3])
    await refetch(1, 2)
    expect(ids()).toEqual([1, 2])
  })

  it('keeps a record that the app has added while no list is observed, until the cached lists are fetched', async () => {
    const { api, list, save, store, view, refetch, ids } = await loaded()
    view.leave()
    store.dispatch(save(post(3)))
    await api.save.answer(post(3))
    store.dispatch(list.invalidate())
    expect(ids()).toEqual([1, 2, 3])
    await refetch(1, 2)
    expect(ids()).toEqual([1, 2])
  })

  it('keeps an added record whose detail has come and gone', async () => {
    const clock = useClock()
    const { api, get, save, store, ids } = await loaded()
    store.dispatch(save(post(3)))
    await api.save.answer(post(3))
    store.dispatch(get(3))
    await api.get.answer(post(3))
    await clock.advance(300_001)
    expect([store.read(get, 3).status, ids()]).toEqual(['idle', [1, 2, 3]])
  })

  it('does not keep an edited record that has left its list for a list that no one observes', async () => {
    const { api, list, save, store, refetch, ids } = await loaded()
    store.dispatch(list('other'))
    await api.list.answer([])
    store.dispatch(save(post(1, 'Edited')))
    await api.save.answer(post(1, 'Edited'))
    await refetch(2)
    expect(ids()).toEqual([2])
  })

  it('does not keep a record that has left its last list for a detail that no one observes', async () => {
    const { api, get, store, refetch, ids } = await loaded()
    for (const id of [1, 2]) await (store.dispatch(get(id)) && api.get.answer(post(id)))
    await refetch(2)
    expect([ids(), store.read(get, 1).status, store.read(get, 2).data]).toEqual([[2], 'idle', post(2)])
  })

  it('keeps a detail when its list only expires', async () => {
    const clock = useClock()
    const { api, get, store, view, ids } = await loaded({ list: { gcTime: 10 } })
    store.dispatch(get(1))
    await api.get.answer(post(1))
    view.leave()
    await clock.advance(11)
    expect(ids()).toEqual([1])
  })

  it.each([
    [404, undefined, [2]],
    [410, undefined, [2]],
    [403, post(1), [1, 2]],
  ])(
    'asks an observed detail about a record that has left its last list, and gets %i',
    async (status, data, left) => {
      const { api, get, store, refetch, ids } = await loaded()
      const detail = store.watch(get, 1)
      await api.get.answer(post(1))
      await refetch(2)
      expect([detail.now().data, api.get.calls.length]).toEqual([post(1), 2])
      await api.get.fail(httpError(status))
      expect([detail.now(), ids()]).toMatchObject([{ status: 'rejected', data, error: { status } }, left])
      expect(api.get.calls).toHaveLength(2)
    },
  )

  it('takes a 404 for no news about a list, or about a record that was saved since', async () => {
    const { api, get, list, save, store, view, ids } = await loaded()
    const detail = store.watch(get, 3)
    await api.get.answer(post(3))
    for (const request of [get(3), list(), save(post(3, 'Again'))]) store.dispatch(request)
    await api.save.answer(post(3, 'Again'))
    for (const run of [api.get, api.list]) await run.fail(httpError(404))
    expect([detail.now().data, view.now().data.length, ids()]).toEqual([post(3, 'Again'), 2, [1, 2, 3]])
  })

  it('does not drop a record on its way from one list to another', async () => {
    const { api, list, save, store, ids } = await loaded()
    store.watch(list, 'done')
    await api.list.answer([])
    store.dispatch(save(post(1, 'Done')))
    await api.save.answer(post(1, 'Done'))
    store.dispatch(list.invalidate())
    await tick()
    await api.list.calls[2].answer([post(2)])
    expect(ids()).toEqual([1, 2])
  })

  it('does not take an evicted record for a deleted one', async () => {
    const { api, list, store, refetch } = await loaded()
    const slow = store.watch(list, 'slow')
    await refetch(1, 2)
    await refetch(2)
    await api.list.calls[1].answer([post(1)])
    expect(slow.now().data).toEqual([post(1)])
  })
})

describe('a mistake with records', () => {
  it('rejects an answer whose records have no id, and keeps the data', async () => {
    const { api, list, start } = postsApp()
    const store = start()
    const view = store.watch(list)
    await api.list.answer([post(1)])
    store.dispatch(list())
    await api.list.answer({ items: [post(2)] })
    expect(view.now()).toMatchObject({ status: 'rejected', data: [post(1)], isFetching: false })
    expect(store.errors.pop()).toContain('records: { items: slice }')
  })

  it('names a slice that the store lacks', async () => {
    const query = createQuery('list', { run: () => [post(1)], records: recordSlice('posts') })
    const store = open([query])
    expect((await store.run(query)).error.message).toContain('needs the slice "posts"')
    store.errors.length = 0
  })

  it('names a slice that is not normalized, and the wrong order of wrappers', () => {
    const { plain, table } = recordSlice('posts')
    expect(() => createQuery('list', { run() {}, records: plain })).toThrow(
      'normalized(slice, { collection })',
    )
    expect(() => normalized(undoable(plain), { collection: table })).toThrow('around that')
    expect(() => normalized(plain, {})).toThrow('createCollection')
    expect(() =>
      normalized(
        optimistic(plain, () => {}),
        { collection: table },
      ),
    ).toThrow('around that')
  })
})
