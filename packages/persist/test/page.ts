import { tap } from '@millrace/observable'
import { createEffect } from '@millrace/store'
import { indexedDbStorage } from '../src/index.ts'
import { openApp } from './app.ts'

const query = new URLSearchParams(location.search)
const real = query.get('storage') === 'IndexedDB' ? indexedDbStorage() : localStorage
const counts = { writes: 0, effects: 0 }
const storage = {
  getItem: (key) => real.getItem(key),
  setItem: (key, text) => ++counts.writes && real.setItem(key, text),
  removeItem: (key) => real.removeItem(key),
}
const watch = createEffect('watch', ({ on }) => on('todos/add').pipe(tap(() => counts.effects++)), {
  dispatch: false,
})

globalThis.app = {
  ...openApp(storage, { key: query.get('key'), delay: Number(query.get('delay')) }, { effects: [watch] }),
  counts,
  stored: () => real.getItem(query.get('key')),
}
