import { createServer } from 'node:http'
import { createRecorder, readRecording, replay } from '@millrace/replay'
import { expect, it, onTestFinished, vi } from 'vitest'
import { httpError, post, postsApp } from '../test/app.ts'
import { createInfiniteQuery, createQuery, queryCache } from './index.ts'

function seeded(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return (seed >>> 8) % below
  }
}

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** It waits before it reads or writes, and again before it answers, so that answers overtake each other. */
async function startServer(random) {
  const rows = new Map(Array.from({ length: 12 }, (_, id) => [id, { ...post(id), version: 0 }]))
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const id = Number(pathname.split('/')[2])
    const from = Number(searchParams.get('from'))
    const all = () => [...rows.values()]
    const routes = {
      GET: () => {
        if (pathname === '/count') return rows.size
        if (pathname === '/feed')
          return { items: all().slice(from, from + 4), next: from + 4 < rows.size ? from + 4 : null }
        return pathname === '/posts' ? all() : rows.get(id)
      },
      PUT: () =>
        rows.has(id) &&
        rows.set(id, { id, title: searchParams.get('title'), version: rows.get(id).version + 1 }).get(id),
      DELETE: () => rows.delete(id),
    }
    await sleep(random(8))
    const fails = random(10) === 0
    const body = fails ? undefined : routes[request.method]()
    await sleep(random(request.method === 'GET' ? 30 : 5))
    response.writeHead(fails ? 503 : body ? 200 : 404).end(JSON.stringify(body))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const stop = () => server.close().closeAllConnections()
  onTestFinished(stop)
  async function call(method, path, { signal }) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { method, signal })
    if (!response.ok) throw httpError(response.status)
    return response.json()
  }
  return { rows, call, stop }
}

it.each([1, 2, 3])(
  'agrees with a server of random latency, and replays with no network: seed %i',
  async (seed) => {
    const random = seeded(seed)
    const { rows, call, stop } = await startServer(random)
    const retry = { count: 9, delay: 1 }
    const { list, posts, save, remove, start } = postsApp({
      list: { refetchInterval: 5, retry },
      api: {
        list: (_, context) => call('GET', '/posts', context),
        save: ({ id, title }, context) => call('PUT', `/posts/${id}?title=${title}`, context),
        remove: (id, context) => call('DELETE', `/posts/${id}`, context),
      },
    })
    const invalidateOn = [remove.fulfilled]
    const detail = createQuery('detail', {
      run: (id, context) => call('GET', `/posts/${id}`, context),
      records: posts,
      retry,
      gcTime: 10,
    })
    const count = createQuery('count', {
      run: (_, context) => call('GET', '/count', context),
      invalidateOn,
      retry,
    })
    const feed = createInfiniteQuery('feed', {
      initialPageParam: 0,
      run: (_, context) => call('GET', `/feed?from=${context.pageParam}`, context),
      getNextPageParam: (page) => page.next,
      records: { items: posts },
      invalidateOn,
      retry,
    })
    const recorder = createRecorder({ maxActions: 100_000 })
    const store = start({ plugins: [recorder] }, [detail, count, feed])
    const [listed, counted, fed] = [list, count, feed].map((query) => store.watch(query))

    // Once the server has confirmed a write, the screen must never show anything older.
    const confirmed = new Map()
    const regressions = []
    store.action$.subscribe((action) => {
      if (save.fulfilled.match(action)) confirmed.set(action.payload.id, action.payload.version)
      if (remove.fulfilled.match(action)) confirmed.set(action.meta.arg, Infinity)
      for (const { id, version } of listed.now().data ?? [])
        if (version < confirmed.get(id)) regressions.push(`${id} after ${action.type}`)
    })

    await store.run(list)
    async function user(ownIds) {
      for (let step = 0; step < 20; step++) {
        const id = ownIds[random(ownIds.length)]
        const view = store.watch(detail, random(12))
        if (random(4) === 0) store.dispatch(feed.fetchNextPage())
        await (random(15) ? store.run(save, post(id, `v${step}`)) : store.run(remove, id))
        view.leave()
      }
    }
    await Promise.all(
      [
        [0, 1, 2],
        [3, 4, 5],
        [6, 7, 8],
      ].map(user),
    )
    listed.leave()
    await store.settled()

    expect(regressions).toEqual([])
    expect(confirmed.size).toBeGreaterThan(5)
    const truth = [...rows.values()]
    const shown = fed.now().data.pages.flatMap((page) => page.items)
    expect([store.read(list).data, counted.now().data]).toEqual([truth, truth.length])
    expect(shown).toEqual(truth.slice(0, Math.max(shown.length, 5)))

    const [text, live] = [recorder.export(), store.getState()]
    store.dispose()
    stop()
    const network = vi.spyOn(globalThis, 'fetch')
    onTestFinished(() => network.mockRestore())
    const recording = readRecording(text)
    const result = replay(recording, { slices: [queryCache, postsApp().posts] })
    expect(result).toEqual({ state: live })
    expect([recording.actions.length > 200, network.mock.calls]).toEqual([true, []])
  },
)
