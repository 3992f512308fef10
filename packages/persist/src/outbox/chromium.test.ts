import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'

const slow = { tags: 'slow' }

describe.runIf(hasChromium())('in Chromium, with a real server', () => {
  let site
  let api
  let browser
  let pages
  /** What the server has seen and done in this test. `answer` may replace its next answers. */
  let server

  async function handle(request, response) {
    if (request.url === '/away') return response.writeHead(200, { 'content-type': 'text/html' }).end('Away')
    if (request.url === '/shown') return response.end(void server.shown.push(await json(request)))
    if (request.method === 'GET') {
      // The app's own files load offline too, from the browser's cache.
      const file = await fetch(new URL(request.url, site.url))
      response.writeHead(200, {
        'content-type': file.headers.get('content-type'),
        'cache-control': 'max-age=3600',
      })
      return response.end(await file.text())
    }
    const { key, item, requestId } = await json(request)
    if (key !== server.key) return response.end('null')
    server.calls.push(item)
    const answer = server.answer?.(item)
    if (typeof answer === 'number') return response.writeHead(answer).end()
    if (!server.applied.has(requestId)) server.applied.set(requestId, item)
    // Half an answer, since Chromium itself repeats a request that gets none on a reused connection.
    if (answer === 'cut off') response.write('"', () => response.destroy())
    else if (answer !== 'never') response.end(JSON.stringify(item))
  }

  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL('../../test/outbox/page.ts', import.meta.url)))
    api = createServer(handle)
    await once(api.listen(0, '127.0.0.1'), 'listening')
    browser = await launch({ backForwardCache: true })
  }, 60_000)

  afterAll(async () => {
    await browser?.close()
    site?.close()
    api?.closeAllConnections()
    api?.close()
  })

  beforeEach(({ task }) => {
    pages = []
    server = { key: task.id, calls: [], shown: [], applied: new Map() }
  })

  afterEach(async () => {
    await browser.context.setOffline(false)
    const open = pages.filter((page) => !page.isClosed())
    const errors = await Promise.all(open.map((page) => page.evaluate(() => app.errors)))
    for (const page of open) await page.close()
    expect(errors.flat()).toEqual([])
  })

  const origin = () => `http://127.0.0.1:${api.address().port}`
  const poll = (read) => expect.poll(read, { timeout: 15_000 })
  const items = (page) => poll(() => page.evaluate(() => app.items()))
  const status = (page) =>
    poll(() => page.evaluate(() => `${app.status().status} ${app.status().waiting.length}`))
  const applied = () => [...server.applied.values()]

  /** By way of a link to itself, since the reload button would ask the server. `written` is added in the same instant. */
  async function reload(page, ...written) {
    const leave = (written) => {
      app.add(...written)
      location.assign(location.href)
    }
    await Promise.all([page.waitForEvent('load'), page.evaluate(leave, written)])
    await page.evaluate(() => app.ready)
  }

  async function openWith(setup) {
    const page = await browser.context.newPage()
    pages.push(page)
    await page.goto(`${origin()}/?${new URLSearchParams({ ...setup, key: server.key })}`)
    await page.evaluate(() => app.ready)
    return page
  }

  describe.each([
    { storage: 'IndexedDB', locks: true },
    { storage: 'localStorage', locks: true },
    { storage: 'IndexedDB', locks: false },
  ])('on $storage, Web Locks: $locks', (setup) => {
    const open = () => openWith(setup)

    it(
      'ten offline writes of two tabs outlast a reload, and arrive once and in order',
      setup.storage === 'IndexedDB' && setup.locks ? {} : slow,
      async () => {
        const tabs = [await open(), await open()]
        await browser.context.setOffline(true)
        const letters = [...'abcdefghij']
        for (const [at, letter] of letters.entries()) {
          await tabs[at % 2].evaluate((letter) => {
            globalThis.outcome = app.run(letter)
            return app.flush()
          }, letter)
        }
        await reload(tabs[0])
        for (const tab of tabs) {
          await items(tab).toEqual(letters.map((letter) => `${letter}?`))
          await status(tab).toBe('offline 10')
        }
        expect(server.calls).toEqual([])

        await browser.context.setOffline(false)
        expect(await tabs[1].evaluate(() => outcome)).toEqual({ status: 'fulfilled', value: 'j' })
        for (const tab of [...tabs, await open()]) {
          await items(tab).toEqual(letters)
          await status(tab).toBe('idle 0')
        }
        expect(server.calls).toEqual(letters)
      },
    )

    it(
      'another tab takes over from one that closes, through a lost answer, a 503 and a 401',
      slow,
      async () => {
        const [a, b] = [await open(), await open()]
        const answers = ['never', 'cut off', undefined, 503, 401]
        server.answer = () => answers.shift()
        await a.evaluate(() => app.add('first'))
        await poll(() => server.calls).toEqual(['first'])
        await b.evaluate(() => app.add('second'))
        await items(a).toEqual(['first?', 'second?'])
        await a.close()

        await status(b).toBe('paused 1')
        await b.evaluate(() => app.resume())
        await items(b).toEqual(['first', 'second'])
        expect(server.calls).toEqual(['first', 'first', 'first', 'second', 'second', 'second'])
        expect(applied()).toEqual(['first', 'second'])
      },
    )

    it('writes that are made as the page unloads are kept, and so is a cancellation', slow, async () => {
      const page = await open()
      await browser.context.setOffline(true)
      await page.evaluate(async () => {
        app.add('cancelled')
        await app.flush()
        addEventListener('pagehide', () => {
          app.discard(app.status().waiting[0].id)
          app.add('in pagehide')
        })
      })
      await reload(page, 'before')
      await items(page).toEqual(['before?', 'in pagehide?'])
      await browser.context.setOffline(false)
      await status(page).toBe('idle 0')
      expect(server.calls).toEqual(['before', 'in pagehide'])
      await poll(() =>
        page.evaluate(() => Object.keys(localStorage).filter((name) => name.includes('outbox'))),
      ).toEqual([])
    })

    it('two tabs that write at the same time lose nothing', slow, async () => {
      const tabs = [await open(), await open()]
      const write = async (name) => {
        for (let count = 0; count < 40; count++) {
          app.add(`${name}${count}`)
          await new Promise((resolve) => setTimeout(resolve, count % 7))
        }
      }
      await Promise.all(tabs.map((tab, at) => tab.evaluate(write, 'ab'[at])))
      await poll(() => server.applied.size).toBe(80)
      for (const name of 'ab') {
        const own = applied().filter((item) => item.startsWith(name))
        expect(own).toEqual(Array.from({ length: 40 }, (_, count) => `${name}${count}`))
      }
      for (const tab of tabs) await items(tab).toEqual(applied())
    })
  })

  const onIndexedDb = { storage: 'IndexedDB', locks: true }

  it('another tab takes over from one that is frozen, which catches up later', slow, async () => {
    const [a, b] = [await openWith(onIndexedDb), await openWith(onIndexedDb)]
    const answers = ['never']
    server.answer = () => answers.shift()
    await a.evaluate(() => app.add('first'))
    await poll(() => server.calls).toEqual(['first'])
    // A tab that is frozen in the middle of a save holds up `persist` in the others, which they report.
    for (const tab of [b, a]) await tab.evaluate(() => app.saveState())
    const session = await browser.context.newCDPSession(a)
    await session.send('Debugger.enable')
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve))
    const frozen = a.evaluate('debugger')
    await paused
    await b.evaluate(() => app.add('second'))
    await items(b).toEqual(['first', 'second'])

    await session.send('Debugger.resume')
    await frozen
    await a.evaluate(() => app.add('third'))
    for (const tab of [a, b]) await items(tab).toEqual(['first', 'second', 'third'])
    expect(applied()).toEqual(['first', 'second', 'third'])
  })

  it('format 1 opens from IndexedDB, and from what a page has left in localStorage', async () => {
    const sample = readFileSync(new URL('../../test/outbox/format-1.txt', import.meta.url), 'utf8')
    // These pages have no `owner`.
    const rows = sample
      .split('\n')
      .map((line) => /^(\S+) (.*)$/.exec(line.replace(/"owner":"\w+",/, '')).slice(1))
    const page = await openWith(onIndexedDb)
    await page.evaluate(
      async ([key, [milk, card, , bobs, refused]]) => {
        const request = indexedDB.open('millrace')
        await new Promise((resolve) => (request.onsuccess = resolve))
        const transaction = request.result.transaction('items', 'readwrite')
        for (const [id, text] of [milk, card, refused])
          transaction.objectStore('items').put(text, ['outbox', key, id])
        await new Promise((resolve) => (transaction.oncomplete = resolve))
        request.result.close()
        localStorage.setItem(`millrace:outbox:["millrace","${key}"]${card[0]}`, '')
        localStorage.setItem(`millrace:outbox:["millrace","${key}"]${bobs[0]}`, bobs[1])
      },
      [server.key, rows],
    )
    await reload(page)
    await items(page).toEqual(['milk', 'bob’s'])
    expect(await page.evaluate(() => app.payloads('failed'))).toEqual(['refused'])
  })

  it.each([
    ['keeps a page whose request still waits, and the page goes on sending', false, 'cached'],
    ['discards a page whose request another tab has ended', true, 'loaded'],
  ])('the back/forward cache %s', slow, async (_, hasOtherTab, how) => {
    const page = await openWith(onIndexedDb)
    server.answer = () => 503
    await page.evaluate(() => {
      app.add('a')
    })
    await status(page).toBe('retrying 1')
    await page.goto(`${origin()}/away`)
    server.answer = undefined
    if (hasOtherTab) {
      const other = await openWith(onIndexedDb)
      await items(other).toEqual(['a'])
      // The page reports once, as it loads, so the result must be stored by then.
      await other.evaluate(() => app.saveState())
    }
    await page.evaluate(() => void setTimeout(() => history.back()))
    await poll(() => server.shown.at(-1)).toEqual(`${how} a`)
    await page.close()
  })
})
