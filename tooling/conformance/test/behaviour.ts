import { persist } from '@millrace/persist'
import { ActionCreators as monitor } from '@redux-devtools/instrument'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createKit } from './kit.ts'
import { watchConsole } from './watch-console.ts'

/**
 * `mount(element, props)` shows the app that kit.ts describes, and returns `{ update(props), unmount() }`.
 * `act(work)` runs `work`, and resolves once the framework has drawn the result.
 */
export function behavesAsABinding(name, { mount, act }) {
  async function start(options, prepare) {
    const kit = createKit(options)
    const store = kit.createStore()
    const element = document.body.appendChild(document.createElement('main'))
    let view
    prepare?.(kit)
    watchConsole(kit)
    await act(() => (view = mount(element, { store, kit, id: 0 })))
    const unmount = () => act(() => (view = void view?.unmount()))
    onTestFinished(() => unmount().then(() => element.remove()))
    return {
      kit,
      store,
      unmount,
      send: (action) => act(() => store.dispatch(action)),
      update: (props) => act(() => view.update({ store, kit, id: 0, ...props })),
      click: (id) => act(() => element.querySelector(id).click()),
      text: (id) => element.querySelector(id).textContent.trim(),
      rows: () => [...element.querySelectorAll('li')].map((row) => row.textContent),
    }
  }

  describe(name, () => {
    describe.each([true, false])('with indexed selectors: %s', (indexed) => {
      it('renders one of 1,000 rows for an edit, and leaves no subscription', async () => {
        const { kit, send, rows, unmount } = await start({ rows: 1000, indexed })
        kit.renders.length = 0
        await send(kit.set({ id: 500, title: 'Edited' }))
        expect([new Set(kit.renders), rows()[500]]).toEqual([new Set([500]), 'Edited'])
        expect(kit.subscriptions).toBeGreaterThan(1000)
        if (indexed) expect(kit.notified).toBeLessThan(10)
        await unmount()
        expect([kit.subscriptions, kit.streams[0].observed]).toEqual([0, false])
      })

      it('lets a deleted row go with no error', async () => {
        const { kit, send, rows } = await start({ indexed })
        await send(kit.removed(1))
        expect(rows()).toEqual(['Row 0', 'Row 2'])
      })

      it('follows a changed prop at once, and from then on', async () => {
        const { kit, send, update, text } = await start({ indexed })
        await update({ id: 1 })
        expect(text('#probe')).toBe('Row 1/Row 1')
        // The value that the old prop had, which a stale comparison would take for no change.
        await send(kit.set({ id: 1, title: 'Row 0' }))
        expect(text('#probe')).toBe('Row 0/Row 0')
      })
    })

    it('shows a window of a view, through edits and a jump through the history', async () => {
      const { kit, store, send, rows, unmount } = await start({ rows: 1000, windowed: true })
      const first = ['Row 998', 'Row 996', 'Row 994']
      expect(rows()).toEqual(first)
      const listWakes = vi.fn()
      store.select(kit.selectIds).subscribe(listWakes)
      listWakes.mockClear()
      kit.renders.length = 0
      await send(kit.set({ id: 996, title: 'Edited' }))
      expect(new Set(kit.renders)).toEqual(new Set([996]))
      expect(listWakes).not.toHaveBeenCalled()
      await send(kit.set({ id: 998, title: 'Gone', hidden: true }))
      expect(rows()).toEqual(['Edited', 'Row 994', 'Row 992'])
      await act(() => store.liftedStore.dispatch(monitor.jumpToState(0)))
      expect(rows()).toEqual(first)
      await unmount()
      expect(kit.subscriptions).toBe(0)
    })

    it('follows a changed store', async () => {
      const { kit, store, update, click, text } = await start()
      const other = kit.createStore()
      other.dispatch(kit.raised())
      await update({ store: other })
      expect(text('#count')).toBe('1')
      await click('#count')
      expect([text('#count'), store.getState().app.count]).toEqual(['2', 0])
    })

    it('dispatches, and does not loop on a fresh object', async () => {
      const { click, text } = await start()
      await click('#count')
      expect([text('#count'), text('#fresh')]).toEqual(['1', '1'])
    })

    it('does not miss a dispatch between render and subscription', async () => {
      const { store, text } = await start({}, (kit) => (kit.onMount = (dispatch) => dispatch(kit.raised())))
      expect(store.getState().app.count).toBeGreaterThan(0)
      expect(text('#count')).toBe(`${store.getState().app.count}`)
    })

    it('follows a jump through the history', async () => {
      const { kit, store, send, rows } = await start()
      await send(kit.set({ id: 3, title: 'New' }))
      await send(kit.set({ id: 0, title: 'Edited' }))
      await act(() => store.liftedStore.dispatch(monitor.jumpToState(0)))
      expect(rows()).toEqual(['Row 0', 'Row 1', 'Row 2'])
    })

    it('runs a task, and shows its status', async () => {
      const { kit, store, click, text } = await start()
      const seen = [text('#task')]
      await click('#task')
      seen.push(text('#task'))
      await act(() => kit.answers[0]() ?? store.settled())
      expect([...seen, text('#task')]).toEqual(['idle', 'pending', 'fulfilled draft!'])
    })

    it('shows the latest value of its current observable', async () => {
      const { kit, update, text } = await start()
      await act(() => kit.streams[0].next('first'))
      expect(text('#stream')).toBe('first')
      await update({ id: 1 })
      expect([text('#stream'), kit.streams[0].observed]).toEqual(['nothing', false])
      await act(() => kit.streams[1].next('second'))
      expect(text('#stream')).toBe('second')
    })
  })
}

