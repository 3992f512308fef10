import { createStore } from 'millrace'
import { heapUsed } from '../harness/heap-used.ts'
import { report } from '../harness/worker.ts'
import { makeRows, type Row } from './rows.ts'
import { rowsSlice } from './rows-slice.ts'

const records = makeRows(10_000)
const { slice: rows, byId } = rowsSlice(records)
const store = createStore({ slices: [rows] })
let changes = 0
let score = 0
const onChange = (): number => changes++

function edit(count: number): void {
  for (let i = 0; i < count; i++) {
    const { id } = records[i % records.length] as Row
    store.dispatch(rows.actions.edited({ id, changes: { score: --score } }))
  }
}

const bare = await heapUsed()
const leaves = records.map(({ id }) => store.subscribe(onChange, byId(id)))
const subscribe = ((await heapUsed()) - bare) / leaves.length
for (const leave of leaves.splice(0)) leave()

const left = await heapUsed()
const subscriptions = records.map(({ id }) => store.select(byId(id)).subscribe(onChange))
const select = ((await heapUsed()) - left) / subscriptions.length

edit(100_000)
const warm = await heapUsed()
edit(1_000_000)
const growth = (await heapUsed()) - warm
if (changes !== 1_100_000 + subscriptions.length) throw new Error(`Subscribers were told ${changes} times.`)

report({ subscribe, select, growth })
