// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, useBrowser } from '../test/browser.ts'

const totals = () => [app.all().length, app.count(), app.status, app.errors]
const countUp = (page) => page.evaluate(() => Promise.all([app.send('counter/added'), app.flush()]))
const NO_LOCKS = 'delete Navigator.prototype.locks'

describe.runIf(hasChromium())('in Chromium', { timeout: 90_000 }, () => {
  const { blank, open } = useBrowser()

  it.each([
    ['localStorage', 'with', 100],
    ['localStorage', 'with', 0],
    ['localStorage', 'without', 0],
    ['IndexedDB', 'without', 0],
  ])(
    'two tabs on %s, %s Web Locks and a delay of %i, lose none of 400 items',
    async (storage, locks, delay) => {
      const script = locks === 'without' ? NO_LOCKS : undefined
      const [a, b] = [await open({ storage, delay }, script), await open({ storage, delay }, script)]
      await Promise.all([a.evaluate(() => addSlowly('a', 200)), b.evaluate(() => addSlowly('b', 200))])
      for (const page of [a, b]) await eventually(page, totals).toEqual([400, 400, 'saved', []])
      await eventually(await open({ storage }), totals).toEqual([400, 400, 'saved', []])
    },
  )

  it('a tab and a worker lose none of 100 items, and the tab hears of the worker’s', async () => {
    const page = await open({ delay: 0 })
    const [errors] = await page.evaluate(() => {
      const worker = new Worker('/page.js', { type: 'module' })
      worker.postMessage(50)
      const done = new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)))
      return Promise.all([done, addSlowly('page', 50)])
    })
    expect(errors).toEqual([])
    for (const each of [page, await open()]) await eventually(each, totals).toEqual([100, 100, 'saved', []])
  })

  it('a worker gets what an unloading page leaves, before it writes itself', async () => {
    const [host, page] = [await blank(), await open({ delay: 60_000 })]
    const work = (count) =>
      host.evaluate((count) => {
        globalThis.worker ??= new Worker('/page.js', { type: 'module' })
        worker.postMessage(count)
        return new Promise((resolve) => worker.addEventListener('message', () => resolve()))
      }, count)
    await work(0)
    await page.evaluate(() => app.send('counter/added'))
    await page.goto('about:blank')
    await eventually(host, () => inDatabase((items) => items.count())).toBe(1)
    await work(5)
    expect(await (await open()).evaluate(() => app.count())).toBe(6)
  })

  it('a connection that the browser has closed is opened again', async () => {
    const page = await open()
    await page.evaluate(async () => {
      const { transaction } = IDBDatabase.prototype
      IDBDatabase.prototype.transaction = function (...args) {
        IDBDatabase.prototype.transaction = transaction
        this.close()
        return this.transaction(...args)
      }
    })
    await countUp(page)
    expect(await (await open()).evaluate(totals)).toEqual([0, 1, 'saved', []])
  })

  it('an open tab does not block deleteDatabase, and saves afterwards', async () => {
    const page = await open()
    await countUp(page)
    const outcome = await (await blank()).evaluate(
      () =>
        new Promise((resolve) => {
          const request = indexedDB.deleteDatabase('millrace')
          request.onsuccess = request.onblocked = ({ type }) => resolve(type)
        }),
    )
    const next = await open()
    expect([outcome, await next.evaluate(totals)]).toEqual(['success', [0, 0, 'saved', []]])
    await page.evaluate(() => app.flush())
    await countUp(page)
    await eventually(next, totals).toEqual([0, 1, 'saved', []])
  })

  it('a tab loads while another holds the lock, reports that it cannot save, and saves later', async () => {
    const stuck = await open()
    await countUp(stuck)
    await stuck.evaluate(() =>
      new Promise((held) => navigator.locks.request('millrace:app', () => new Promise(held))).then(() => {}),
    )
    const page = await open()
    expect(await page.evaluate(totals)).toEqual([0, 1, 'saved', []])
    await expect(countUp(page)).rejects.toThrow('Another tab did not finish its write within 5 s')
    await stuck.close()
    await eventually(page, () => app.status).toBe('saved')
    expect(await (await open()).evaluate(() => app.count())).toBe(2)
  })

  it('a transaction that never ends is reported by a new tab, which loads once it has ended', async () => {
    const stuck = await open()
    await countUp(stuck)
    await stuck.evaluate(() => {
      inDatabase(function keepBusy(items) {
        if (!globalThis.isFreed) items.get('app').onsuccess = () => keepBusy(items)
      })
    })
    const page = await open()
    expect(await page.evaluate(totals)).toEqual([
      0,
      0,
      'unreadable',
      [expect.stringContaining('did not answer within 10 s')],
    ])
    await page.evaluate(() => app.send('counter/added'))
    await stuck.evaluate('isFreed = true')
    await eventually(page, () => [app.count(), app.status]).toEqual([2, 'saved'])
  })
})

describe.runIf(hasChromium())('the back/forward cache', { timeout: 60_000 }, () => {
  const { blank, open } = useBrowser({ backForwardCache: true })

  /** Leaves with one unsaved change, runs `meanwhile`, comes back, and makes one more. */
  async function leaveAndComeBack(page, meanwhile) {
    await page.evaluate(() => {
      // Playwright cannot reach a page that has come back from the cache.
      addEventListener('pageshow', async ({ persisted }) => {
        await app.flush()
        app.send('counter/added')
        await app.flush()
        localStorage.cameBack = persisted
      })
      app.send('counter/added')
    })
    await page.goto(`${page.url()}away`)
    await meanwhile()
    await page.evaluate(() => void setTimeout(() => history.back()))
    await eventually(await blank(), () => localStorage.cameBack).toBe('true')
  }

  it.each([
    ['localStorage', 1],
    ['IndexedDB', 0],
    ['IndexedDB', 17],
  ])(
    'keeps a page whose unsaved change on %s counts once, after %i other pages have saved',
    async (storage, count) => {
      const page = await open({ storage, delay: 60_000 })
      await countUp(page)
      await leaveAndComeBack(page, async () => {
        for (let n = 0; n < count; n++) {
          const other = await open({ storage })
          await countUp(other)
          await other.close()
        }
      })
      await eventually(await open({ storage }), totals).toEqual([0, count + 3, 'saved', []])
    },
  )

  it.each(['app.clear()', "app.send('@@millrace/reset', { keep: [] }) ?? app.flush()"])(
    'does not bring a page’s first change back after %s',
    async (logOut) => {
      await leaveAndComeBack(await open({ delay: 60_000 }), async () => (await open()).evaluate(logOut))
      expect(await (await open()).evaluate(() => app.count())).toBe(1)
    },
  )
})
