import { createStore } from 'millrace'
import { persistReducer, persistStore } from 'redux-persist'
import { expect, it, vi } from 'vitest'
import { openStore } from '../../../docs/migrating.md/src/openStore'

/** A storage in which the real redux-persist has saved two notes. */
async function oldStorage() {
  const items = new Map()
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  }
  const promised = Object.fromEntries(
    Object.entries(storage).map(([name, call]) => [name, async (...args) => call(...args)]),
  )
  const reducer = persistReducer({ key: 'root', storage: promised }, () => ({ notes: { items: ['a', 'b'] } }))
  await new Promise((resolve) => {
    const persistor = persistStore(createStore({ reducer }), null, () => resolve(persistor.flush()))
  })
  return storage
}

it('carries the data of redux-persist over once, also in two tabs that start together', async () => {
  const storage = await oldStorage()
  const tabs = await Promise.all([
    openStore({ ...storage, removeItem() {} }, storage),
    openStore({ ...storage, removeItem() {} }, storage),
  ])
  for (const store of [...tabs, await openStore(storage, storage), await openStore(storage, storage)])
    expect(store.getState().notes.items).toEqual(['a', 'b'])
  expect(storage.getItem('persist:root')).toBe(null)
})

it('keeps the old item if the new one cannot be saved', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const storage = await oldStorage()
  await expect(
    openStore(storage, { ...storage, setItem: () => Promise.reject(new Error('full')) }),
  ).rejects.toThrow('full')
  expect(storage.getItem('persist:root')).toContain('notes')
})
