import { createStore, resetStore } from '@millrace/store'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { memoryStorage, notes, todos } from '../../test/app.ts'
import { add, auth, httpError, list, writeTask } from '../../test/outbox/app.ts'
import { advance, createBrowser, useFakeClock } from '../../test/outbox/browser.ts'
import { indexedDbStorage, outbox, persist, restored } from '../index.ts'

useFakeClock()

let warnings
beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((_, text) => warnings.push(text))
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const saying = (text) => [expect.stringContaining(text)]
const storeWith = (plugins, options) => createStore({ slices: [todos, notes], plugins, ...options })
const makers = {
  persist: (options) => persist({ key: 'app', storage: memoryStorage(), slices: [todos], ...options }),
  outbox: (options) => outbox({ key: 'app', storage: memoryStorage(), tasks: [], ...options }),
}

describe.each(Object.entries(makers))('%s', (name, make) => {
  it.each([
    ['ready', (plugin) => plugin.ready.then(() => {})],
    ['status$', (plugin) => plugin.status$.subscribe()],
  ])('warns once if the app waits for %s, and no store has the plugin', async (_, wait) => {
    const plugin = make()
    storeWith([])
    wait(plugin)
    await advance(3000)
    wait(plugin)
    await advance(3000)
    expect(warnings).toEqual(saying(`${name} "app" is in no store`))
  })

  it('does not warn of a plugin that is unused, on a server, or given to a store soon', async () => {
    make()
    void make({ storage: undefined }).ready
    const late = make()
    const { ready } = late
    await advance(2000)
    storeWith([late])
    await Promise.all([ready, late.ready, advance(60_000)])
    expect(warnings).toEqual([])
  })

  it('does not keep Node alive while it waits for a store', () => {
    vi.useRealTimers()
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
    const plugin = make()
    const before = timers()
    void plugin.ready
    expect(timers()).toBe(before)
    storeWith([plugin]).dispose()
  })

  it('warns of one key twice in a store, and not of one key in two stores', () => {
    storeWith([make(), make({ key: 'other' })]).dispose()
    storeWith([make()])
    storeWith([makers.persist(), makers.outbox()])
    expect(warnings).toEqual([])
    storeWith([make(), make()])
    expect(warnings).toEqual(saying(`two ${name} plugins with the key "app"`))
  })

  it('warns of nothing in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    void make().ready
    expect(vi.getTimerCount()).toBe(0)
    storeWith([make(), make()])
    expect(warnings).toEqual([])
  })
})

describe('with no storage', () => {
  const missing = [
    ['no IndexedDB', indexedDbStorage()],
    ['a function that gives none', () => undefined],
  ]

  it.each(missing)('persist warns once where there is a window, and works on: %s', async (key, storage) => {
    const onError = vi.fn()
    const open = () => {
      const plugin = makers.persist({ key, storage })
      storeWith([plugin], { onError })
      return Promise.all([plugin.ready, plugin.flush()])
    }
    await open()
    expect(warnings).toEqual([])
    vi.stubGlobal('window', {})
    await open()
    await open()
    expect([warnings, onError.mock.calls]).toEqual([saying(`persist "${key}" has no storage`), []])
  })

  it.each(missing)(
    'the outbox reports it where there is a window, also in production: %s',
    async (_, storage) => {
      vi.stubEnv('NODE_ENV', 'production')
      const tab = await createBrowser().open({ storage })
      expect(await tab.store.run(add, 'a')).toEqual({ status: 'fulfilled', value: 'a' })
      await tab.ready
      await expect(tab.flush()).rejects.toThrow('has no storage')
      expect(tab.errors).toEqual(saying('has no storage'))
      expect(tab.status()).toMatchObject({ status: 'off', storageError: { message: tab.errors[0] } })
    },
  )
})

describe('a name in `tasks`', () => {
  it.each(['list/ad', 'lists/add', 'lsit/add', 'List/add', 'add'])('warns once of "%s"', async (name) => {
    const tab = await createBrowser().open({ tasks: [name] })
    tab.add('a', 'b')
    expect(warnings).toEqual(saying(`lists "${name}", which is no task, so the requests of "list/add"`))
  })

  it('does not warn of a lazy task, a similar task that exists, or a task of another outbox', async () => {
    const browser = createBrowser()
    writeTask('list/adds')
    const other = (storage) => ({ plugins: [outbox({ key: 'other', storage, tasks: [add] })] })
    for (const tab of [
      await browser.open({ tasks: ['comments/add'] }),
      await browser.open({ tasks: ['list/adds'] }),
      await browser.open({ tasks: [add, 'lists/add'] }),
      await browser.open({ tasks: ['lists/add'] }, other),
    ])
      tab.add('a')
    expect(warnings).toEqual([])
  })

  it('does not warn of a similar action that is no request', async () => {
    const tab = await createBrowser().open({ tasks: ['todo/add'] }, { slices: [list, todos] })
    tab.store.dispatch(todos.actions.add('a'))
    expect(warnings).toEqual([])
  })
})

describe('after a session has expired', () => {
  async function expired(user = 'ada') {
    const browser = createBrowser()
    browser.server.before = () => Promise.reject(httpError(401))
    const tab = await browser.open({ owner: (state) => state.auth.user })
    tab.logIn(user)
    tab.add('a')
    await advance(100)
    expect(tab.status().status).toBe('paused')
    return tab
  }
  const { loggedIn } = auth.actions

  it('warns if another user logs in with no reset', async () => {
    const tab = await expired()
    tab.resume()
    tab.logIn('bob')
    await advance(100)
    expect(warnings).toEqual(saying('with no resetStore'))
  })

  it.each([
    ['the same user', [loggedIn('ada')]],
    ['a reset before the log-in', [resetStore(), loggedIn('bob')]],
    ['a reset that keeps the user', [resetStore({ keep: [auth] }), loggedIn('bob')]],
    ['a reset right after the log-in', [loggedIn('bob'), resetStore({ keep: [auth] })]],
    ['a log-out of the app’s own', [loggedIn(undefined), loggedIn('bob')]],
    ['a log-in in another tab', [restored({ auth: { user: 'bob' } })]],
    ['a guest who logs in', [loggedIn('bob')], 'guest'],
  ])('does not warn of %s', async (_, actions, user) => {
    const tab = await expired(user)
    for (const action of actions) tab.store.dispatch(action)
    await advance(100)
    expect(warnings).toEqual([])
  })

  it('does not warn of a change of owner with no 401, as from an anonymous id', async () => {
    const tab = await createBrowser().open({ owner: (state) => state.auth.user })
    tab.logIn('5f1c')
    await advance(100)
    tab.logIn('ada')
    await advance(100)
    expect(warnings).toEqual([])
  })
})
