import { createSlice, type PayloadAction, selectPath } from 'millrace'

export interface Preferences {
  /** A value of the CSS property `color-scheme`. */
  theme: 'light dark' | 'light' | 'dark'
  /** The mean delay that the server is asked to act out, in milliseconds. */
  latency: number
  /** The share of requests that it is asked to fail, from 0 to 1. */
  failureRate: number
}

const initialState: Preferences = { theme: 'light dark', latency: 400, failureRate: 0 }

export const preferences = createSlice({
  name: 'preferences',
  initialState,
  reducers: {
    changed: (state, action: PayloadAction<Partial<Preferences>>) => ({ ...state, ...action.payload }),
  },
})

export const selectTheme = selectPath(preferences.selectSlice, 'theme')
