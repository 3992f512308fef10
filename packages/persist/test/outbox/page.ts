import { indexedDbStorage, persist } from '../../src/index.ts'
import { add, httpError, list, openApp } from './app.ts'

const query = new URLSearchParams(location.search)
const key = query.get('key')
// As on a page that is served over plain http.
if (query.get('locks') === 'false') Object.defineProperty(navigator, 'locks', { value: undefined })

const server = {
  async send(item, { requestId, signal }) {
    const body = JSON.stringify({ key, item, requestId })
    const response = await fetch('/items', { method: 'POST', body, signal })
    if (!response.ok) throw httpError(response.status)
    return response.json()
  },
}
const storage = query.get('storage') === 'IndexedDB' ? indexedDbStorage() : localStorage
const persistence = persist({ key, storage, slices: [list] })
const app = openApp(storage, server, { key, retry: { delay: 50 } }, { plugins: [persistence] })

globalThis.app = {
  ...app,
  ready: Promise.all([app.ready, persistence.ready]),
  saveState: persistence.flush,
  run: (item) => app.store.run(add, item),
}

// Playwright cannot reach a page that has come back from the back/forward cache, so the page tells the server.
addEventListener('pageshow', async ({ persisted }) => {
  if (!persisted && performance.getEntriesByType('navigation')[0].type !== 'back_forward') return
  await globalThis.app.ready
  await app.store.settled()
  await fetch('/shown', {
    method: 'POST',
    body: JSON.stringify(`${persisted ? 'cached' : 'loaded'} ${app.items()}`),
  })
})
