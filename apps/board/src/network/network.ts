import { createSlice, type PayloadAction } from 'millrace'

/** The network that the server is asked to act out. */
export interface Conditions {
  /** The mean delay, in milliseconds. */
  latency: number
  /** From 0 to 1. */
  failureRate: number
}

const initialState: Conditions = { latency: 400, failureRate: 0 }

export const network = createSlice({
  name: 'network',
  initialState,
  reducers: {
    changed: (state, action: PayloadAction<Partial<Conditions>>) => ({ ...state, ...action.payload }),
  },
})
