import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'

const pathOf = (name) => fileURLToPath(new URL(`../test/release-0.1.0/${name}`, import.meta.url))
const stored = (name) => readFileSync(pathOf(`${name}.txt`), 'utf8')

// More than 32 records, so the collection is stored as a hash trie and not as one object.
const savedCards = Array.from({ length: 39 }, (_, n) => ({ id: `c${n + 1}`, title: `Card ${n + 1}` }))

/** When the item was written, `c3` had an optimistic change and `drawing` had an undo history. Neither is stored. */
const snapshotWith = (cards = savedCards, shapes = ['circle', 'square']) => ({
  errors: [],
  cards,
  cardsById: cards,
  total: 39,
  pending: [],
  drawing: { shapes },
  search: { recent: ['wheel'] },
  values: {
    // The user had deleted `tour`, which the initial state has.
    hints: { welcome: true },
    due: new Date('2026-01-02T03:04:05.006Z'),
    owners: [
      ['c1', { name: 'Zoë' }],
      [2, new Date(7)],
    ],
    tags: ['a', 3n],
    big: 2n ** 70n,
  },
})

describe.runIf(hasChromium())('what Millrace 0.1.0 stored in Chromium', { timeout: 30_000 }, () => {
  let site
  let browser
  let page

  // Seeding uses the browser's own APIs, so that a changed key, database or object store fails the test.
  const seedLocalStorage = (key, text) => page.evaluate((item) => localStorage.setItem(...item), [key, text])
  const seedIndexedDb = (text) =>
    page.evaluate(
      (text) =>
        new Promise((resolve, reject) => {
          const request = indexedDB.open('millrace', 1)
          request.onupgradeneeded = () => request.result.createObjectStore('items').put(text, 'app')
          request.onsuccess = () => resolve(request.result.close())
          request.onerror = () => reject(request.error)
        }),
      text,
    )

  async function load(storage) {
    await page.reload()
    await page.evaluate((storage) => start(storage), storage)
    return page.evaluate(() => app.snapshot())
  }

  beforeEach(async () => {
    site = await servePage(pathOf('page.ts'))
    browser = await launch()
    page = await browser.context.newPage()
    await page.goto(site.url)
  }, 60_000)

  afterEach(async () => {
    await browser?.close()
    site?.close()
  })

  it.each([
    ['localStorage', () => seedLocalStorage('app', stored('local-storage'))],
    ['IndexedDB', () => seedIndexedDb(stored('indexed-db'))],
  ])('opens whole from %s, and can be edited and saved again', async (storage, seed) => {
    await seed()
    expect(await load(storage)).toEqual(snapshotWith())

    const edited = { id: 'c39', title: 'Edited' }
    await page.evaluate((payload) => {
      app.store.dispatch({ type: 'cards/edited', payload })
      return app.flush()
    }, edited)
    expect(await load(storage)).toEqual(snapshotWith(savedCards.with(38, edited)))
  })

  it('moves the backup of an unloaded page from localStorage into IndexedDB', async () => {
    await seedIndexedDb(stored('indexed-db'))
    await seedLocalStorage(stored('unload-backup-key'), stored('unload-backup'))
    const expected = snapshotWith(savedCards.with(0, { id: 'c1', title: 'Unsaved' }), [
      'circle',
      'square',
      'star',
    ])

    expect(await load('IndexedDB')).toEqual(expected)
    expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([])
    expect(await load('IndexedDB')).toEqual(expected)
  })
})
