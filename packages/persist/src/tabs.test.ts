import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'

describe.runIf(hasChromium()).each(['localStorage', 'IndexedDB'])(
  'two pages in Chromium, on %s',
  (storage) => {
    let site
    let browser
    let pages = []

    async function open({ id }, delay = 20) {
      const page = await browser.context.newPage()
      pages.push(page)
      await page.goto(`${site.url}?${new URLSearchParams({ storage, key: id, delay })}`)
      await page.evaluate(() => app.ready)
      return page
    }
    const send = (page, ...action) => page.evaluate((action) => app.send(...action), action)
    const flush = (page) => page.evaluate(() => app.flush())
    const lists = (page) =>
      expect.poll(() => page.evaluate(() => [app.items(), app.items('notes')]), { timeout: 10_000 })

    beforeAll(async () => {
      site = await servePage(fileURLToPath(new URL('../test/page.ts', import.meta.url)))
      browser = await launch()
    }, 60_000)

    afterAll(async () => {
      await browser?.close()
      site?.close()
    })

    afterEach(async () => {
      for (const page of pages) {
        expect(await page.evaluate(() => app.errors)).toEqual([])
        await page.close()
      }
      pages = []
    })

    it('converge with no echo, and no effect run twice', async ({ task }) => {
      const [a, b] = [await open(task), await open(task)]
      await send(a, 'todos/add', new Date(5))
      await lists(b).toEqual([[new Date(5)], []])
      await Promise.all([a, b].map(flush))
      expect(await a.evaluate(() => app.counts)).toEqual({ writes: 1, effects: 1 })
      expect(await b.evaluate(() => app.counts)).toEqual({ writes: 0, effects: 0 })
    })

    it('keep both slices when each writes one as fast as it can', async ({ task }) => {
      const [a, b] = [await open(task), await open(task)]
      const burst = async (name) => {
        for (let n = 0; n < 60; n++) {
          app.send(`${name}/add`, n)
          await app.flush()
        }
      }
      await Promise.all([a.evaluate(burst, 'todos'), b.evaluate(burst, 'notes')])
      const all = [...Array(60).keys()]
      for (const page of [a, b, await open(task)]) await lists(page).toEqual([all, all])
    })

    it('apply an unsaved edit over the other’s edit to the same slice', async ({ task }) => {
      const [a, b] = [await open(task), await open(task, 60_000)]
      await send(b, 'todos/add', 'late')
      await send(a, 'todos/add', 'first')
      await lists(b).toEqual([['first', 'late'], []])
      await lists(a).toEqual([['first', 'late'], []])
    })

    it('log out together, and an unsaved edit does not bring the data back', async ({ task }) => {
      const [a, b] = [await open(task), await open(task, 60_000)]
      await send(a, 'todos/add', 'private')
      await lists(b).toEqual([['private'], []])
      await send(b, 'notes/add', 'unsaved')
      await a.evaluate(() => app.clear())
      await lists(b).toEqual([[], []])
      await flush(b)
      await expect.poll(() => b.evaluate(async () => (await app.stored()) ?? null)).toBe(null)
    })

    it('keep what one has flushed while the other was too busy to hear of it, and then went away', async ({
      task,
    }) => {
      const [a, b] = [await open(task), await open(task, 60_000)]
      const unloading = b.evaluate(() => {
        app.send('notes/add', 'last')
        console.log('busy')
        for (const end = Date.now() + 1500; Date.now() < end; );
        dispatchEvent(new Event('pagehide'))
        // An unloaded page sends no messages and gets no locks.
        BroadcastChannel.prototype.postMessage = () => {}
        navigator.locks.request = () => new Promise(() => {})
      })
      await b.waitForEvent('console')
      await send(a, 'todos/add', 'flushed')
      await flush(a)
      await unloading
      await lists(a).toEqual([['flushed'], ['last']])
      await lists(await open(task)).toEqual([['flushed'], ['last']])
    })

    it.for(['beforeunload', 'pagehide', 'visibilitychange'])(
      'saves what the app’s own %s listener changes',
      async (type, { task }) => {
        const page = await open(task, 60_000)
        await page.evaluate((type) => addEventListener(type, () => app.send('todos/add', 'last')), type)
        await page.reload()
        await lists(page).toEqual([['last'], []])
      },
    )

    it('removes what the app’s own pagehide listener clears', async ({ task }) => {
      const page = await open(task, 60_000)
      await send(page, 'todos/add', 'private')
      await flush(page)
      await send(page, 'notes/add', 'private too')
      await page.evaluate(() => addEventListener('pagehide', () => app.clear()))
      await page.reload()
      await page.evaluate(() => app.ready)
      await lists(page).toEqual([[], []])
    })

    it('takes a bare storage event, as apps send to their own hooks', async ({ task }) => {
      const page = await open(task)
      const errors = await page.evaluate(() => {
        const messages = []
        addEventListener('error', ({ message }) => messages.push(message))
        dispatchEvent(new Event('storage'))
        return messages
      })
      expect(errors).toEqual([])
    })

    it('saves what is unsaved when the page goes away', async ({ task }) => {
      const page = await open(task, 60_000)
      for (const n of [1, 2, 3]) {
        await send(page, 'todos/add', n)
        await page.reload()
        await lists(page).toEqual([[1, 2, 3].slice(0, n), []])
      }
    })
  },
)