/** `toHtml(props)` renders the same app on a server, and `hydrate(element, props)` takes it over. */
export function rendersOnAServer({ toHtml, hydrate, act }) {
  it('renders with a store for each request, and hydrates with no mismatch', async () => {
    const kit = createKit()
    watchConsole(kit)
    async function respond(user) {
      const store = kit.createStore()
      store.dispatch(kit.load(user))
      await store.settled()
      return { html: await toHtml({ store, kit, id: 0 }), json: JSON.stringify(store.getState()) }
    }
    const [ada, bob] = await Promise.all(['Ada', 'Bob'].map(respond))
    expect([ada.html.includes('Bob'), bob.html.includes('Bob'), kit.streams[0].observed]).toEqual([
      false,
      true,
      false,
    ])

    expect(kit.subscriptions).toBe(0)

    const element = document.createElement('main')
    element.innerHTML = ada.html
    const row = element.querySelector('li')
    const store = kit.createStore({ preloadedState: JSON.parse(ada.json) })
    await act(() => hydrate(element, { store, kit, id: 0 }))
    expect(row.textContent).toBe('Ada')
    await act(() => store.dispatch(kit.set({ id: 0, title: 'Edited' })))
    expect(row.textContent).toBe('Edited')
  })

  it.each(['at once', 'later'])('hydrates %s with no mismatch, and then shows stored state', async (when) => {
    const kit = createKit()
    watchConsole(kit)
    onTestFinished(() => localStorage.clear())
    function open(storage, { after, ...options } = {}) {
      const persistence = persist({ key: 'page', storage, slices: [kit.slice], after })
      const store = kit.createStore({ ...options, plugins: [persistence] })
      onTestFinished(store.dispose)
      return { store, persistence }
    }
    const earlier = open(localStorage)
    earlier.store.dispatch(kit.set({ id: 0, title: 'Stored' }))
    earlier.store.dispatch(kit.removed(2))
    await earlier.persistence.flush()

    // A server has no DOM. In a page, a missing storage gets a warning.
    const page = { window, document }
    vi.stubGlobal('window', undefined).stubGlobal('document', undefined)
    const server = open(undefined).store
    vi.stubGlobal('window', page.window).stubGlobal('document', page.document)
    const element = document.createElement('main')
    element.innerHTML = await toHtml({ store: server, kit, id: 0 })
    const row = element.querySelector('li')
    let release
    const after = when === 'later' ? new Promise((resolve) => (release = resolve)) : undefined
    const { store, persistence } = open(localStorage, { preloadedState: server.getState(), after })
    if (after) await new Promise((resolve) => setTimeout(resolve))
    await act(async () => {
      hydrate(element, { store, kit, id: 0 })
      if (!after) await persistence.ready
    })
    if (after) expect(row.textContent).toBe('Row 0')
    await act(() => release?.() ?? persistence.ready)
    expect([...element.querySelectorAll('li')].map((item) => item.textContent)).toEqual(['Stored', 'Row 1'])
    expect(element.querySelector('li')).toBe(row)
  })
}
