import {
  createCollection,
  createGroups,
  createSelector,
  createSlice,
  optimistic,
  type PayloadAction,
  selectPath,
} from 'millrace'
import type { Card, Changes } from '../../protocol.ts'
import { sessionEnds } from '../auth/auth.ts'
import { sendBatch } from '../samples/samples.ts'
import { write } from './write.ts'

const table = createCollection<Card>({
  sortComparer: (a, b) => a.position - b.position || (a.id < b.id ? -1 : Number(a.id > b.id)),
})

const initialState = table.getInitialState({
  revision: 0,
  isLoaded: false,
  /** Why the last poll failed, if it did. */
  error: null as string | null,
})

function takeIn(state: typeof initialState, { payload }: PayloadAction<Changes>): void {
  if (payload.revision <= state.revision) return
  state.revision = payload.revision
  table.setMany(state, payload.cards)
  table.removeMany(state, payload.deleted)
}

/** What the server has said. */
const confirmed = createSlice({
  name: 'cards',
  initialState,
  reducers: {
    polled(state, action: PayloadAction<Changes>) {
      takeIn(state, action)
      state.isLoaded = true
      state.error = null
    },
    pollFailed(state, action: PayloadAction<string>) {
      state.error = action.payload
    },
  },
  extraReducers(builder) {
    builder.addCase(write.fulfilled, takeIn).addCase(sendBatch.fulfilled, takeIn)
    for (const end of sessionEnds) builder.addCase(end, () => initialState)
  },
})

/** The same, with the writes that are under way on top. One that fails simply goes. */
export const cards = optimistic(confirmed, (builder) =>
  builder.addCase(write, (state, { payload: change }) => {
    if (change.kind === 'create') table.addOne(state, change.card)
    else if (change.kind === 'update') table.updateOne(state, { id: change.card.id, changes: change.changes })
    else table.removeOne(state, change.card.id)
  }),
)

const all = table.getSelectors(cards.selectSlice)
export const { byId } = all

export const columns = createGroups(all, (card) => card.column)

export const selectSavingIds = createSelector([cards.selectPending], (pending) =>
  Object.fromEntries(
    pending.flatMap((request) => (write.match(request) ? [[request.payload.card.id, true]] : [])),
  ),
)

export const selectIsSaving = (id: string) => selectPath(selectSavingIds, id)
