import { configureStore, createEntityAdapter, createSlice as createReduxSlice } from '@reduxjs/toolkit'
import { del, get, set } from 'idb-keyval'
import { createCollection, createSlice, createStore } from 'millrace'
import { indexedDbStorage, persist } from 'millrace/persist'
import { type PersistConfig, persistReducer, persistStore } from 'redux-persist'
import { makeRows, type Row } from '../store/rows.ts'

/** A store whose stored state has been loaded. */
interface App {
  dispatch(action: { type: string; payload: unknown }): unknown
  flush(): Promise<unknown>
  scoreOf(id: string): number | undefined
}

export interface Saving {
  /** Nanoseconds from a dispatch until it is stored. */
  mean: number
  slowest: number
  /** The mean number of characters that a save hands to IndexedDB. */
  characters: number
}

async function millrace(key: string): Promise<App> {
  const table = createCollection<Row>()
  const reducers = { loaded: table.setAll, edited: table.updateOne }
  const rows = createSlice({ name: 'rows', initialState: table.getInitialState(), reducers })
  const persistence = persist({ key, storage: indexedDbStorage(), slices: [rows] })
  const store = createStore({ slices: [rows], plugins: [persistence] })
  const { byId } = table.getSelectors(rows.selectSlice)
  await persistence.ready
  return {
    dispatch: store.dispatch,
    flush: persistence.flush,
    scoreOf: (id) => byId(id)(store.getState())?.score,
  }
}

async function reduxPersist(key: string, asJson: boolean): Promise<App> {
  const adapter = createEntityAdapter<Row>()
  const reducers = { loaded: adapter.setAll, edited: adapter.updateOne }
  const rows = createReduxSlice({ name: 'rows', initialState: adapter.getInitialState(), reducers })
  const storage = { getItem: get, setItem: set, removeItem: del }
  // No time limit, which would drop a large state that loads slowly.
  const config = { key, storage, timeout: 0, serialize: asJson, deserialize: asJson }
  const reducer = persistReducer(config as PersistConfig<ReturnType<typeof rows.reducer>>, rows.reducer)
  const store = configureStore({ reducer, devTools: false })
  const persistor = await new Promise<ReturnType<typeof persistStore>>((resolve) => {
    const made = persistStore(store, null, () => resolve(made))
  })
  return {
    dispatch: store.dispatch,
    flush: persistor.flush,
    scoreOf: (id) => store.getState().entities[id]?.score,
  }
}

const apps = {
  millrace,
  json: (key: string) => reduxPersist(key, true),
  clone: (key: string) => reduxPersist(key, false),
}

const idAt = (rows: Row[], edit: number): string => (rows[(edit * 7919) % rows.length] as Row).id

/** The values that have gone to IndexedDB since the list was last emptied. */
function watchWrites(): unknown[] {
  const values: unknown[] = []
  const { put } = IDBObjectStore.prototype
  IDBObjectStore.prototype.put = function (value, key) {
    values.push(value)
    return put.call(this, value, key)
  }
  return values
}

async function measureSaving(name: keyof typeof apps, count: number, edits: number): Promise<Saving> {
  const rows = makeRows(count)
  const app = await apps[name](`${name} ${count}`)
  app.dispatch({ type: 'rows/loaded', payload: rows })
  await app.flush()
  const written = watchWrites()
  const result = { mean: 0, slowest: 0, characters: 0 }
  for (let edit = 1; edit <= edits; edit++) {
    const start = performance.now()
    app.dispatch({ type: 'rows/edited', payload: { id: idAt(rows, edit), changes: { score: -edit } } })
    await app.flush()
    const time = (performance.now() - start) * 1e6
    result.mean += time / edits
    result.slowest = Math.max(result.slowest, time)
    for (const value of written.splice(0))
      result.characters += (typeof value === 'string' ? value : JSON.stringify(value)).length / edits
  }
  return result
}

/** Nanoseconds from creating the store until it holds what `measureSaving` has stored. */
async function measureLoading(name: keyof typeof apps, count: number, edits: number): Promise<number> {
  const start = performance.now()
  const app = await apps[name](`${name} ${count}`)
  const time = (performance.now() - start) * 1e6
  if (app.scoreOf(idAt(makeRows(count), edits)) !== -edits) throw new Error('The last edit was not stored.')
  return time
}

Object.assign(globalThis, { measureSaving, measureLoading })
