import { createCollection, createGroups, createSlice, type PayloadAction } from 'millrace'
import { shared } from 'millrace/yjs'
import * as v from 'valibot'

export const COLUMNS = ['Went well', 'To improve', 'Next steps'] as const
export type Column = (typeof COLUMNS)[number]
export const MAX_LENGTH = 200

const Text = v.pipe(v.string(), v.maxLength(MAX_LENGTH))
const Note = v.object({ id: v.string(), text: Text, column: v.picklist(COLUMNS), position: v.number() })
type Note = v.InferOutput<typeof Note>

// The id settles ties, so that every user sees the same order.
const table = createCollection<Note>({
  sortComparer: (a, b) => a.position - b.position || Number(a.id > b.id) - Number(a.id < b.id),
})

export const notes = shared(
  createSlice({
    name: 'notes',
    initialState: table.getInitialState({ title: 'Our retro', editingId: null as string | null }),
    reducers: {
      added: {
        prepare: (column: Column, text: string) => ({
          payload: { id: crypto.randomUUID(), text, column, position: Date.now() },
        }),
        reducer: (state, action: PayloadAction<Note>) => table.addOne(state, action),
      },
      edited: table.updateOne,
      removed: table.removeOne,
      retitled(state, action: PayloadAction<string>) {
        state.title = action.payload
      },
      editing(state, action: PayloadAction<string | null>) {
        state.editingId = action.payload
      },
    },
    selectors: { selectTitle: (state) => state.title, selectEditingId: (state) => state.editingId },
  }),
  {
    collection: table,
    local: ['editingId'],
    validate: (note) => v.is(Note, note),
    validateField: (name, value) => name === 'title' && v.is(Text, value),
    undo: true,
  },
)

export const allNotes = table.getSelectors(notes.selectSlice)
export const columns = createGroups(allNotes, (note) => note.column)
