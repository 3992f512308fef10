import { configureStore, createEntityAdapter, createSlice as createToolkitSlice } from '@reduxjs/toolkit'
import { createCollection, createSlice, createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { type Card, makeCards } from '../kanban/screen.ts'

interface App {
  store: object
  edit(id: string, title: string): void
  titleOf(id: string): string | undefined
}

/** What one operation has cost the page, and how many characters it has sent to the monitor. */
export interface Cost {
  time: number
  size: number
}

// The extension sends an action at once if none came within its latency. The suite leaves longer gaps than this.
const options = { latency: 10 }

const apps = {
  millrace(cards: Card[]): App {
    const table = createCollection<Card>()
    const initialState = table.getInitialState(undefined, cards)
    const slice = createSlice({ name: 'cards', initialState, reducers: { edited: table.updateOne } })
    const store = createStore({ slices: [slice], plugins: [devtools({ ...options, enabled: true })] })
    return {
      store,
      edit: (id, title) => store.dispatch(slice.actions.edited({ id, changes: { title } })),
      titleOf: (id) => table.getOne(store.getState().cards, id)?.title,
    }
  },
  redux(cards: Card[]): App {
    const adapter = createEntityAdapter<Card>()
    const initialState = adapter.getInitialState({}, cards)
    const slice = createToolkitSlice({ name: 'cards', initialState, reducers: { edited: adapter.updateOne } })
    // Redux Toolkit turns on stack traces in development only, so it has none here.
    const store = configureStore({ reducer: { cards: slice.reducer }, devTools: options })
    return {
      store,
      edit: (id, title) => store.dispatch(slice.actions.edited({ id, changes: { title } })),
      titleOf: (id) => store.getState().cards.entities[id]?.title,
    }
  },
}

const query = new URLSearchParams(location.search)
const cards = makeCards(10_000).map((card, n) => (query.has('dates') ? { ...card, due: new Date(n) } : card))
const app = apps[query.get('library') as keyof typeof apps](cards)
let step = 0

function edit(): string {
  const { id } = cards[(++step * 7919) % cards.length] as Card
  const title = `Edit ${step}.`
  app.edit(id, title)
  if (app.titleOf(id) !== title) throw new Error('The edit has not reached the state.')
  return title
}

/** Counts until the extension's content script, which shares the page's thread, has passed the message on. */
async function costOf(work: () => string): Promise<Cost> {
  await new Promise((resolve) => setTimeout(resolve, 3 * options.latency))
  let sent = ''
  const done = new Promise<void>((resolve) => {
    window.onmessage = ({ data }) => {
      if (data === 'done') resolve()
      else if (data.source === '@devtools-page') sent = data.computedStates ?? data.payload
    }
  })
  const start = performance.now()
  const title = work()
  postMessage('done')
  await done
  const time = (performance.now() - start) * 1e6
  if (!sent.includes(title)) throw new Error('The edit has not been sent to the monitor.')
  return { time, size: sent.length }
}

function skipFirst(): string {
  Reflect.get(app.store, 'liftedStore').dispatch({ type: 'TOGGLE_ACTION', id: 1 })
  return `Edit ${step}.`
}

/** The page's clock is too coarse for one edit. */
function timeEdits(count: number): number {
  const start = performance.now()
  for (let n = 0; n < count; n++) edit()
  return ((performance.now() - start) * 1e6) / count
}

Object.assign(globalThis, { timeEdits, costOfEdit: () => costOf(edit), costOfSkip: () => costOf(skipFirst) })
