import { createCollection, createSlice, createStore } from 'millrace'
import { shared, syncWithYjs } from 'millrace/yjs'
import * as Y from 'yjs'

export interface Card {
  id: string
  title: string
  column: string
  position: number
  done: boolean
}

/** One user's copy of a room. Each kind watches the cards on its screen, and counts their changes. */
export interface Client {
  doc: Y.Doc
  rename(id: string, title: string): void
  titleOf(id: string): unknown
  renders: number
}

export type Join = (doc: Y.Doc, onScreen: string[]) => Client

export const NETWORK = 'network'

const table = createCollection<Card>({ sortComparer: (a, b) => a.position - b.position })
const cards = shared(
  createSlice({
    name: 'cards',
    initialState: table.getInitialState(),
    reducers: { added: table.addMany, edited: table.updateOne },
  }),
  { collection: table },
)
const { byId } = table.getSelectors(cards.selectSlice)
const storeOn = (doc: Y.Doc) =>
  createStore({ slices: [cards], plugins: [syncWithYjs({ doc, slices: [cards] })] })

/** A room of `size` cards, as a server would send it. */
export function roomOf(size: number): Uint8Array {
  const doc = new Y.Doc()
  const card = (_: unknown, at: number): Card => ({
    id: `c${at}`,
    title: `Card ${at}`,
    column: 'todo',
    position: at,
    done: false,
  })
  storeOn(doc).dispatch(cards.actions.added(Array.from({ length: size }, card)))
  return Y.encodeStateAsUpdate(doc)
}

export const withMillrace: Join = (doc, onScreen) => {
  const store = storeOn(doc)
  const client: Client = {
    doc,
    rename: (id, title) => store.dispatch(cards.actions.edited({ id, changes: { title } })),
    titleOf: (id) => byId(id)(store.getState())?.title,
    renders: 0,
  }
  for (const id of onScreen) store.subscribe(() => client.renders++, byId(id))
  return client
}

/** The same document with no store: the app reads, writes and observes Yjs's own maps. */
export const withYjsAlone: Join = (doc, onScreen) => {
  const records = doc.getMap<Y.Map<unknown>>('millrace/cards/records')
  const client: Client = {
    doc,
    rename: (id, title) => records.get(id)?.set('title', title),
    titleOf: (id) => records.get(id)?.get('title'),
    renders: 0,
  }
  for (const id of onScreen) records.get(id)?.observe(() => client.renders++)
  return client
}
