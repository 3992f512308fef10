import { createCollection, createSlice, createStore } from '@millrace/store'
import { createRecorder } from '../src/index.ts'

export const table = createCollection()

export function calculator(overrides) {
  return createSlice({
    name: 'calc',
    initialState: { n: 1, value: null, rows: table.getInitialState() },
    reducers: {
      add: (state, { payload }) => void (state.n += payload),
      mul: (state, { payload }) => void (state.n *= payload),
      put: (state, { payload }) => void (state.value = payload),
      set: (state, { payload }) => void table.setMany(state.rows, payload),
      broke() {
        throw new Error('reducer broke')
      },
      ...overrides,
    },
  })
}

export const calc = calculator()

export function recordedStore(recorderOptions, options) {
  const recorder = createRecorder(recorderOptions)
  const store = createStore({ slices: [calc], ...options, plugins: [recorder, ...(options?.plugins ?? [])] })
  return { store, recorder }
}

export function record(actions, recorderOptions) {
  const { store, recorder } = recordedStore(recorderOptions)
  for (const action of actions) store.dispatch(action)
  return { text: recorder.export(), state: store.getState() }
}
