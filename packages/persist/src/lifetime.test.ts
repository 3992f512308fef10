import { resetStore } from '@millrace/store'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { memoryStorage, openApp } from '../test/app.ts'

const never = () => new Promise(() => {})
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
let storage
let apps

function open(given = storage) {
  const app = openApp(given, { delay: 60_000 })
  apps.push(app)
  return app
}

async function openWith(item) {
  const app = open()
  app.send('todos/add', item)
  await app.flush()
  return app
}

function stubPage(locks) {
  vi.stubGlobal('window', new EventTarget())
  vi.stubGlobal('document', Object.assign(new EventTarget(), { visibilityState: 'hidden' }))
  vi.stubGlobal('navigator', { locks })
}

beforeEach(() => {
  storage = memoryStorage()
  apps = []
})

afterEach(() => {
  for (const app of apps) app.store.dispose()
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

describe('a store that is disposed of', () => {
  beforeEach(() => stubPage())
  it('still tells the other tabs of its last write', async () => {
    const [app, other] = [open(), open()]
    storage.before = () => Promise.resolve()
    await Promise.all([app.ready, other.ready])
    app.send('todos/add', 'last')
    app.store.dispose()
    await expect.poll(other.items).toEqual(['last'])
  })

  it('still logs the other tabs out', async () => {
    const [app, other] = [open(), open()]
    await Promise.all([app.ready, other.ready])
    other.send('todos/add', 'private')
    app.clear()
    app.store.dispose()
    await expect.poll(other.items).toEqual([])
  })
})

it('passes a reset on to the other tabs, though clear removes the item at once', async () => {
  stubPage()
  const [app, other] = [open(), open()]
  await Promise.all([app.ready, other.ready])
  const types = []
  other.store.action$.subscribe(({ type }) => types.push(type))
  app.store.dispatch(resetStore())
  await app.clear()
  await expect.poll(() => types).toContain(resetStore.type)
})

describe('a tab that hears nothing of the others', () => {
  beforeEach(() => vi.stubGlobal('BroadcastChannel', undefined))

  it('does not apply an early action that changed nothing to what is stored later', async () => {
    const app = open()
    app.send('todos/edit', ({ items }) => items.length && items.pop())
    await app.ready
    await openWith('a')
    await app.flush()
    expect(app.items()).toEqual(['a'])
  })

  it('drops a slice that it has never saved when it finds the item cleared', async () => {
    const stale = await openWith('a')
    stale.send('notes/add', 'private')
    await open().clear()
    await stale.flush()
    expect([stale.items('notes'), storage.items.size]).toEqual([[], 0])
  })

  it('writes its slice again when an older copy has been put back, however long ago', async () => {
    const app = await openWith('a')
    const older = storage.items.get('app')
    app.send('todos/add', 'flushed')
    await app.flush()
    vi.setSystemTime(Date.now() + 60_000)
    storage.items.set('app', older)
    await app.flush()
    const next = open()
    await next.ready
    expect(next.items()).toEqual(['a', 'flushed'])
  })

  it('reads an asynchronous storage before it writes, even when the page goes away', async () => {
    stubPage()
    storage.before = () => Promise.resolve()
    const closed = await openWith('a')
    const unloading = open()
    await unloading.ready
    closed.send('todos/add', 'flushed')
    await closed.flush()
    closed.store.dispose()
    unloading.send('notes/add', 'n')
    window.dispatchEvent(new Event('pagehide'))
    await expect.poll(() => unloading.statuses.at(-1)).toBe('saved')
    const next = open()
    await next.ready
    expect([next.items(), next.items('notes')]).toEqual([['a', 'flushed'], ['n']])
  })

  it('keeps both slices when two tabs each make the item, with slow writes and no lock', async () => {
    vi.useFakeTimers()
    storage.before = (method) => sleep(method === 'setItem' ? 1500 : 0)
    const [app, other] = [open(), open()]
    for (const [tab, name] of [
      [app, 'todos'],
      [other, 'notes'],
    ]) {
      tab.send(`${name}/add`, name)
      tab.flush()
      await vi.advanceTimersByTimeAsync(1300)
    }
    await vi.advanceTimersByTimeAsync(1000)
    await Promise.all([app.flush(), vi.advanceTimersByTimeAsync(2000)])
    expect([app.items(), app.items('notes')]).toEqual([['todos'], ['notes']])
  })

  it('does not take newer data for a race when the clock has been set back', async () => {
    const stale = await openWith('private')
    vi.setSystemTime(Date.now() - 3_600_000)
    await open().clear()
    await openWith('next user')
    await stale.flush()
    expect(stale.items()).toEqual(['next user'])
  })

  it('applies an edit once that was stored by a write that reported a failure', async () => {
    storage.before = () => Promise.resolve()
    const fails = () => Promise.reject(new Error('The answer was lost.'))
    const app = open({ ...storage, setItem: (...args) => storage.setItem(...args).then(fails) })
    app.send('todos/add', 'a')
    await expect(app.flush()).rejects.toThrow('lost')
    await expect(app.flush()).resolves.toBeUndefined()
    expect(app.items()).toEqual(['a'])
  })

  it('clears unreadable data at any moment of the read that fails', async () => {
    for (let ticks = 0; ticks < 20; ticks++) {
      storage.items.set('app', 'cut off')
      const app = open()
      for (let tick = 0; tick < ticks; tick++) await null
      await app.clear()
      expect([app.statuses.at(-1), storage.items.size]).toEqual(['saved', 0])
    }
  })

  it('saves when the page is hidden, with no wait for the lock', async () => {
    stubPage()
    const app = await openWith('a')
    navigator.locks = { request: never }
    app.send('todos/add', 'unsaved')
    document.dispatchEvent(new Event('visibilitychange'))
    expect(storage.items.get('app')).toContain('unsaved')
  })

  it('gathers changes again once the page has come back', async () => {
    stubPage()
    const app = await openWith('a')
    for (const type of ['pagehide', 'pageshow']) window.dispatchEvent(new Event(type))
    app.send('todos/add', 'gathered')
    await sleep(5)
    expect(storage.items.get('app')).not.toContain('gathered')
  })

  it('starts no write while the one from `pagehide` is under way', async () => {
    stubPage()
    const app = await openWith('a')
    storage.before = (method) => method === 'setItem' && sleep(20)
    app.send('todos/add', 'b')
    window.dispatchEvent(new Event('pagehide'))
    storage.before = undefined
    app.send('todos/add', 'c')
    await Promise.all([app.flush(), sleep(40)])
    expect(storage.items.get('app')).toContain('\\"c\\"')
  })

  it('shows nothing of a read that began before clear', async () => {
    await openWith('private')
    storage.before = () => sleep(5)
    const app = open()
    const seen = []
    app.store.subscribe(() => seen.push(...app.items()))
    await sleep(0)
    await app.clear()
    expect(seen).toEqual([])
  })

  it('does not write over data that it never read, when too much has changed to merge', async () => {
    await openWith('a')
    const before = storage.items.get('app')
    storage.before = () => Promise.reject(new Error('busy'))
    const app = open()
    await app.ready
    for (let n = 0; n <= 10_000; n++) app.send('todos/remove', n)
    storage.before = undefined
    await expect(app.retry()).rejects.toThrow(/Too much has changed/)
    expect(storage.items.get('app')).toBe(before)
  })

  it('removes the item when the page goes away right after clear', async () => {
    stubPage()
    const app = await openWith('private')
    navigator.locks = { request: never }
    app.clear()
    window.dispatchEvent(new Event('pagehide'))
    expect(storage.items.size).toBe(0)
  })

  it('does without a lock that the page may not have', async () => {
    stubPage({ request: () => Promise.reject(new DOMException('Access is denied', 'SecurityError')) })
    await openWith('kept')
    expect(storage.items.get('app')).toContain('kept')
  })

  it('opens a storage that was forbidden at retry, and clears the slices without one', async () => {
    await openWith('a')
    let isForbidden = true
    const guarded = () => {
      if (isForbidden) throw new DOMException('Access is denied', 'SecurityError')
      return storage
    }
    const [kept, loggedOut] = [open(guarded), open(guarded)]
    await kept.ready
    for (const app of [kept, loggedOut]) app.send('todos/add', 'b')
    await expect(loggedOut.clear()).rejects.toThrow(/denied/)
    expect(loggedOut.items()).toEqual([])
    isForbidden = false
    await kept.retry()
    expect(kept.items()).toEqual(['a', 'b'])
  })
})
