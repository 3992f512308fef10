import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import Database from 'libsql'
import { createStore } from 'millrace'
import { outbox } from 'millrace/persist'
import { afterAll, afterEach, beforeAll, beforeEach, expect, it, onTestFinished, vi } from 'vitest'

const realFetch = fetch
const http = createServer(async (request, response) => {
  const { method, headers } = request
  const answer = await server.route(
    new Request('http://app/', { method, headers, body: await text(request) }),
    server.user,
  )
  server.calls++
  if (server.isLosingAnswers) response.destroy()
  else response.writeHead(answer.status).end(await answer.text())
})
let guide
let server
let stores

beforeAll(async () => {
  await once(http.listen(0, '127.0.0.1'), 'listening')
  // The page's own store has no IndexedDB here, so its first note runs as a plain request.
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')))
  vi.spyOn(console, 'log').mockImplementation(() => {})
  guide = await import('../../../docs/outbox.md')
  await guide.store.settled()
  vi.stubGlobal('fetch', (path, init) => realFetch(`http://127.0.0.1:${http.address().port}${path}`, init))
})
afterAll(() => {
  http.closeAllConnections()
  http.close()
})
beforeEach(() => {
  const db = new Database(':memory:')
  server = { db, route: guide.createNotesRoute(db), user: 'ada', calls: 0, items: new Map() }
  stores = []
})
afterEach(() => {
  for (const store of stores) store.dispose()
})

function openApp() {
  const { items } = server
  const { addNote, auth, notes, remind, describe } = guide
  const storage = {
    getItem: (key) => items.get(key),
    setItem: (...item) => items.set(...item),
    removeItem: (key) => items.delete(key),
  }
  const owner = (state) => auth.selectSlice(state).userId
  const writes = outbox({ key: 'app', storage, tasks: [addNote], owner, retry: { delay: 5 } })
  const store = createStore({ slices: [auth, notes], effects: [addNote, remind], plugins: [writes] })
  const app = { writes, store, reminders: [], lines: [], add: (id, text) => store.run(addNote, { id, text }) }
  writes.status$.subscribe((status) => app.lines.push((app.line = describe(status))))
  store.action$.subscribe(({ type, payload }) => type === 'reminders/asked' && app.reminders.push(payload))
  store.dispatch(auth.actions.loggedIn('ada'))
  stores.push(store)
  return app
}

const storedNotes = () => server.db.prepare('select text from notes order by rowid').raw().all().flat()

it('each note is written once, through lost answers and a reload', async () => {
  const first = openApp()
  server.isLosingAnswers = true
  first.add('1', 'Milk')
  first.add('2', 'Eggs')
  await expect.poll(() => server.calls).toBeGreaterThan(2)
  expect([first.line, storedNotes()]).toEqual(['Cannot reach the server, 2 waiting', ['Milk']])
  // The text has not flickered during the retries.
  expect(new Set(first.lines.slice(first.lines.indexOf(first.line))).size).toBe(1)
  first.store.dispose()

  // A repeat that was taken for a new write would bring this note back.
  server.db.exec('delete from notes')
  server.isLosingAnswers = false
  const second = openApp()
  await second.writes.ready
  await second.store.settled()
  await expect.poll(() => second.line).toBe('All changes saved')
  expect([storedNotes(), second.reminders]).toEqual([['Eggs'], ['1', '2']])
})

it('a 401 waits for `resume`, and a refused note is listed', async () => {
  const app = openApp()
  server.user = undefined
  const outcomes = Promise.all([app.add('1', ''), app.add('2', 'Milk')])
  await expect.poll(() => app.line).toBe('Log in again to save your changes')
  server.user = 'ada'
  app.writes.resume()
  expect((await outcomes).map(({ status }) => status)).toEqual(['rejected', 'fulfilled'])
  await expect.poll(() => app.line).toBe('1 failed: A note needs a key, an id and a text.')
  expect(storedNotes()).toEqual(['Milk'])
})

it('a delete removes the note, and only another user’s log-in clears the state', async () => {
  const { store, notes, addNote, removeNote, onLoggedIn } = guide
  const answer = vi.spyOn(globalThis, 'fetch').mockImplementation(async (_, { body }) => new Response(body))
  onTestFinished(() => answer.mockRestore())
  const stateOfNotes = () => JSON.stringify(notes.selectSlice(store.getState()))
  await store.run(addNote, { id: '1', text: 'Milk' })
  await store.run(addNote, { id: '2', text: 'Eggs' })
  expect((await store.run(removeNote, '1')).status).toBe('fulfilled')
  onLoggedIn('ada')
  expect(stateOfNotes().match(/Milk|Eggs/g)).toEqual(['Eggs'])
  onLoggedIn('bob')
  expect([stateOfNotes().includes('Eggs'), store.getState().auth.userId]).toEqual([false, 'bob'])
})
