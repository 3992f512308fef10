import { createSlice, type PayloadAction, undoable } from 'millrace'

const plain = createSlice({
  name: 'notepad',
  initialState: { text: '' },
  reducers: { typed: (_, action: PayloadAction<string>) => ({ text: action.payload }) },
})

/** Each word is one step. */
export const notepad = undoable(plain, {
  groupBy: (action) => (plain.actions.typed.match(action) ? action.payload.split(/\s+/).length : undefined),
})
