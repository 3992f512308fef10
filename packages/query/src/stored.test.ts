import { readFileSync } from 'node:fs'
import { outbox, persist, restored } from '@millrace/persist'
import { resetStore } from '@millrace/store'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { httpError, manualRun, oneQuery, open, post, postsApp, tick, useClock } from '../test/app.ts'
import { createInfiniteQuery, queryCache } from './index.ts'

function memoryStorage(wait) {
  const items = new Map()
  return {
    items,
    getItem: (key) => (wait?.() ? wait().then(() => items.get(key) ?? null) : (items.get(key) ?? null)),
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  }
}

function openTab(storage, { list, ...options } = {}) {
  const app = postsApp({ list: { staleTime: 60_000, ...list } })
  const persistence = persist({ key: 'app', storage, slices: [queryCache, app.posts] })
  return { ...app, ...persistence, store: app.start({ plugins: [persistence], ...options }) }
}

async function filled(storage) {
  const tab = openTab(storage)
  await tab.ready
  tab.store.watch(tab.list)
  await tab.api.list.answer([post(1, 'Stored')])
  tab.store.watch(tab.get, 'in flight')
  tab.store.watch(tab.get, 'failed')
  await tab.api.get.fail(httpError(404))
  await tab.flush()
  tab.store.dispose()
  await tick()
}

