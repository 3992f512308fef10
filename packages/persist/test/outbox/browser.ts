// A browser for tests on a fake clock: tabs that share a storage, locks and channels, and that can crash.
import { afterEach, beforeEach, vi } from 'vitest'
import { createServer, openApp } from './app.ts'

export const advance = (time = 0) => vi.advanceTimersByTimeAsync(time)

/** Web Storage lists its items as its own properties. */
class FakeStorage {
  static of(items, call) {
    const methods = {
      getItem: (key) => call('getItem', () => items.get(key) ?? null),
      setItem: (key, text) => call('setItem', () => void items.set(key, text), key, text),
      removeItem: (key) => call('removeItem', () => void items.delete(key)),
    }
    return new Proxy(new FakeStorage(), {
      get: (_, name) => methods[name],
      ownKeys: () => call('keys', () => [...items.keys()]),
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    })
  }
  isFake = true
}

export const STORAGES = ['Web Storage', 'an asynchronous storage']

function createLocks() {
  let requests = []
  function grant() {
    for (const request of requests) {
      if (request.isHeld || requests.find(({ name }) => name === request.name) !== request) continue
      request.isHeld = true
      Promise.resolve()
        .then(request.work)
        .then(() => drop((other) => other === request))
    }
  }
  function drop(matches) {
    requests = requests.filter((request) => !matches(request))
    grant()
  }
  return {
    names: () => requests.map(({ name }) => name),
    closeTab: (tab) => drop((request) => request.tab === tab),
    of: (tab) => ({
      request: (name, { signal, steal }, work) =>
        new Promise((_, reject) => {
          const request = { tab, name, work, reject }
          if (steal) {
            const holder = requests.find((other) => other.name === name)
            requests = [request, ...requests.filter((other) => other !== holder)]
            holder?.reject(new DOMException('The lock was stolen.', 'AbortError'))
            return grant()
          }
          signal.addEventListener('abort', () => {
            drop((other) => other === request && !request.isHeld)
            reject(signal.reason)
          })
          if (!tab.isClosed) requests.push(request)
          grant()
        }),
    }),
  }
}

export function createBrowser({ storage: kind = STORAGES[0], hasLocks = true } = {}) {
  const channels = new Set()
  const locks = createLocks()
  const never = new Promise(() => {})

  function storageOf(tab) {
    function call(method, work, key, text) {
      // What a crashed tab still does must have no effect.
      if (tab.isClosed) throw new Error('The tab is closed.')
      browser.beforeStorage?.(method)
      const others = [...browser.items].filter(([name]) => name !== key).flatMap(([, item]) => item)
      if (text && others.join('').length + text.length > browser.quota)
        throw new Error('The quota is exceeded.')
      const result = work()
      browser.afterStorage?.(method)
      return result
    }
    const web = FakeStorage.of(browser.items, call)
    if (kind === STORAGES[0]) return web
    const slow =
      (method) =>
      (...args) =>
        new Promise((resolve) => setTimeout(resolve, 1)).then(() => web[method](...args))
    return { getItem: slow('getItem'), setItem: slow('setItem'), removeItem: slow('removeItem') }
  }

  const channelOf = (tab) =>
    class {
      tab = tab
      constructor(name) {
        this.name = name
        channels.add(this)
      }
      postMessage(message) {
        const data = structuredClone(message)
        for (const other of channels) {
          if (tab.isClosed || other === this || other.name !== this.name) continue
          const deliver = () => channels.has(other) && !other.tab.isDeaf && other.onmessage?.({ data })
          setTimeout(deliver, 2)
        }
      }
      close() {
        channels.delete(this)
      }
    }

  const browser = {
    items: new Map(),
    quota: Infinity,
    isOnline: true,
    server: createServer(),
    tabs: [],
    locks: locks.names,
    channels,
    /** `options` may be a function of the tab's storage. */
    start(options, storeOptions) {
      const tab = { window: new EventTarget(), isClosed: false, isDeaf: false }
      const navigator = {
        locks: hasLocks ? locks.of(tab) : undefined,
        get onLine() {
          return browser.isOnline
        },
      }
      vi.stubGlobal('Storage', FakeStorage)
      vi.stubGlobal('window', tab.window)
      vi.stubGlobal('document', new EventTarget())
      vi.stubGlobal('BroadcastChannel', channelOf(tab))
      vi.stubGlobal('navigator', navigator)
      const server = { send: (...args) => (tab.isClosed ? never : browser.server.send(...args)) }
      const storage = storageOf(tab)
      const given = typeof storeOptions === 'function' ? storeOptions(storage) : storeOptions
      Object.assign(tab, openApp(storage, server, options, given))
      // The outbox has taken its own. The short lock around a write is asked for later, and belongs to no one tab.
      vi.stubGlobal('navigator', { locks: hasLocks ? locks.of({}) : undefined })
      vi.stubGlobal('BroadcastChannel', channelOf({ isClosed: true }))
      tab.crash = () => {
        tab.isClosed = true
        locks.closeTab(tab)
        tab.store.dispose()
        browser.tabs = browser.tabs.filter((other) => other !== tab)
      }
      browser.tabs.push(tab)
      return tab
    },
    async open(options, storeOptions) {
      const tab = browser.start(options, storeOptions)
      await advance(10)
      return tab
    },
    async reload(tab, options, storeOptions) {
      await advance(20)
      tab.crash()
      return browser.open(options, storeOptions)
    },
    setOnline(isOnline, time = 500) {
      browser.isOnline = isOnline
      for (const tab of browser.tabs) tab.window.dispatchEvent(new Event(isOnline ? 'online' : 'offline'))
      return advance(time)
    },
  }
  return browser
}

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => {
    vi.clearAllTimers()
    vi.useRealTimers()
    vi.unstubAllGlobals()
  })
}
