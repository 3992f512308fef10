import { randomUUID } from 'node:crypto'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import Database from 'libsql'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { DEMO_ACCOUNT } from '../protocol.ts'
import { startServer } from '../test/server.ts'
import { ensureAccount } from './accounts.ts'
import { changesSince } from './cards.ts'
import { openDatabase } from './database.ts'

// Beside the real database, so that the test of what is served means something.
const data = resolve(import.meta.dirname, '../../../.data')
mkdirSync(data, { recursive: true })
const folder = mkdtempSync(join(data, 'test-'))
const file = join(folder, 'board.db')
const other = { name: 'other', password: 'another password' }
let server

beforeAll(async () => {
  const db = openDatabase(file)
  await ensureAccount(db, other)
  db.close()
  server = await startServer(file)
})

afterAll(async () => {
  await server?.kill()
  rmSync(folder, { recursive: true })
})

async function call(cookie, method, path, body, headers) {
  const response = await fetch(`${server.url}api/${path}`, {
    method,
    headers: { cookie, 'content-type': 'application/json', ...headers },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  })
  return { status: response.status, body: await response.json(), cookie: response.headers.get('set-cookie') }
}
const logIn = async (account = DEMO_ACCOUNT) =>
  (await call('', 'POST', 'session', account)).cookie.split(';')[0]
const newCard = (title = 'A card') => ({ id: randomUUID(), title, column: 'todo', position: 1 })

it('logs in with an httpOnly cookie, and stores neither password nor token', async () => {
  const { cookie } = await call('', 'POST', 'session', DEMO_ACCOUNT)
  expect(cookie).toMatch(/HttpOnly; SameSite=Strict/)
  const stored = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join()
  expect(stored).toContain('Try the board')
  expect(stored).not.toContain(DEMO_ACCOUNT.password)
  expect(stored).not.toContain(cookie.split(/[=;]/)[1])
})

it.each([{ password: 'wrong' }, { name: 'nobody' }])('refuses a login with %o', async (wrong) => {
  expect(await call('', 'POST', 'session', { ...DEMO_ACCOUNT, ...wrong })).toMatchObject({
    status: 401,
    cookie: null,
  })
})

it('refuses every card route with no cookie, a false one, or one that has logged out', async () => {
  const ended = await logIn()
  await call(ended, 'DELETE', 'session')
  for (const cookie of ['', 'board_session=guess', ended]) {
    for (const route of [
      ['GET', 'cards'],
      ['GET', 'cards/search?q=a'],
      ['GET', 'cards/matches?q=a'],
      ['POST', 'cards', [newCard()]],
      ['PATCH', 'cards/1', {}],
      ['DELETE', 'cards/1'],
    ]) {
      expect((await call(cookie, ...route)).status).toBe(401)
    }
  }
})

it('keeps text as it is, and one account’s cards from another', async () => {
  const [mine, theirs] = [await logIn(), await logIn(other)]
  const card = newCard(`'); DROP TABLE cards; -- <b>🌊</b>`)
  await call(mine, 'POST', 'cards', [card, card])
  expect((await call(theirs, 'PATCH', `cards/${card.id}`, { title: 'taken' })).status).toBe(404)
  await call(theirs, 'DELETE', `cards/${card.id}`)
  expect((await call(theirs, 'GET', 'cards')).body.cards).toEqual([])
  const search = async (cookie, q) =>
    (await call(cookie, 'GET', `cards/search?${new URLSearchParams({ q })}`)).body
  expect([await search(mine, "'); drop"), await search(theirs, "'); drop"), await search(mine, '%')]).toEqual(
    [[card], [], []],
  )
})

it('applies a retried write once, and answers with all that has changed', async () => {
  const cookie = await logIn()
  const { revision } = (await call(cookie, 'GET', 'cards')).body
  const card = newCard()
  const create = () => call(cookie, 'POST', `cards?since=${revision}`, [card], { 'idempotency-key': 'first' })
  expect((await create()).body).toEqual({ revision: revision + 1, cards: [card], deleted: [] })
  await call(cookie, 'DELETE', `cards/${card.id}`)
  expect((await create()).body).toEqual({ revision: revision + 2, cards: [], deleted: [card.id] })
})