describe('a persisted cache', () => {
  it('comes back with its age, and with no request or error', async () => {
    const [clock, storage] = [useClock(), memoryStorage()]
    await filled(storage)
    await clock.advance(59_000)
    const { store, list, get, api, ready } = openTab(storage)
    await ready
    expect(store.watch(list).now()).toMatchObject({ data: [post(1, 'Stored')], isFetching: false })
    expect(['in flight', 'failed'].map((id) => store.read(get, id).status)).toEqual(['idle', 'idle'])
    await clock.advance(1000)
    store.watch(list)
    expect(api.list.calls).toHaveLength(1)
  })

  it('keeps a saved record through a reload, while no list has been fetched since', async () => {
    const storage = memoryStorage()
    await filled(storage)
    const before = openTab(storage)
    await before.ready
    before.store.dispatch(before.save(post(2)))
    await before.api.save.answer(post(2))
    await before.flush()
    before.store.dispose()
    const { store, list, all, ready } = openTab(storage)
    await ready
    store.dispatch(list.invalidate())
    expect(all.selectIds(store.getState())).toEqual([1, 2])
  })

  it('forgets a record that the server has deleted, though an older list is cached', async () => {
    const storage = memoryStorage()
    await filled(storage)
    const before = openTab(storage)
    await before.ready
    before.store.dispatch(before.list.setData('other', []))
    await before.flush()
    before.store.dispose()
    const { store, list, api, all, ready } = openTab(storage)
    await ready
    store.dispatch(list())
    await api.list.answer([post(2)])
    expect(all.selectIds(store.getState())).toEqual([2])
  })

  it('expires, with its records, if nothing uses it', async () => {
    const [clock, storage] = [useClock(), memoryStorage()]
    await filled(storage)
    const { ready, flush } = openTab(storage)
    await ready
    await clock.advance(300_000)
    await flush()
    expect([...storage.items.values()].join()).not.toMatch(/Stored|updatedAt/)
  })

  it.each(['before', 'after'])('gives way to an answer that comes %s it has loaded', async (when) => {
    let loading
    const [clock, storage] = [useClock(), memoryStorage(() => loading?.promise)]
    await filled(storage)
    await clock.advance(1)
    loading = {}
    loading.promise = new Promise((resolve) => (loading.finish = resolve))
    const { store, list, api, ready, all } = openTab(storage)
    const view = store.watch(list)
    if (when === 'before') await api.list.answer([post(1, 'Fetched'), post(2)])
    loading.finish()
    await ready
    if (when === 'after') {
      expect(view.now()).toMatchObject({ data: [post(1, 'Stored')], isFetching: true })
      await api.list.answer([post(1, 'Fetched'), post(2)])
    }
    expect(view.now()).toMatchObject({ data: [post(1, 'Fetched'), post(2)], isFetching: false })
    expect(all.selectTotal(store.getState())).toBe(2)
  })

  it.each([
    ['invalidate()', ({ list }) => list.invalidate()],
    ['invalidate(arg)', ({ list }) => list.invalidate('a')],
    ['an action in invalidateOn', () => ({ type: 'any' })],
  ])('does not lose %s that comes before it has loaded', async (_, actionOf) => {
    const [clock, storage] = [useClock(), memoryStorage()]
    const earlier = openTab(storage)
    earlier.store.dispatch(earlier.list.setData('a', [post(1)]))
    await earlier.flush()
    await clock.advance(1)
    const tab = openTab(storage, { list: { invalidateOn: [{ type: 'any' }] } })
    tab.store.dispatch(actionOf(tab))
    await tab.ready
    expect(tab.store.watch(tab.list, 'a').now()).toMatchObject({ data: [post(1)], isFetching: true })
  })

  it('keeps no argument of the last user after a log-out', async () => {
    const [clock, storage] = [useClock(), memoryStorage()]
    const { store, list, api, ready, flush } = openTab(storage)
    await ready
    store.dispatch(list('private search'))
    await api.list.answer([post(1)])
    store.dispatch(resetStore())
    await clock.advance(0)
    const later = []
    store.action$.subscribe((action) => later.push(action))
    store.dispatch(list.invalidate())
    await clock.advance(600_000)
    await flush()
    expect(JSON.stringify([store.getState(), [...storage.items], later])).not.toContain('private')
  })

  it('gives way to what the server has rendered', async () => {
    const [clock, storage] = [useClock(), memoryStorage()]
    await filled(storage)
    await clock.advance(1)
    const server = postsApp({ api: { list: () => [post(2, 'Rendered')] } })
    const serverStore = server.start()
    await serverStore.run(server.list)
    const { store, list, api, ready } = openTab(storage, { preloadedState: serverStore.getState() })
    await ready
    expect([store.watch(list).now().data, api.list.calls]).toEqual([[post(2, 'Rendered')], []])
  })

  it('does not take older stored records for edits that a fetch in flight must leave alone', async () => {
    const [clock, storage] = [useClock(), memoryStorage()]
    await filled(storage)
    await clock.advance(1)
    const server = postsApp({ api: { list: () => [post(1, 'Rendered')] } })
    const serverStore = server.start()
    await serverStore.run(server.list)
    const { store, list, api, ready } = openTab(storage, { preloadedState: serverStore.getState() })
    store.dispatch(list())
    await ready
    await api.list.answer([post(1, 'Fetched')])
    expect(store.read(list).data).toEqual([post(1, 'Fetched')])
  })

  describe('in two tabs', () => {
    /** Each save reads what the other tab has written. */
    async function sync(...tabs) {
      for (const tab of [...tabs, ...tabs]) await tab.flush()
    }

    async function openTabs() {
      const [clock, storage] = [useClock(), memoryStorage()]
      const tabs = [openTab(storage), openTab(storage, { list: { gcTime: 30 } })]
      await Promise.all(tabs.map(({ ready }) => ready))
      return [...tabs, clock]
    }

    it('keeps an observed entry that the other tab has let expire', async () => {
      const [tab, other, clock] = await openTabs()
      const view = tab.store.watch(tab.list)
      await tab.api.list.answer([post(1)])
      await sync(tab, other)
      await clock.advance(10_000)
      expect(other.store.read(other.list).status).toBe('idle')
      await sync(other, tab)
      expect([view.now().data, tab.api.list.calls.length]).toEqual([[post(1)], 1])
    })

    it('comes to rest when both observe a record that the server no longer has', async () => {
      const [tab, other, clock] = await openTabs()
      const tabs = [tab, other]
      for (const { store, get } of tabs) store.watch(get, 1)
      for (const { api } of tabs) await api.get.answer(post(1))
      await sync(...tabs)
      await clock.advance(1)
      tab.store.dispatch(tab.get(1))
      for (let round = 0; round < 4; round++) {
        for (const { api } of tabs) await api.get.fail(httpError(404))
        await sync(...tabs)
        await clock.advance(1)
      }
      for (const { store, get, all } of tabs) {
        expect(store.read(get, 1)).toMatchObject({ status: 'rejected', data: undefined, isFetching: false })
        expect(all.selectTotal(store.getState())).toBe(0)
      }
    })

    it('fetches an entry again whose record the other tab has evicted meanwhile', async () => {
      const [tab, other, clock] = await openTabs()
      other.store.dispatch(other.list.setData('old', [post(1), post(2)]))
      await sync(other, tab)
      await clock.advance(30)
      await other.flush()
      tab.store.dispatch(tab.list.setData('new', [post(1)]))
      await sync(tab, other)
      tab.store.watch(tab.list, 'new')
      expect(tab.api.list.args()).toEqual(['new'])
    })

    it.each(['resetStore', 'clear'])(
      'drops an observed entry when the other tab logs out with %s',
      async (how) => {
        const [tab, other, clock] = await openTabs()
        tab.store.watch(tab.get, 1)
        await tab.api.get.answer(post(1, 'Private'))
        await sync(tab, other)
        await (how === 'clear' ? other.clear() : other.store.dispatch(resetStore()))
        await sync(other, tab)
        await clock.advance(0)
        expect(JSON.stringify(tab.store.getState())).not.toContain('Private')
        expect(tab.api.get.calls).toHaveLength(2)
      },
    )

    it('does not undo the other tab’s save with an older answer', async () => {
      const [tab, other] = await openTabs()
      const view = tab.store.watch(tab.list)
      await tab.api.list.answer([post(1), post(2)])
      await sync(tab, other)
      tab.store.dispatch(tab.list())
      other.store.dispatch(other.save(post(1, 'Saved')))
      await other.api.save.answer(post(1, 'Saved'))
      await sync(other, tab)
      await tab.api.list.answer([post(1), post(2, 'News')])
      expect(view.now().data).toEqual([post(1, 'Saved'), post(2, 'News')])
    })

    it('does not bring back a record that the other tab has deleted, with an older answer', async () => {
      const [tab, other] = await openTabs()
      tab.store.dispatch(tab.list.setData(undefined, [post(1), post(2)]))
      await sync(tab, other)
      tab.store.dispatch(tab.list())
      other.store.dispatch(other.remove(1))
      await other.api.remove.answer()
      await sync(other, tab)
      await tab.api.list.answer([post(1), post(2)])
      expect(tab.store.read(tab.list).data).toEqual([post(2)])
    })

    it('does not lose the other tab’s invalidation during a fetch', async () => {
      const [tab, other, clock] = await openTabs()
      const view = tab.store.watch(tab.list)
      await tab.api.list.answer([post(1)])
      await sync(tab, other)
      tab.store.dispatch(tab.list())
      const older = tab.api.list.calls[1]
      other.store.dispatch(other.list.invalidate())
      await sync(other, tab)
      await older.answer([post(1)])
      await clock.advance(0)
      expect(view.now().isFetching).toBe(true)
    })

    it('shows a page once if both tabs fetch it', async () => {
      const [clock, storage] = [useClock(), memoryStorage()]
      const tabs = [0, 1].map(() => {
        const run = manualRun()
        const feed = createInfiniteQuery('feed', {
          run,
          initialPageParam: 0,
          getNextPageParam: (at) => at + 1,
        })
        const persistence = persist({ key: 'app', storage, slices: [queryCache] })
        return { run, feed, ...persistence, store: open([feed], { plugins: [persistence] }) }
      })
      const [tab, other] = tabs
      tab.store.dispatch(tab.feed())
      await tab.run.answer(0)
      await sync(tab, other)
      await clock.advance(1)
      for (const { store, feed } of tabs) store.dispatch(feed.fetchNextPage())
      await other.run.answer(1)
      await sync(other, tab)
      await tab.run.answer(1)
      expect(tab.store.read(tab.feed).data.pages).toEqual([0, 1])
    })

    it('does not pass an entry with a short gcTime to and fro', async () => {
      const [tab, other, clock] = await openTabs()
      tab.store.watch(tab.list)
      await tab.api.list.answer([post(1)])
      for (let round = 0; round < 10; round++) {
        await sync(tab, other)
        await clock.advance(100)
      }
      expect(tab.store.types).not.toContain('queries/kept')
    })

    it('comes to rest when one tab has preloaded what the other has fetched', async () => {
      const [clock, storage] = [useClock(), memoryStorage()]
      const other = openTab(storage)
      other.store.watch(other.list)
      await other.api.list.answer([post(1, 'Older')])
      await other.flush()
      await clock.advance(1)
      const server = postsApp({ api: { list: () => [post(1, 'Rendered')] } })
      const serverStore = server.start()
      await serverStore.run(server.list)
      const tab = openTab(storage, { preloadedState: serverStore.getState() })
      await sync(tab, other)
      for (const { store, list } of [tab, other]) expect(store.read(list).data).toEqual([post(1, 'Rendered')])
      expect(other.store.types).not.toContain('queries/kept')
    })
  })

  const sample = () => JSON.parse(readFileSync(new URL('../test/cache-1.json', import.meta.url), 'utf8'))

  it('opens in the format of version 1, and is dropped in an unknown one', async () => {
    useClock()
    const { list, get, start, api } = postsApp({ list: { staleTime: Infinity } })
    const store = start()
    store.dispatch(restored({ queries: { ...sample().queries, version: 2 } }))
    expect(store.read(list, { tag: 'news' }).status).toBe('idle')
    store.dispatch(restored(sample()))
    expect(store.watch(list, { tag: 'news' }).now().data).toEqual([post(1), post(2)])
    expect([store.read(get, 2).data, api.list.calls]).toEqual([post(2), []])
  })

  it('recovers from any damaged field with the next fetch', async () => {
    const clock = useClock()
    const pathsIn = (value, path) => [
      path,
      ...Object.keys(value && typeof value === 'object' ? value : {}).flatMap((key) =>
        pathsIn(value[key], [...path, key]),
      ),
    ]
    const paths = fc.constantFrom(...pathsIn(sample().queries, ['queries']))
    const junk = fc.constantFrom(undefined, null, -1, 1e300, 'text', true, [], [[]], [null], {}, { posts: 7 })
    await fc.assert(
      fc.asyncProperty(paths, junk, async (path, value) => {
        const damaged = sample()
        path.slice(0, -1).reduce((part, key) => part[key], damaged)[path.at(-1)] = structuredClone(value)
        const { list, start } = postsApp({ api: { list: () => [post(3)] } })
        const store = start()
        store.dispatch(restored(damaged))
        const view = store.watch(list, { tag: 'news' })
        await tick()
        expect(view.now().data).toEqual([post(3)])
        view.leave()
        await clock.advance(300_000)
        expect(store.errors).toEqual([])
        store.dispose()
      }),
      { seed: 17, numRuns: 400 },
    )
  })
})

