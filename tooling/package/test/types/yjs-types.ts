import { createCollection, createSlice, createStore, type PayloadAction } from 'millrace'
import { received, type SharedSlice, shared, syncWithYjs, type YjsSync } from 'millrace/yjs'
import * as Y from 'yjs'
import { exactly } from './exactly.js'

interface Card {
  id: string
  title: string
}

const table = createCollection<Card>()
const otherTable = createCollection<{ id: number; size: number }>()
const plainCards = createSlice({
  name: 'cards',
  initialState: table.getInitialState({ title: '', selectedId: '' }),
  reducers: { added: table.addOne },
})
const plainSettings = createSlice({
  name: 'settings',
  initialState: { zoom: 1 },
  reducers: { zoomed: (_, action: PayloadAction<number>) => ({ zoom: action.payload }) },
})

export const cards = shared(plainCards, {
  collection: table,
  local: ['selectedId'],
  validate(record) {
    exactly<unknown>()(record.title)
    return typeof record.title === 'string'
  },
  validateField(name, value) {
    exactly<string>()(name)
    exactly<unknown>()(value)
    return true
  },
  undo: true,
})
export const settings = shared(plainSettings)
export const grouped = shared(plainSettings, { undo: { captureTimeout: 500 } })
shared(plainSettings, { local: ['zoom'] })

const slices: SharedSlice[] = [cards, settings]
export const sync = syncWithYjs({ doc: new Y.Doc(), slices })
exactly<YjsSync>()(sync)
syncWithYjs({ slices: [cards] }).setDoc(new Y.Doc())
sync.setDoc(undefined)

const store = createStore({ slices: [cards, settings], plugins: [sync] })
exactly<string>()(store.getState().cards.selectedId)
exactly<number>()(store.getState().settings.zoom)
exactly<Card | undefined>()(table.getSelectors(cards.selectSlice).byId('a')(store.getState()))
exactly<boolean>()(cards.canUndo(store.getState()))
exactly<'cards/undo'>()(cards.actions.undo().type)
exactly<'settings/redo'>()(grouped.actions.redo.type)
store.dispatch(cards.actions.added({ id: 'a', title: '' }))
store.action$.subscribe((action) => {
  if (received.match(action)) exactly<string[] | undefined>()(action.payload.cards?.removed)
})

// @ts-expect-error: the state holds a collection, which must be named
shared(plainCards)
// @ts-expect-error: the same
shared(plainCards, { undo: true })
// @ts-expect-error: a collection of other records
shared(plainCards, { collection: otherTable })
// @ts-expect-error: the state holds no collection
shared(plainSettings, { collection: table })
// @ts-expect-error: no such field
shared(plainSettings, { local: ['pan'] })
// @ts-expect-error: records cannot be local
shared(plainCards, { collection: table, local: ['collection'] })
// @ts-expect-error: a check is synchronous
shared(plainCards, { collection: table, validate: async () => true })
// @ts-expect-error: the state must be an object
shared(createSlice({ name: 'count', initialState: 0, reducers: {} }))
// @ts-expect-error: no undo without the option
settings.actions.undo()
// @ts-expect-error: the slice is not shared
syncWithYjs({ doc: new Y.Doc(), slices: [plainCards] })
// @ts-expect-error: not a document
sync.setDoc({})
