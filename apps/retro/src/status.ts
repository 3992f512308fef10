import { createSlice, type PayloadAction } from 'millrace'

/** What only this page knows. It is an ordinary slice. */
export const status = createSlice({
  name: 'status',
  initialState: { connection: 'connecting', isPaused: false, problem: '' },
  reducers: {
    connectionChanged(state, action: PayloadAction<string>) {
      state.connection = action.payload
    },
    paused(state, action: PayloadAction<boolean>) {
      state.isPaused = action.payload
    },
    problemChanged(state, action: PayloadAction<string>) {
      state.problem = action.payload
    },
  },
})