it('shows an edit from the outbox over fetched records after a reload, and keeps it over an older poll', async () => {
  const storage = memoryStorage()
  async function openPage() {
    const app = postsApp()
    const writes = outbox({ key: 'writes', storage, tasks: [app.save] })
    const store = app.start({ plugins: [writes] })
    await writes.ready
    return { ...app, store, writes }
  }
  const before = await openPage()
  before.store.dispatch(before.save(post(1, 'Queued')))
  await before.writes.flush()
  before.store.dispose()

  const { store, list, api } = await openPage()
  const view = store.watch(list)
  await api.list.answer([post(1), post(2)])
  expect(view.now().data).toEqual([post(1, 'Queued'), post(2)])
  store.dispatch(list())
  await expect.poll(() => api.save.calls.length).toBe(1)
  await api.save.answer(post(1, 'Saved'))
  await expect.poll(() => store.types).toContain('posts/save/fulfilled')
  await api.list.answer([post(1), post(2, 'News')])
  expect(view.now().data).toEqual([post(1, 'Saved'), post(2, 'News')])
})

describe('server rendering', () => {
  it('hands data and errors to the browser, which does not fetch the data again', async () => {
    const clock = useClock()
    const server = oneQuery({ retry: 0 })
    for (const id of ['found', 'missing']) void server.store.run(server.query, id)
    const settled = server.store.settled()
    await server.run.calls[0].answer('data')
    await server.run.calls[1].fail(httpError(404))
    await settled
    server.store.dispatch(server.query('unfinished'))

    const { run, query, store } = oneQuery(
      {},
      { preloadedState: JSON.parse(JSON.stringify(server.store.getState())) },
    )
    expect(store.watch(query, 'found').now()).toEqual(server.store.read(query, 'found'))
    expect([store.read(query, 'missing').error.status, store.read(query, 'unfinished').status]).toEqual([
      404,
      'idle',
    ])
    await clock.advance(9999)
    store.watch(query, 'found')
    expect(run.calls).toEqual([])
    await clock.advance(1)
    store.watch(query, 'found')
    expect(run.args()).toEqual(['found'])
  })
})
