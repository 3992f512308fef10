import * as millrace from 'millrace'
import * as observable from 'millrace/observable'
import * as persistence from 'millrace/persist'
import * as queries from 'millrace/query'
import * as recording from 'millrace/replay'
import { tour } from './tour.js'

const theme = millrace.createSlice({
  name: 'theme',
  initialState: 'light',
  reducers: { chosen: () => 'dark' },
})
const saving = persistence.persist({ key: 'app', storage: () => localStorage, slices: [theme] })
millrace.createStore({ slices: [theme], plugins: [saving] }).dispatch(theme.actions.chosen())
await saving.flush()
const { status } = await observable.firstValueFrom(saving.status$)

const items = new Map()
const storage = {
  getItem: (key) => items.get(key),
  setItem: (key, text) => items.set(key, text),
  removeItem() {},
}
const result = await tour({ millrace, observable, persistence, queries, recording }, storage)
console.log(JSON.stringify({ result, status, shared: localStorage.length }))
