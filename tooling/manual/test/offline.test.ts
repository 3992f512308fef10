// @vitest-environment happy-dom
import { StoreProvider } from 'millrace/react'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createApp } from '../../../docs/offline.md/src/app'
import { Notes } from '../../../docs/offline.md/src/Notes'
import { saveNote, search } from '../../../docs/offline.md/src/notes'

function startServer() {
  const server = {
    notes: new Map([['a', { id: 'a', text: 'Apples' }]]),
    log: [],
    isDown: false,
    isReadOnly: false,
  }
  vi.stubGlobal('fetch', async (url, { method, body }) => {
    if (server.isDown) throw new TypeError('Failed to fetch')
    if (server.isReadOnly && method !== 'GET') return new Response('Busy.', { status: 503 })
    const id = url.split('/')[3]
    server.log.push(method)
    if (method === 'GET') return Response.json([...server.notes.values()])
    if (method === 'DELETE') return server.notes.delete(id) && new Response(null, { status: 204 })
    const note = JSON.parse(body)
    if (!note.text) return new Response('A note needs a text.', { status: 422 })
    return server.notes.set(id, note) && Response.json(note)
  })
  onTestFinished(() => {
    vi.unstubAllGlobals()
    localStorage.clear()
  })
  return server
}

const eventually = (read) => expect.poll(read, { timeout: 10_000 })

function openPage() {
  const { store, persistence, writes } = createApp(() => localStorage)
  const page = document.createElement('div')
  const root = createRoot(page)
  root.render(createElement(StoreProvider, { store }, createElement(Notes, { writes })))
  onTestFinished(() => {
    root.unmount()
    store.dispose()
  })
  return {
    store,
    writes,
    rows: () => [...page.querySelectorAll('li')].map((row) => row.firstChild.textContent),
    textOf: (role) => page.querySelector(`[role=${role}]`)?.textContent,
    click: (label) =>
      [...page.querySelectorAll('button')].find((button) => button.textContent === label).click(),
    close: () => Promise.all([persistence.flush(), writes.flush()]).then(store.dispose),
  }
}

it('takes edits while the server is down, keeps them through a reload, and fetches once after sending them', async () => {
  const server = startServer()
  const first = openPage()
  await eventually(first.rows).toEqual(['Apples'])
  await first.close()

  server.isDown = true
  const second = openPage()
  await eventually(second.rows).toEqual(['Apples'])
  second.click('Add')
  second.click('Delete')
  await second.close()

  const third = openPage()
  await eventually(() => [third.rows(), third.textOf('status')]).toEqual([['New note'], '2 waiting'])
  // The page's own fetch ends first, so that only the end of the queue can cause another.
  Object.assign(server, { isDown: false, isReadOnly: true, log: [] })
  await eventually(() => server.log).toEqual(['GET'])
  server.notes.set('z', { id: 'z', text: 'Zest' })
  server.isReadOnly = false
  third.writes.resume()
  await eventually(third.rows).toEqual(['New note', 'Zest'])
  await eventually(() => server.log).toEqual(['GET', 'PUT', 'DELETE', 'GET'])
  third.store.dispatch(search.actions.typed('ZE'))
  await eventually(() => [third.rows(), third.textOf('status')]).toEqual([['Zest'], 'Nothing waiting'])
}, 60_000)

it('rolls a refused note back, and shows why until it is discarded', async () => {
  startServer()
  const page = openPage()
  await eventually(page.rows).toEqual(['Apples'])
  page.store.dispatch(saveNote({ id: 'a', text: '' }))
  await eventually(() => page.textOf('alert')).toContain('A note needs a text.')
  await eventually(page.rows).toEqual(['Apples'])
  page.click('Discard')
  await eventually(() => page.textOf('alert')).toBeUndefined()
}, 60_000)
