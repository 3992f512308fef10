import { expect, it } from 'vitest'
import { httpError, manualRun, open, tick } from '../test/app.ts'
import { createInfiniteQuery } from './index.ts'

async function openFeed(options) {
  const run = manualRun()
  const feed = createInfiniteQuery('feed', {
    run,
    initialPageParam: 'start',
    getNextPageParam: (page) => page.next,
    retry: 0,
    ...options,
  })
  const store = open([feed])
  const view = store.watch(feed, 'news')
  await run.answer({ text: 'a', next: 'b' })
  return {
    run,
    feed,
    store,
    view,
    more: () => store.dispatch(feed.fetchNextPage('news')) && tick(),
    texts: () =>
      store
        .read(feed, 'news')
        .data.pages.map(({ text }) => text)
        .join(''),
    params: () => run.calls.map(({ pageParam }) => pageParam),
  }
}

it('adds one page at a time, until there is no next one', async () => {
  const { run, view, more, texts, params } = await openFeed()
  const [first] = view.now().data.pages
  await more()
  await more()
  expect(view.now()).toMatchObject({ status: 'fulfilled', isFetchingNextPage: true })
  await run.answer({ text: 'b' })
  await more()
  expect([texts(), params()]).toEqual(['ab', ['start', 'b']])
  expect(view.now()).toMatchObject({ isFetchingNextPage: false, data: { hasNextPage: false } })
  expect(view.now().data.pages[0]).toBe(first)
})

it('fetches all pages again with fresh cursors, and shows them in one step', async () => {
  const { run, feed, store, more, texts, params } = await openFeed()
  await more()
  await run.answer({ text: 'b', next: 'c' })
  store.dispatch(feed.invalidate())
  await tick()
  await run.answer({ text: 'A', next: 0 })
  expect(texts()).toBe('ab')
  await run.answer({ text: 'B', next: 'C' })
  expect([texts(), params()]).toEqual(['AB', ['start', 'b', 'start', 0]])
})

it('loses neither a next page nor an invalidation that cross', async () => {
  const { run, feed, store, more, texts, params } = await openFeed()
  await more()
  store.dispatch(feed.invalidate())
  await tick()
  await run.answer({ text: 'A', next: 'B' })
  await run.answer({ text: 'B', next: 'C' })
  expect([texts(), params()]).toEqual(['AB', ['start', 'b', 'start', 'B']])
})

it('keeps its pages when the next one fails, and can try that one again', async () => {
  const { run, view, more, texts } = await openFeed()
  await more()
  await run.fail(httpError(500))
  expect([view.now().status, texts(), run.calls.length]).toEqual(['rejected', 'a', 2])
  await more()
  await run.answer({ text: 'b' })
  expect([view.now().status, texts()]).toEqual(['fulfilled', 'ab'])
})

it('fetches a next page with no observer', async () => {
  const { run, view, more, texts } = await openFeed()
  view.leave()
  await more()
  await run.answer({ text: 'b' })
  expect(texts()).toBe('ab')
})

it('asks for no more pages once it is cancelled', async () => {
  const { run, feed, store, view, more } = await openFeed()
  await more()
  await run.answer({ text: 'b', next: 'c' })
  store.dispatch(feed.invalidate())
  await tick()
  view.leave()
  await tick()
  await run.answer({ text: 'A', next: 'B' })
  expect(run.calls).toHaveLength(3)
})

it('passes on rejectWithValue, and names a missing option', async () => {
  const options = { initialPageParam: 0, run: (_, { rejectWithValue }) => rejectWithValue('no') }
  const feed = createInfiniteQuery('feed', { ...options, getNextPageParam: () => 1 })
  expect(await open([feed]).run(feed)).toMatchObject({ status: 'rejected', payload: 'no' })
  expect(() => createInfiniteQuery('feed', options)).toThrow('`getNextPageParam`')
})