it('still knows a write’s key after two months', async () => {
  const [cookie, card] = [await logIn(), newCard()]
  const create = () => call(cookie, 'POST', 'cards', [card], { 'idempotency-key': 'long ago' })
  await create()
  await call(cookie, 'DELETE', `cards/${card.id}`)
  const db = openDatabase(file)
  db.prepare('UPDATE writes SET time = time - ?').run(60 * 24 * 60 * 60 * 1000)
  db.close()
  expect((await create()).body.deleted).toContain(card.id)
})

it('refuses a write that was meant for another user’s session', async () => {
  const cookie = await logIn()
  const statusAs = async (name) =>
    (await call(cookie, 'POST', 'cards', [newCard()], { 'x-board-user': name })).status
  expect([await statusAs('other'), await statusAs('demo')]).toEqual([401, 200])
})

it('gives matches in pages with their total, and the first page as a plain list too', async () => {
  const cookie = await logIn()
  const cards = Array.from({ length: 40 }, (_, position) => ({ ...newCard('Paged'), position }))
  await call(cookie, 'POST', 'cards', cards)
  const get = async (path) => (await call(cookie, 'GET', `cards/${path}`)).body
  expect(await get('matches?q=paged')).toEqual({ cards: cards.slice(0, 20), total: 40, next: 20 })
  expect(await get('matches?q=paged&offset=20')).toEqual({ cards: cards.slice(20), total: 40, next: null })
  expect(await get('search?q=paged')).toEqual(cards.slice(0, 20))
  expect((await get('matches?q=paged&offset=-1')).error).toMatch(/^offset/)
})

it.each([
  [1, { revision: 1, deleted: [] }],
  [2, { revision: 3, deleted: ['b'] }],
])('opens a database of version %i, whole', (version, history) => {
  const oldFile = join(folder, `old-${version}.db`)
  const old = new Database(oldFile)
  old.exec(readFileSync(new URL(`../test/database-${version}.sql`, import.meta.url), 'utf8'))
  old.close()
  const db = openDatabase(oldFile)
  expect(changesSince(db, 'ada', 0)).toEqual({
    ...history,
    cards: [{ id: 'a', title: `From version ${version}`, column: 'doing', position: 3 }],
  })
  db.close()
})

it.each([
  [400, /^0.title/, [newCard(' ')]],
  [400, /^0.title: Has a character/, [newCard('cut\0off')]],
  [400, /^0.column/, [{ ...newCard(), column: 'later' }]],
  [400, /<=250/, Array(251).fill(newCard())],
  [400, /not JSON/, '{"title":'],
  [413, /64 kB/, [newCard('x'.repeat(70_000))]],
  [415, /application\/json/, [newCard()], { 'content-type': 'text/plain' }],
])('answers bad input with %i and %s', async (status, message, ...request) => {
  expect(await call(await logIn(), 'POST', 'cards', ...request)).toMatchObject({
    status,
    body: { error: expect.stringMatching(message) },
  })
})

it.each(['', '-wal', '?raw'])('does not serve the database%s', async (suffix) => {
  expect((await fetch(`${server.url}@fs${file}${suffix}`)).status).toBe(403)
})

it('refuses to keep the database among the files that it serves', async () => {
  const served = resolve(import.meta.dirname, '../node_modules/.served')
  onTestFinished(() => rmSync(served, { recursive: true, force: true }))
  const started = startServer(join(served, 'board.db')).then(({ kill }) => kill())
  await expect(started).rejects.toThrow(/could not start.*BOARD_DATABASE/)
})

it('refuses to start on a newer database', async () => {
  const newer = join(folder, 'newer.db')
  const db = openDatabase(newer)
  db.exec('PRAGMA user_version = 99')
  db.close()
  await expect(startServer(newer)).rejects.toThrow(/could not start.*has version 99/)
})
