import {
  createCollection,
  createSlice,
  createStore,
  createTask,
  optimistic,
  type PayloadAction,
  type StateOf,
  undoable,
} from 'millrace'
import type { Observable } from 'millrace/observable'
import { indexedDbStorage, type PersistStatus, persist, restored } from 'millrace/persist'
import { exactly } from './exactly.js'

export interface Card {
  id: string
  title: string
}
export interface Note {
  text: string
}

// The exports are there so that `declaration: true` has to name each type.
export const table = createCollection<Card>()
export const save = createTask('cards/save', { run: async (card: Card) => card })
export const remove = createTask('cards/remove', { run: async (id: string) => void id })
export const rename = createTask('note/rename', { run: async (text: string) => text })

export const cards = optimistic(
  createSlice({
    name: 'cards',
    initialState: table.getInitialState(),
    reducers: { polled: table.setAll },
    extraReducers: (builder) => builder.addCase(save.fulfilled, table.setOne),
  }),
  (builder) =>
    builder.addCase(save, table.setOne).addCase(remove, (state, action) => {
      exactly<string>()(action.payload)
      exactly<string>()(action.meta.requestId)
      table.removeOne(state, action.payload)
    }),
)

const plainNote = createSlice({
  name: 'note',
  initialState: { text: '' } as Note,
  reducers: { typed: (_, { payload }: PayloadAction<string>) => ({ text: payload }) },
  extraReducers: (builder) =>
    builder.addCase(restored, (_, action) => exactly<Record<string, unknown>>()(action.payload)),
})
export const note = optimistic(undoable(plainNote, { filter: plainNote.actions.typed.match }), (builder) =>
  builder.addCase(rename, (_, { payload }) => ({ text: payload })),
)
export const { typed, undo } = note.actions
export const { canUndo, selectPending } = note

// @ts-expect-error: only a task has an end
optimistic(plainNote, (builder) => builder.addCase(typed, () => {}))
// @ts-expect-error: the wrong payload
optimistic(cards, (builder) => builder.addCase(remove, table.setOne))
// @ts-expect-error: the wrong state
optimistic(plainNote, (builder) => builder.addCase(rename, () => ({ text: 1 })))
// @ts-expect-error: it takes no payload
undo(1)

export interface FirstVersion {
  note?: { body: string }
}
export const migrations = {
  2: (old: FirstVersion) => ({ ...old, note: { text: old.note?.body ?? '' } }),
  3: (old: { note: Note }) => old,
}
export const persistence = persist({
  key: 'app',
  storage: () => localStorage,
  slices: [cards, note],
  version: 4,
  migrations: { ...migrations, 4: (old) => ({ note: old.note }) },
})
persist({ key: 'app', storage: indexedDbStorage(), slices: [note] })
persist({ key: 'app', storage: sessionStorage, slices: [note] })
// @ts-expect-error: slices, not their names
persist({ key: 'app', storage: localStorage, slices: ['note'] })
// @ts-expect-error: a migration returns the next state
persist({ key: 'app', storage: localStorage, slices: [note], version: 2, migrations: { 2: () => {} } })

export const store = createStore({ slices: [cards, note], effects: [save, remove], plugins: [persistence] })

exactly<Note>()(store.getState().note)
exactly<{ note: Note }>()({} as StateOf<[typeof note]>)
exactly<PayloadAction<string, 'note/typed'>>()(typed('a'))
exactly<'note/undo'>()(undo().type)
exactly<Observable<boolean>>()(store.select(canUndo))
exactly<Observable<Note>>()(store.select(note.selectConfirmed))
exactly<Card | undefined>()(table.getSelectors(cards.selectConfirmed).byId('a')(store.getState()))
exactly<Observable<PersistStatus>>()(persistence.status$)
persistence.status$.subscribe((now) => now.status === 'unreadable' && exactly<Error>()(now.error))

// A "saving" mark for one card.
export const isSaving = (id: string) => (state: unknown) =>
  cards.selectPending(state).some((request) => save.match(request) && request.payload.id === id)

// A slice that is written inside a layer keeps its name.
const inline = createStore({
  slices: [
    undoable(createSlice({ name: 'text', initialState: { text: '' }, reducers: {} })),
    optimistic(createSlice({ name: 'count', initialState: { n: 0 }, reducers: {} }), (builder) => builder),
  ],
}).getState()
exactly<number>()(inline.count.n)
exactly<string>()(inline.text.text)
// @ts-expect-error: there is no such slice
inline.nonsense

persist({
  key: 'app',
  storage: indexedDbStorage(),
  slices: [note],
  omit: { note: ['text'] },
  eventId: (action) => (save.match(action) ? action.payload.id : undefined),
})
// @ts-expect-error: the fields are listed by slice name
persist({ key: 'app', storage: localStorage, slices: [note], omit: ['text'] })
// @ts-expect-error: the slice has no such field
persist({ key: 'app', storage: localStorage, slices: [note], omit: { note: ['txet'] } })
// @ts-expect-error: no such slice is listed
persist({ key: 'app', storage: localStorage, slices: [note], omit: { ntoe: ['text'] } })
persist({ key: 'app', storage: localStorage, slices: [] }).include(note, { omit: ['text'] })
// @ts-expect-error: the lazy slice has no such field
persist({ key: 'app', storage: localStorage, slices: [] }).include(note, { omit: ['txet'] })
const lazySlices = [note]
lazySlices.forEach(persist({ key: 'app', storage: localStorage, slices: [] }).include)
