// @module-tag slow
import { readFileSync } from 'node:fs'
import { hasChromium } from '@millrace/browser'
import { readRecording, replay } from '@millrace/replay'
import { describe, expect, it } from 'vitest'
import { eventually, useBrowser } from '../test/browser.ts'
import { counter, rows } from '../test/rows-app.ts'

const edit = (page, id, title) =>
  page.evaluate(([id, title]) => Promise.all([app.edit(id, title), app.flush()]), [id, title])
const keysIn = (page) => page.evaluate(() => inDatabase((items) => items.getAllKeys()))
const allIn = (page) => page.evaluate(() => app.all())

describe.runIf(hasChromium())('a large slice on IndexedDB', { timeout: 60_000 }, () => {
  const { blank, open, openWithRows } = useBrowser()

  it('writes under a thousandth of 10,000 records for each kind of change', async () => {
    const page = await openWithRows(10_000)
    const [whole, ...costs] = await page.evaluate(async () => {
      const costs = [written]
      for (const [type, payload] of [
        ['rows/edited', { id: 'r5000', changes: { title: 'Edited' } }],
        ['rows/added', { id: 'new' }],
        ['rows/removed', 'r17'],
        ['counter/added'],
      ]) {
        written = 0
        app.send(type, payload)
        await app.flush()
        costs.push(written)
      }
      return costs
    })
    expect(Math.min(...costs)).toBeGreaterThan(0)
    expect(Math.max(...costs)).toBeLessThan(whole / 1000)
    expect(await allIn(await open())).toEqual(await allIn(page))
  })

  it('wakes one row in another tab, whose recording grows by about one record and replays', async () => {
    const page = await openWithRows(10_000)
    const other = await open()
    const before = await other.evaluate(() => app.watchRows() ?? recorder.export().length)
    for (let n = 0; n < 20; n++) {
      await edit(page, `r${n * 400}`, 'Edited')
      await eventually(other, () => app.woken.length).toBe(n + 1)
    }
    const text = await other.evaluate(() => recorder.export())
    expect((text.length - before) / 20).toBeLessThan(800)
    const { state, divergence } = replay(readRecording(text), { slices: [rows, counter] })
    expect([JSON.stringify(state), divergence]).toEqual([
      await other.evaluate(() => JSON.stringify(app.store.getState())),
      undefined,
    ])
  })

  it('folds its patches into the whole state now and then, and another tab follows', async () => {
    const page = await openWithRows(200)
    const other = await open()
    await other.evaluate(() => app.watchRows())
    for (let n = 0; n < 100; n++) await edit(page, 'r1', `Edit ${n}`)
    await eventually(other, () => app.titleOf('r1')).toBe('Edit 99')
    expect(await other.evaluate(() => [...new Set(app.woken)])).toEqual(['r1'])
    expect((await keysIn(page)).length).toBeLessThan(40)
    expect(await allIn(await open())).toEqual(await allIn(page))
  })

  it('stores all of a write or none of it', async () => {
    const page = await openWithRows(200)
    await page.evaluate(async () => {
      const { put } = IDBObjectStore.prototype
      // The item is written last, after the rows.
      IDBObjectStore.prototype.put = function (value, key) {
        return key === 'app' ? this.transaction.abort() : put.call(this, value, key)
      }
      globalThis.repair = () => Object.assign(IDBObjectStore.prototype, { put }) && app.flush()
      app.edit('r1', 'Edited')
      app.send('counter/added')
      await app.flush().catch(() => {})
    })
    const other = await open()
    const seen = () => [app.titleOf('r1'), app.count()]
    expect([await other.evaluate(seen), (await keysIn(page)).length]).toEqual([['The title of row 1', 0], 2])
    await page.evaluate(() => repair())
    await eventually(other, seen).toEqual(['Edited', 1])
  })

  it('is one text for getItem and setItem, and leaves no row after removeItem or clear', async () => {
    const page = await openWithRows(200)
    await edit(page, 'r1', 'Edited')
    const text = await page.evaluate(() => storage.getItem('app'))
    expect(JSON.parse(text).millrace).toBe(1)
    await page.evaluate(() => storage.removeItem('app'))
    expect(await keysIn(page)).toEqual([])
    await page.close()

    const other = await open({ key: 'other' })
    await other.evaluate((text) => storage.setItem('app', text), text)
    const next = await open()
    await edit(next, 'r2', 'Too')
    expect(await next.evaluate(() => [app.all().length, app.titleOf('r1')])).toEqual([200, 'Edited'])
    await next.evaluate(() => app.clear())
    expect(await keysIn(next)).toEqual([])
  })

  it.each([
    ['flush', (page) => page.evaluate(() => app.flush())],
    ['an unload', (page) => page.goto('about:blank')],
  ])('leaves nothing of the last user after resetStore and %s', async (_, end) => {
    const page = await openWithRows(200, { delay: 60_000 })
    await page.evaluate(
      () => app.send('@@millrace/reset', { keep: [] }) ?? app.send('rows/added', { id: 'next' }),
    )
    await end(page)
    const next = await open()
    expect(await allIn(next)).toEqual([{ id: 'next' }])
    expect(JSON.stringify(await next.evaluate(() => inDatabase((items) => items.getAll())))).not.toContain(
      'title',
    )
  })

  it('ignores the backup of a page that has not heard of a log-out', async () => {
    const deaf = await openWithRows(200, { delay: 60_000 }, 'BroadcastChannel = undefined')
    const other = await open()
    await other.evaluate(() => app.send('@@millrace/reset', { keep: [] }) ?? app.flush())
    await deaf.evaluate(() => app.send('counter/added'))
    await deaf.goto('about:blank')
    expect(await (await open()).evaluate(() => app.count())).toBe(0)
  })

  it('is written whole once a stored field is omitted', async () => {
    await (await openWithRows(200)).close()
    const page = await open({ omit: { rows: ['collection'] } })
    await page.evaluate(() => app.send('rows/tagged', 'tag') ?? app.flush())
    expect(await keysIn(page)).toEqual(['app'])
  })

  it('gives every call to a wrapper that replaces only getItem or removeItem, and still backs up for it', async () => {
    const script = () => {
      globalThis.calls = []
      globalThis.wrap = (real) => ({
        ...real,
        getItem: (key) => calls.push('getItem') && real.getItem(key),
        removeItem: (key) => calls.push('removeItem') && real.removeItem(key),
      })
    }
    const page = await openWithRows(200, { delay: 60_000 }, script)
    await page.evaluate(() => app.edit('r1', 'Unsaved'))
    await page.goto('about:blank')
    await (await open({}, script)).close()
    const next = await open({}, script)
    expect([await next.evaluate(() => app.titleOf('r1')), await keysIn(next)]).toEqual(['Unsaved', ['app']])
    await next.evaluate(() => app.clear())
    expect(await next.evaluate(() => [...new Set(calls)])).toEqual(['getItem', 'removeItem'])
  })

  it('is migrated to a new version with its patches', async () => {
    await edit(await openWithRows(200), 'r1', 'Edited')
    const page = await blank()
    await page.evaluate(() =>
      start({ version: 2, migrations: { 2: (old) => ({ ...old, counter: { count: 7 } }) } }),
    )
    expect(await (await open({ version: 2 })).evaluate(() => [app.titleOf('r1'), app.count()])).toEqual([
      'Edited',
      7,
    ])
  })

  it.each([
    ['missing', () => inDatabase((items) => items.delete(['state', 'app', 'rows', 1]))],
    [
      'garbled',
      () => inDatabase((items) => items.put({ text: '[[1],[2],"items"]' }, ['state', 'app', 'rows', 1])),
    ],
  ])('reports a row that is %s, and leaves the others', async (_, damage) => {
    const page = await openWithRows(200)
    for (const title of ['One', 'Two']) await edit(page, 'r1', title)
    await page.evaluate(damage)
    const keys = await keysIn(page)
    const next = await open()
    await expect(edit(next, 'r2', 'Refused')).rejects.toThrow('of "rows" is damaged')
    expect([await next.evaluate(() => app.status), await keysIn(next)]).toEqual(['unreadable', keys])
  })

  it('leaves only the changed records when it unloads, and merges them with another tab’s', async () => {
    await (await openWithRows(10_000)).close()
    const deaf = await open({ delay: 60_000 }, 'BroadcastChannel = undefined')
    const other = await open()
    await other.evaluate(() => app.send('rows/added', { id: 'theirs' }))
    await edit(other, 'r1', 'Theirs')
    await other.close()
    await deaf.evaluate(() => {
      app.edit('r2', 'Mine')
      app.send('rows/added', { id: 'mine' })
      app.send('rows/removed', 'r0')
    })
    await deaf.goto('about:blank')
    const page = await blank()
    expect(await page.evaluate(() => Object.values(localStorage).join('').length)).toBeLessThan(1000)
    await page.evaluate(() => start())
    const all = await allIn(page)
    expect([all.length, all[0].title, all[1].title, all.slice(-2)]).toEqual([
      10_001,
      'Theirs',
      'Mine',
      [{ id: 'theirs' }, { id: 'mine' }],
    ])
  })

  it('opens the stored sample of format 2, with its backup', async () => {
    const sample = JSON.parse(readFileSync(new URL('../test/format-2.txt', import.meta.url), 'utf8'))
    const page = await open({ key: 'other' })
    await page.evaluate(async ({ items, backups }) => {
      await inDatabase((store) => void items.map(([key, value]) => store.put(value, key)))
      Object.assign(localStorage, backups)
    }, sample)
    const next = await open()
    const all = await allIn(next)
    expect([
      all.length,
      all[0].title,
      all[1].title,
      all.slice(-2),
      await next.evaluate(() => app.count()),
    ]).toEqual([101, 'Saved', 'Unsaved', [{ id: 'saved', when: new Date(5) }, { id: 'unsaved' }], 2])
  })
})
