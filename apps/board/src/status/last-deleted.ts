import { createSlice } from 'millrace'
import type { Card } from '../../protocol.ts'
import { addCard, deleteCard } from '../cards/writes.ts'

/** The card whose deletion can be undone, by the opposite write. */
export const lastDeleted = createSlice({
  name: 'lastDeleted',
  initialState: null as Card | null,
  reducers: { dismissed: () => null },
  extraReducers: (builder) =>
    builder
      .addCase(deleteCard, (_, { payload }) => payload)
      .addCase(deleteCard.rejected, (card, { meta }) => (card?.id === meta.arg.id ? null : card))
      .addCase(addCard, (card, { payload }) => (card?.id === payload.id ? null : card)),
})
