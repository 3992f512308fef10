import { devtools } from '@millrace/devtools'
import { createQuery, queryCache, skipToken } from '@millrace/query'
import { createStore, resetStore } from '@millrace/store'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { describe, expect, it, onTestFinished } from 'vitest'
import { watchConsole } from './watch-console.ts'

const nextTask = () => new Promise((resolve) => setTimeout(resolve, 1))

/**
 * Given the props `store`, `kit` and `id`, a framework's query app calls `useQuery(kit.query, kit.argOf(id), kit.options)`.
 * It shows `kit.describe` of the result's parts on a button that calls `refetch`.
 */
export function createQueryKit({ options, ...queryOptions } = {}) {
  const calls = []
  const run = ({ id }, { signal }) =>
    new Promise((resolve, reject) => calls.push({ id, signal, resolve, reject }))
  const query = createQuery('page', { run, retry: 0, ...queryOptions })
  const kit = {
    query,
    options,
    calls,
    errors: [],
    /** A new object each time, as an argument that is written inline is. */
    argOf: (id) => (id === undefined ? skipToken : { id }),
    describe: (status, data, error, isFetching, isPreviousData) =>
      [status, data, error?.message, isFetching && 'fetching', isPreviousData && 'previous']
        .filter(Boolean)
        .join(' '),
    createStore(storeOptions) {
      const store = createStore({
        slices: [queryCache],
        effects: [query],
        plugins: [devtools({ spareEngine: instrument() })],
        onError: (error) => kit.errors.push(error),
        ...storeOptions,
      })
      onTestFinished(store.dispose)
      return store
    },
  }
  return kit
}

/** `mount` and `act` are those of `behavesAsABinding`, for the query app. */
export function readsQueries(name, { mount, act: frameworkAct }) {
  // Twice: the query decides in a microtask or a timer, and the framework draws what comes of that.
  const act = (work) => frameworkAct(work).then(() => frameworkAct(nextTask))

  async function start(options, firstProps = { id: 1 }, prepare = () => {}) {
    const kit = createQueryKit(options)
    const store = kit.createStore()
    const element = document.body.appendChild(document.createElement('main'))
    let view
    watchConsole(kit)
    prepare(store, kit)
    await act(() => (view = mount(element, { store, kit, ...firstProps })))
    const unmount = () => act(() => (view = void view?.unmount()))
    onTestFinished(() => unmount().then(() => element.remove()))
    return {
      kit,
      store,
      unmount,
      answer: (data) => act(() => kit.calls.at(-1).resolve(data)),
      update: (props) => act(() => view.update({ store, kit, ...props })),
      click: () => act(() => element.querySelector('button').click()),
      text: () => element.textContent.trim(),
      requested: () => kit.calls.map(({ id }) => id),
    }
  }

  describe(`${name}: useQuery`, () => {
    it('loads once, refetches on demand, and keeps its data when that fails', async () => {
      const { kit, text, answer, click, update, requested } = await start()
      expect(text()).toBe('pending fetching')
      await answer('one')
      await update({ id: 1 })
      expect([text(), requested()]).toEqual(['fulfilled one', [1]])
      await click()
      expect(text()).toBe('fulfilled one fetching')
      await act(() => kit.calls[1].reject(new Error('down')))
      expect([text(), requested()]).toEqual(['rejected one down', [1, 1]])
    })

    it('follows its argument, and aborts what it no longer shows', async () => {
      const { kit, text, answer, update, unmount } = await start()
      await update({ id: 2 })
      await answer('two')
      expect(text()).toBe('fulfilled two')
      await update({ id: 3 })
      expect(text()).toBe('pending fetching')
      await unmount()
      expect(kit.calls.map(({ signal }) => signal.aborted)).toEqual([true, false, true])
    })

    it('waits for skipToken to give way to an argument', async () => {
      const { text, click, update, requested } = await start({}, {})
      await click()
      expect([text(), requested()]).toEqual(['idle', []])
      await update({ id: 1 })
      expect([text(), requested()]).toEqual(['pending fetching', [1]])
    })

    it('keeps the previous page while the next loads, but not past a log-out', async () => {
      const { kit, store, text, answer, update, requested } = await start({
        gcTime: 0,
        options: { keepPreviousData: true },
      })
      await answer('one')
      await update({ id: 2 })
      await update({ id: 3 })
      expect([text(), requested()]).toEqual(['fulfilled one fetching previous', [1, 2, 3]])
      await answer('three')
      expect(text()).toBe('fulfilled three')
      await expect.poll(() => kit.query.select({ id: 1 })(store.getState()).status).toBe('idle')
      await update({ id: 4 })
      await act(() => store.dispatch(resetStore()))
      expect(text()).toMatch(/^pending/)
    })

    it('shows fresh data at once, and dispatches nothing for it', async () => {
      const actions = []
      const { text } = await start({ staleTime: Infinity }, { id: 1 }, (store, kit) => {
        store.dispatch(kit.query.setData({ id: 1 }, 'cached'))
        store.action$.subscribe((action) => actions.push(action))
      })
      expect([text(), actions]).toEqual(['fulfilled cached', []])
    })

    it('fetches nothing when it mounts during time travel, until the present is back', async () => {
      const { store, text, requested } = await start({}, { id: 1 }, (store, kit) => {
        for (const data of ['past', 'present']) store.dispatch(kit.query.setData({ id: 1 }, data))
        store.liftedStore.dispatch(monitor.jumpToState(1))
      })
      expect([text(), requested()]).toEqual(['fulfilled past', []])
      await act(() => store.liftedStore.dispatch(monitor.jumpToState(2)))
      expect([text(), requested()]).toEqual(['fulfilled present fetching', [1]])
    })

    it('moves to another store', async () => {
      const { kit, text, answer, update } = await start({ options: { keepPreviousData: true } })
      await answer('first store')
      await update({ id: 1, store: kit.createStore() })
      expect(text()).toBe('pending fetching')
      await answer('second store')
      expect(text()).toBe('fulfilled second store')
    })
  })
}

/** `toHtml` and `hydrate` are those of `rendersOnAServer`, for the query app. */
export function rendersQueriesOnAServer({ toHtml, hydrate, act }) {
  it('renders a query on a server, and hydrates without fetching it again', async () => {
    const kit = createQueryKit()
    const server = kit.createStore()
    watchConsole(kit)
    expect([await toHtml({ store: server, kit, id: 1 }), kit.calls]).toEqual([
      expect.stringContaining('pending'),
      [],
    ])
    server.dispatch(kit.query({ id: 1 }))
    kit.calls[0].resolve('one')
    await server.settled()

    const element = document.createElement('main')
    element.innerHTML = await toHtml({ store: server, kit, id: 1 })
    const store = kit.createStore({ preloadedState: JSON.parse(JSON.stringify(server.getState())) })
    await act(() => hydrate(element, { store, kit, id: 1 }))
    await act(nextTask)
    expect([element.textContent, kit.calls.length]).toEqual(['fulfilled one', 1])
    await act(() => store.dispatch(kit.query.setData({ id: 1 }, 'edited')))
    expect(element.textContent).toBe('fulfilled edited')
  })
}
