// @module-tag slow
import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'

describe.runIf(hasChromium())('a page that unloads with unsaved changes, on IndexedDB', () => {
  let site
  let browser
  let key

  /** A page that saves only on flush or unload, and gets no events from other tabs. */
  async function open(options) {
    const page = await browser.context.newPage()
    const query = new URLSearchParams({
      storage: 'IndexedDB',
      key,
      delay: 60_000,
      isolated: true,
      ...options,
    })
    await page.goto(`${site.url}?${query}`)
    await page.evaluate(() => app.ready)
    return page
  }
  const add = (page, name, item) => page.evaluate((action) => app.send(...action), [`${name}/add`, item])
  const unload = (page) => page.goto('about:blank')
  const lists = (page) => page.evaluate(() => [app.items(), app.items('notes')])

  async function save(name, item, options) {
    const page = await open(options)
    await add(page, name, item)
    await page.evaluate(() => app.flush())
    await page.close()
  }

  const backups = (page) =>
    page.evaluate((key) => Object.keys(localStorage).filter((name) => name.includes(`"${key}"`)), key)

  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL('../test/page.ts', import.meta.url)))
    browser = await launch()
    await browser.context.newPage()
  }, 60_000)

  afterAll(async () => {
    await browser?.close()
    site?.close()
  })

  beforeEach(({ task }) => {
    key = task.id
  })

  afterEach(async () => {
    for (const page of browser.context.pages().slice(1)) await page.close()
  })

  it('keeps another slice that a closed tab has saved', async () => {
    await save('todos', 'old')
    const stale = await open()
    await save('todos', 'flushed')
    await add(stale, 'notes', 'last')
    await unload(stale)
    const next = await open()
    expect([await lists(next), await backups(next)]).toEqual([[['old', 'flushed'], ['last']], []])
  })

  it('keeps the changes of another page that goes away too', async () => {
    const [a, b] = [await open(), await open()]
    await Promise.all([add(a, 'todos', 'a'), add(b, 'notes', 'b')])
    await Promise.all([a, b].map(unload))
    expect(await lists(await open())).toEqual([['a'], ['b']])
  })

  it('is merged with what another tab has saved in the same slice', async () => {
    const stale = await open()
    await save('todos', 'flushed')
    for (const name of ['todos', 'notes']) await add(stale, name, 'last')
    await unload(stale)
    expect(await lists(await open())).toEqual([['flushed', 'last'], ['last']])
  })

  it('does not undo a migration', async () => {
    await save('todos', 'old')
    const stale = await open()
    await save('todos', 'new', { version: 2 })
    await add(stale, 'notes', 'in the old shape')
    await unload(stale)
    expect(await lists(await open({ version: 2 }))).toEqual([['old', 'new'], []])
  })

  it.each([[[]], [['next user']]])('brings nothing back after a clear, and then %j', async (items) => {
    await save('todos', 'private')
    const [stale, other] = [await open(), await open()]
    await other.evaluate(() => app.clear())
    for (const item of items) await save('notes', item)
    for (const name of ['todos', 'notes']) await add(stale, name, 'private too')
    await unload(stale)
    expect(await lists(await open())).toEqual([[], items])
  })

  it('leaves nothing that a clear misses', async () => {
    const [stale, other] = [await open(), await open()]
    await add(stale, 'todos', 'private')
    await unload(stale)
    await other.evaluate(() => app.clear())
    expect([await lists(other), await backups(other)]).toEqual([[[], []], []])
  })

  it('counts each change once if it lives on', async () => {
    const page = await open()
    await page.evaluate(() => {
      for (const item of [1, 2, 3]) {
        app.send('todos/add', item)
        if (item < 3) dispatchEvent(new Event('pagehide'))
      }
      return app.flush()
    })
    for (const each of [page, await open()]) expect(await lists(each)).toEqual([[1, 2, 3], []])
  })

  it('needs no write to IndexedDB, which the browser may drop by then', async () => {
    const page = await open()
    await add(page, 'todos', 'last')
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = function () {
        this.transaction.abort()
      }
    })
    await unload(page)
    expect(await lists(await open())).toEqual([['last'], []])
  })

  it('reaches a tab that is open', async () => {
    const listening = await open({ isolated: false })
    const page = await open()
    await add(page, 'todos', 'last')
    await unload(page)
    await expect.poll(() => lists(listening), { timeout: 10_000 }).toEqual([['last'], []])
  })

  it.each([
    ['lands', 'ends'],
    ['lands', 'lives on'],
    ['is dropped', 'ends'],
    ['is dropped', 'lives on'],
  ])('counts each change once when a write under way %s, and the page %s', async (write, life) => {
    await save('todos', 1)
    const page = await open()
    await page.evaluate(
      async ([write, life]) => {
        const { put } = IDBObjectStore.prototype
        IDBObjectStore.prototype.put = function (...args) {
          IDBObjectStore.prototype.put = put
          app.send('todos/add', 3)
          dispatchEvent(new Event('pagehide'))
          if (life === 'ends') navigator.locks.request = () => new Promise(() => {})
          return write === 'lands' ? put.apply(this, args) : this.transaction.abort()
        }
        app.send('todos/add', 2)
        await app.flush().catch(() => {})
        if (life === 'ends') Storage.prototype.setItem = () => {}
        else await app.flush()
      },
      [write, life],
    )
    await unload(page)
    expect(await lists(await open())).toEqual([[1, 2, 3], []])
  })

  it('applies a later edit over what another tab has made of its changes', async () => {
    const page = await open()
    await page.evaluate(async () => {
      const { put } = IDBObjectStore.prototype
      const thaw = new Promise((resolve) => {
        globalThis.thaw = resolve
      })
      IDBObjectStore.prototype.put = function (...args) {
        IDBObjectStore.prototype.put = put
        app.send('todos/add', 2)
        dispatchEvent(new Event('pagehide'))
        navigator.locks.request = (_name, _options, work) => thaw.then(work)
        return put.apply(this, args)
      }
      app.send('todos/add', 1)
      await app.flush()
      dispatchEvent(new Event('pageshow'))
      app.send('todos/add', 4)
    })
    await save('todos', 3)
    await page.evaluate(() => Promise.all([thaw(), app.flush()]))
    expect(await lists(page)).toEqual([[1, 2, 3, 4], []])
  })

  it('works where localStorage is forbidden', async () => {
    const page = await open()
    await page.evaluate(() => {
      Object.defineProperty(globalThis, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError')
        },
      })
      app.send('todos/add', 'a')
      dispatchEvent(new Event('pagehide'))
      return app.flush()
    })
    expect(await lists(await open())).toEqual([['a'], []])
  })

  it('does not go around a wrapper that encodes what is stored', async () => {
    await save('todos', 'old', { encoded: true })
    const page = await open({ encoded: true })
    await add(page, 'notes', 'secret')
    const left = await page.evaluate(async () => {
      const before = Object.keys(localStorage)
      dispatchEvent(new Event('pagehide'))
      const added = Object.keys(localStorage).filter((name) => !before.includes(name))
      await app.flush()
      return added
    })
    expect([left, await lists(await open({ encoded: true }))]).toEqual([[], [['old'], ['secret']]])
  })

  const backup =
    '{"millrace":1,"version":1,"slices":{"notes":{"stamp":2.5,"follows":[],"state":"[{\\"items\\":1},[2],\\"last\\"]","deleted":[]}}}'

  const backupName = () => `millrace:parting:["millrace","${key}"]2.5`
  const putBackup = (page) => page.evaluate((item) => localStorage.setItem(...item), [backupName(), backup])

  it('is read from format 1, also while the database is full', async () => {
    const page = await open()
    await putBackup(page)
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = function () {
        this.transaction.abort()
      }
      return app.flush().catch(() => {})
    })
    expect(await page.evaluate(() => app.statuses.at(-1))).toBe('unwritable')
    for (const each of [page, await open()]) expect(await lists(each)).toEqual([[], ['last']])
  })

  it('is reported by name if it cannot be used, and nothing is lost', async () => {
    const page = await open()
    await add(page, 'todos', 'last')
    await page.evaluate((name) => localStorage.setItem(name, '{"millrace":3}'), backupName())
    await unload(page)
    const next = await open()
    const [message] = await next.evaluate(() => app.errors)
    for (const part of [backupName(), 'format 3']) expect(message).toContain(part)
    expect(await backups(next)).toHaveLength(2)
    await next.evaluate((name) => localStorage.removeItem(name), backupName())
    await next.evaluate(() => app.retry())
    expect(await lists(next)).toEqual([['last'], []])
  })

  it('is kept beside an item that cannot be used', async () => {
    const page = await open()
    await page.evaluate(() => app.overwrite('cut off'))
    await putBackup(page)
    await expect(page.evaluate(() => app.flush())).rejects.toThrow(/is cut off/)
    expect([await page.evaluate(() => app.stored()), await backups(page)]).toEqual([
      'cut off',
      [backupName()],
    ])
  })
})
