import { readFileSync } from 'node:fs'
import { persist, restored } from '@millrace/persist'
import { resetStore } from '@millrace/store'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { httpError, oneQuery, post, postsApp, tick, useClock } from '../test/app.ts'
import { queryCache } from './index.ts'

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

  it('expires, with its records, if nothing uses it', async () => {
    const [clock, storage] = [useClock(), memoryStorage()]
    await filled(storage)
    const { ready, flush } = openTab(storage)
    await ready
    await clock.advance(300_000)
    await flush()
    expect([...storage.items.values()].join()).not.toMatch(/Stored|posts\/list/)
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

  describe('in two tabs', () => {
    async function openTabs(options) {
      const storage = memoryStorage()
      const other = openTab(storage, { list: { gcTime: 30 } })
      const tab = openTab(storage, options)
      await Promise.all([tab.ready, other.ready])
      return [tab, other]
    }
    const eventually = (read) => expect.poll(read, { timeout: 10_000 })

    it('keeps an observed entry that the other tab has let expire', async () => {
      const [{ store, list, api }] = await openTabs()
      const view = store.watch(list)
      await api.list.answer([post(1)])
      await eventually(() => store.types).toContain('queries/kept')
      expect([view.now().data, api.list.calls.length]).toEqual([[post(1)], 1])
    })

    it.each(['resetStore', 'clear'])(
      'drops an observed entry when the other tab logs out with %s',
      async (how) => {
        const [{ store, get, api }, other] = await openTabs()
        store.watch(get, 1)
        await api.get.answer(post(1, 'Private'))
        await eventually(() => other.store.read(other.get, 1).status).toBe('fulfilled')
        await (how === 'clear' ? other.clear() : other.store.dispatch(resetStore()))
        await eventually(() => api.get.calls.length).toBe(2)
        expect(JSON.stringify(store.getState())).not.toContain('Private')
      },
    )

    it('comes to rest when one tab has preloaded what the other has fetched', async () => {
      const storage = memoryStorage()
      const other = openTab(storage)
      other.store.watch(other.list)
      await other.api.list.answer([post(1, 'Older')])
      await other.flush()
      const server = postsApp({ api: { list: () => [post(1, 'Rendered')] } })
      const serverStore = server.start()
      await serverStore.run(server.list)
      await new Promise((resolve) => setTimeout(resolve, 5))
      const tab = openTab(storage, { preloadedState: serverStore.getState() })
      await eventually(() => other.store.read(other.list).data).toEqual([post(1, 'Rendered')])
      await other.flush()
      expect(tab.store.read(tab.list).data).toEqual([post(1, 'Rendered')])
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
