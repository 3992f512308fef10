import { createSlice, type PayloadAction } from 'millrace'
import type { Column } from '../../protocol.ts'

const initialState: Record<Column, string> = { todo: '', doing: '', done: '' }

/** The text of each column's next card. It is stored, so it outlasts a reload and shows in other tabs. */
export const drafts = createSlice({
  name: 'drafts',
  initialState,
  reducers: {
    typed(state, { payload }: PayloadAction<{ column: Column; text: string }>) {
      state[payload.column] = payload.text
    },
  },
})
