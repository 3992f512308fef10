// @module-tag slow
// Each sample was written by the board itself. Never edit one: when the format changes, add another.
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import released from './browser-0.1.0.json' with { type: 'json' }
import withOutbox from './browser-with-outbox.json' with { type: 'json' }
import { eventually, startBoard } from './session.ts'

/** Replaces all that the browser has stored. It keeps the cookie, and leaves the board closed. */
async function plant({ page, url }, stored) {
  // A page of the same origin that runs no store.
  await page.goto(`${url()}api/session`)
  await page.evaluate(async ({ localStorage: strings, indexedDB: { version, items } }) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)))
    await done(indexedDB.deleteDatabase('millrace'))
    const opening = indexedDB.open('millrace', version)
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('items')
      for (const [key, item] of Array.isArray(items) ? items : Object.entries(items)) store.put(item, key)
    }
    const database = await done(opening)
    database.close()
    localStorage.clear()
    Object.assign(localStorage, strings)
  }, stored)
}

describe.runIf(hasChromium())('what an earlier board has left in the browser, in Chromium', () => {
  it('opens the data of release 0.1.0', async () => {
    const board = await startBoard()
    const { page } = board
    await board.logIn()
    await plant(board, released)
    await page.goto(board.url())
    await board.press('Open the notepad')
    await eventually(() => page.getByLabel('Notes').inputValue()).toBe('An old note')
    expect(await page.getByLabel('New card in Doing').inputValue()).toBe('Half a thought')
    expect(await page.getByLabel('Theme').inputValue()).toBe('dark')
  })

  it('opens the user, the typed text and the outbox, and sends the waiting writes', async () => {
    const board = await startBoard()
    const { page, press, summary, storedTitles } = board
    const ids = Object.fromEntries(withOutbox.cardsOnServer.map(({ id, title }) => [title, id]))
    await board.logIn()
    await plant(board, withOutbox)
    for (const [title, id] of Object.entries(ids)) board.changeElsewhere(title, `id = '${id}'`)

    // With no server, all that shows has come from the sample.
    await page.route('**/api/**', (route) => route.abort())
    await page.goto(board.url())
    await eventually(summary).toBe('Offline, 5 changes waiting')
    await page.getByText('Not saved: add “Refused”. The board is full.').waitFor()
    await press('Open the notepad')
    await eventually(() => page.getByLabel('Notes').inputValue()).toBe('A note')
    const { auth, drafts, edits, preferences } = await board.state()
    const original = { id: ids['Try the board'], title: 'Try the board', column: 'doing', position: 2 }
    expect({ auth, drafts, edits, preferences }).toEqual({
      auth: { user: { name: 'demo' }, message: '' },
      drafts: { todo: '', doing: 'Half a thought', done: '' },
      edits: { [original.id]: { original, text: 'Mend the wh', saved: 'Mend' } },
      preferences: { theme: 'dark', latency: 20, failureRate: 0 },
    })

    await page.unrouteAll()
    await eventually(() => ['todo', 'doing', 'done'].map(storedTitles)).toEqual([
      ['Renamed offline'],
      ['Mend the wh', 'Log in'],
      ['Added offline'],
    ])
    await press('Try again')
    await eventually(() => storedTitles('todo')).toEqual(['Refused', 'Renamed offline'])
    await eventually(summary).toBe('All changes saved')
  })
})
