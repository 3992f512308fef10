import {
  createCollection,
  createGroups,
  createSelector,
  createSlice,
  optimistic,
  type PayloadAction,
  selectPath,
} from 'millrace'
import { createQuery } from 'millrace/query'
import type { Card } from '../../protocol.ts'
import type { Context, Delta } from '../api.ts'
import { sendBatch } from '../samples/samples.ts'
import { addCard, deleteCard, isWrite, moveCard, renameCard, writeTasks } from './writes.ts'

/** Loads the cards, and then polls. An answer has only what has changed, so it is merged below, not by `records`. */
export const poll = createQuery('cards/poll', {
  refetchInterval: 2000,
  retry: 0, // the next poll is the retry
  timeout: 15_000,
  invalidateOn: [moveCard.rejected, renameCard.rejected], // the card has probably been deleted
  run: (_: undefined, context: Context) => context.dependencies.api.changes(context),
})

export const selectHasLoaded = (state: unknown): boolean => !!poll.select()(state).data

const table = createCollection<Card>({
  sortComparer: (a, b) => a.position - b.position || (a.id < b.id ? -1 : Number(a.id > b.id)),
})

const initialState = table.getInitialState({ revision: 0 })

function applyDelta(state: typeof initialState, { payload }: PayloadAction<Delta>): void {
  if (payload.revision <= state.revision) return
  // Another tab's answer may start after this tab's revision. The next poll then has to fill the gap.
  if (payload.since <= state.revision) state.revision = payload.revision
  table.setMany(state, payload.cards)
  table.removeMany(state, payload.deleted)
}

/** What the server has said. */
const confirmed = createSlice({
  name: 'cards',
  initialState,
  reducers: {},
  extraReducers(builder) {
    for (const task of [poll, sendBatch, ...writeTasks]) builder.addCase(task.fulfilled, applyDelta)
  },
})

/** The same, with the writes in the outbox on top. A write that is refused is rolled back. */
export const cards = optimistic(confirmed, (builder) =>
  builder
    .addCase(addCard, table.addOne)
    .addCase(moveCard, (state, { payload: { id, column, position } }) =>
      table.updateOne(state, { id, changes: { column, position } }),
    )
    .addCase(renameCard, (state, { payload: { id, title } }) =>
      table.updateOne(state, { id, changes: { title } }),
    )
    .addCase(deleteCard, (state, { payload }) => table.removeOne(state, payload.id)),
)

const all = table.getSelectors(cards.selectSlice)
export const { byId } = all

export const columns = createGroups(all, (card) => card.column)

const selectUnsavedIds = createSelector([cards.selectPending], (pending) =>
  Object.fromEntries(pending.flatMap((request) => (isWrite(request) ? [[request.payload.id, true]] : []))),
)

export const selectIsUnsaved = (id: string) => selectPath(selectUnsavedIds, id)
