import './globals.js'
import * as millrace from 'millrace'
import * as observable from 'millrace/observable'
import * as persistence from 'millrace/persist'
import * as queries from 'millrace/query'
import * as recording from 'millrace/replay'
import { tour } from './tour.js'

const items = new Map()
/** The interface of AsyncStorage. */
const storage = {
  getItem: async (key) => items.get(key) ?? null,
  setItem: async (key, text) => void items.set(key, text),
  removeItem: async (key) => void items.delete(key),
}

tour({ millrace, observable, persistence, queries, recording }, storage).then(
  (result) => print(JSON.stringify({ result, weak: [typeof WeakRef, typeof FinalizationRegistry] })),
  (error) => print(JSON.stringify(error.stack)),
)
