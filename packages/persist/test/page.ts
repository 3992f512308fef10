import { tap } from '@millrace/observable'
import { createEffect } from '@millrace/store'
import { indexedDbStorage } from '../src/index.ts'
import { openApp } from './app.ts'

const query = new URLSearchParams(location.search)
const key = query.get('key')
const counts = { writes: 0, effects: 0 }

// Writes are counted on the prototypes, so that the plugin gets the real storage and not a wrapper.
for (const [prototype, method] of [
  [Storage.prototype, 'setItem'],
  [IDBObjectStore.prototype, 'put'],
]) {
  const real = prototype[method]
  prototype[method] = function (...args) {
    counts.writes++
    return real.apply(this, args)
  }
}

// Like a busy or frozen page, this page gets no events from other tabs.
if (query.get('isolated') === 'true') {
  globalThis.BroadcastChannel = undefined
  addEventListener('storage', (event) => event.stopImmediatePropagation())
}

const real = query.get('storage') === 'IndexedDB' ? indexedDbStorage() : localStorage
const backwards = (text) => text && [...text].reverse().join('')
const encoding = {
  ...real,
  getItem: async (key) => backwards(await real.getItem(key)),
  setItem: (key, text) => real.setItem(key, backwards(text)),
}
const storage = query.has('encoded') ? encoding : real
const watch = createEffect('watch', ({ on }) => on('todos/add').pipe(tap(() => counts.effects++)), {
  dispatch: false,
})
const options = { key, delay: Number(query.get('delay')), version: Number(query.get('version') ?? 1) }
if (options.version === 2) options.migrations = { 2: (state) => state }

globalThis.app = {
  ...openApp(storage, options, { effects: [watch] }),
  counts,
  stored: () => storage.getItem(key),
  overwrite: (text) => storage.setItem(key, text),
}
