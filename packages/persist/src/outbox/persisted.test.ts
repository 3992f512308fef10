// The outbox and `persist` on one slice. Every tab dispatches each outcome, and each of them saves.
import { createSlice, resetStore } from '@millrace/store'
import { describe, expect, it } from 'vitest'
import { add, auth, httpError, list } from '../../test/outbox/app.ts'
import { advance, createBrowser, STORAGES, useFakeClock } from '../../test/outbox/browser.ts'
import { persist } from '../index.ts'

useFakeClock()

const saving = (slices, options) => (storage) => ({
  slices,
  plugins: [persist({ key: 'app', storage, slices, ...options })],
})

describe.each(STORAGES)('on %s', (storage) => {
  it.each([0, 100])('an outcome counts once in three tabs that save after %i ms', async (delay) => {
    const browser = createBrowser({ storage })
    const open = () => browser.open({}, saving([list], { delay }))
    const tabs = [await open(), await open(), await open()]
    for (const [at, item] of [...'abcdef'].entries()) {
      tabs[at % 3].add(item)
      await advance(40)
    }
    await advance(2000)
    for (const tab of [...tabs, await open()]) expect([tab.items(), tab.errors]).toEqual([[...'abcdef'], []])
  })

  it('a reload shows the saved state with the waiting changes on top', async () => {
    const browser = createBrowser({ storage })
    const first = await browser.open({}, saving([list]))
    first.add('a')
    await advance(500)
    await browser.setOnline(false)
    first.add('b')
    await advance(500)
    const tab = await browser.reload(first, {}, saving([list]))
    expect(tab.items()).toEqual(['a', 'b?'])
    await browser.setOnline(true)
    expect(tab.items()).toEqual(['a', 'b'])
  })

  it('an outcome counts once if it was saved, and the request is sent again after a reload', async () => {
    const browser = createBrowser({ storage })
    const first = await browser.open({}, saving([list]))
    let rows
    browser.server.before = () => (rows = new Map(browser.items))
    first.add('a')
    await advance(500)
    first.crash()
    for (const row of rows) browser.items.set(...row)

    const tab = await browser.open({}, saving([list]))
    await advance(500)
    expect([browser.server.items(), tab.items()]).toEqual([['a', 'a'], ['a']])
  })

  it('a request that fails twice counts as two failures', async () => {
    const failures = createSlice({
      name: 'failures',
      initialState: { items: [] },
      reducers: {},
      extraReducers: (builder) =>
        builder.addCase(add.rejected, (state, { error }) => void state.items.push(error.status)),
    })
    const browser = createBrowser({ storage })
    const tabs = [await browser.open({}, saving([failures])), await browser.open({}, saving([failures]))]
    browser.server.before = () => Promise.reject(httpError(400))
    tabs[0].add('a')
    await advance(500)
    tabs[1].retry(tabs[1].status().failed[0].id)
    await advance(500)
    for (const tab of tabs) expect(tab.items('failures')).toEqual([400, 400])
  })

  it('a slice that takes the request itself counts it once', async () => {
    const history = createSlice({
      name: 'history',
      initialState: { items: [] },
      reducers: {},
      extraReducers: (builder) =>
        builder.addCase(add, (state, { payload }) => void state.items.push(payload)),
    })
    const options = saving([history])
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const [a, b] = [await browser.open({}, options), await browser.open({}, options)]
    a.add('a')
    await advance(500)
    const reloaded = await browser.reload(a, {}, options)
    await advance(500)
    expect([reloaded.items('history'), b.items('history')]).toEqual([['a'], ['a']])
  })

  it('a saved user gets the queue back after a reload, and a log-out hides it in every tab', async () => {
    const options = [{ owner: (state) => state.auth.user }, saving([list, auth])]
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const first = await browser.open(...options)
    first.logIn('ada')
    first.add('diary')
    await advance(500)
    const [a, b] = [await browser.reload(first, ...options), await browser.open(...options)]
    expect([a.items(), b.items()]).toEqual([['diary?'], ['diary?']])

    a.store.dispatch(resetStore())
    a.logIn('bob')
    await advance(500)
    await browser.setOnline(true)
    expect([a.items(), b.items(), browser.server.calls]).toEqual([[], [], []])
  })

  it('with no `owner`, a log-out that reaches the other tab late spares the next user’s requests', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const [a, b] = [await browser.open({}, saving([list])), await browser.open({}, saving([list]))]
    b.add('old')
    await advance(500)
    a.store.dispatch(resetStore())
    const outcome = a.store.run(add, 'new')
    b.add('old, and unknown to the tab that logs out')
    await advance(500)
    expect([a.items(), b.items()]).toEqual([['new?'], ['new?']])
    await browser.setOnline(true)
    expect([(await outcome).status, browser.server.items()]).toEqual(['fulfilled', ['new']])
  })

  it('with no `owner`, a log-out on a page that lacks this outbox empties the queue', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const first = await browser.open({}, saving([list]))
    first.add('old')
    const tab = await browser.reload(first, {}, saving([list]))
    const other = await browser.open({ key: 'other' }, saving([list]))
    other.store.dispatch(resetStore())
    await advance(500)
    await browser.setOnline(true)
    expect([tab.items(), browser.server.items()]).toEqual([[], []])
  })

  describe('while the saved user is loading', () => {
    const owned = { owner: (state) => state.auth.user }
    const sentBy = ({ server }) => server.calls.map(({ user, item }) => `${user}: ${item}`)

    async function restart(user, options = owned) {
      const browser = createBrowser({ storage })
      await browser.setOnline(false)
      const first = await browser.open(options, saving([auth, list]))
      first.logIn(user)
      if (user) first.add('stored')
      await advance(500)
      first.crash()
      await browser.setOnline(true)
      const after = new Promise((resolve) => setTimeout(resolve, 200))
      return [browser, browser.start(options, saving([auth, list], { after }))]
    }

    it('a new request becomes that user’s, and follows the stored ones', async () => {
      const [browser, tab] = await restart('ada')
      const abort = new AbortController()
      const aborted = tab.store.run(add, 'aborted', { signal: abort.signal })
      const outcome = tab.store.run(add, 'early')
      abort.abort()
      browser.server.before = () => new Promise((resolve) => setTimeout(resolve, 50))
      const rows = tab.flush().then(() => [...browser.items.values()].join())
      await advance(1000)
      expect(await rows).toContain('early')
      expect([(await aborted).status, (await outcome).status]).toEqual(['cancelled', 'fulfilled'])
      expect([sentBy(browser), tab.errors]).toEqual([['ada: stored', 'ada: early'], []])
    })

    it('nothing is sent, since `run` may read a saved token', async () => {
      const [browser] = await restart('ada', {})
      await advance(1000)
      expect(sentBy(browser)).toEqual(['ada: stored'])
    })

    it.each([
      ['there is none', () => {}, 'fulfilled', ['undefined: early']],
      ['another logs in', (tab) => tab.logIn('bob'), 'cancelled', []],
      ['the store is disposed of', (tab) => tab.store.dispose(), 'cancelled', []],
    ])('a new request is nobody’s if %s', async (_, act, status, sent) => {
      const [browser, tab] = await restart(undefined)
      const outcome = tab.store.run(add, 'early')
      act(tab)
      await advance(1000)
      expect([(await outcome).status, sentBy(browser)]).toEqual([status, sent])
      expect(tab.errors).toEqual([expect.stringMatching(/`owner` names no user/)])
    })
  })
})
