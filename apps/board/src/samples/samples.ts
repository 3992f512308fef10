import { createAction, createEffect, createSlice, createTask, createTaskStatus } from 'millrace'
import { map, mergeMap, range } from 'millrace/observable'
import { type Card, COLUMNS, type Column, MAX_BATCH } from '../../protocol.ts'
import { type Context, retryDelay } from '../api.ts'

export const SAMPLE_COUNT = 10_000

export const samplesWanted = createAction('samples/wanted')

function sample(n: number): Card {
  const column = COLUMNS[n % COLUMNS.length] as Column
  // The fraction keeps a second set of samples off the positions of the first.
  const position = 1000 + n + Math.random()
  return { id: crypto.randomUUID(), title: `Sample card ${n + 1}`, column, position }
}

/** Not in the outbox: nobody has typed these cards, and they would hold up the user's own changes. */
export const sendBatch = createTask('samples/sendBatch', {
  limit: 4, // the others wait
  retry: { count: 5, delay: retryDelay, when: ({ status = 500 }) => Number(status) >= 500 },
  timeout: 15_000,
  run(first: number, context: Context) {
    const cards = Array.from({ length: MAX_BATCH }, (_, n) => sample(first + n))
    return context.dependencies.api.create(cards, context)
  },
})

export const sendSamples = createEffect('samples/send', ({ on }) =>
  on(samplesWanted).pipe(
    mergeMap(() => range(0, SAMPLE_COUNT / MAX_BATCH)),
    map((batch) => sendBatch(batch * MAX_BATCH)),
  ),
)

export const batchStatus = createTaskStatus(sendBatch)

const initialState = { added: 0, failed: 0 }

export const samples = createSlice({
  name: 'samples',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(samplesWanted, () => initialState)
      .addCase(sendBatch.fulfilled, (state) => ({ ...state, added: state.added + MAX_BATCH }))
      .addCase(sendBatch.rejected, (state) => ({ ...state, failed: state.failed + MAX_BATCH })),
})
