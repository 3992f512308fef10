import { createSlice } from 'millrace'
import { isRefusal } from '../api.ts'
import { sessionEnds } from '../auth/auth.ts'
import { describe, type Write, write } from '../cards/write.ts'

interface Notice {
  id: string
  text: string
  isFailure: boolean
  /** The write that its button sends: the failed one again, or the opposite of a deletion. */
  remedy: Write
}

/** Each failure stays until it is dealt with, since it may hold the only copy of the user's text. */
export const notices = createSlice({
  name: 'notices',
  initialState: [] as Notice[],
  reducers: {
    dismissed: (all, { payload }: { payload: string }) => all.filter(({ id }) => id !== payload),
  },
  extraReducers(builder) {
    builder
      .addCase(write.rejected, (all, { meta, error }) => {
        // Unless the server refused it, the write may have been applied and only its answer lost.
        const verdict = isRefusal(error) ? 'Not saved' : 'May not be saved'
        const text = `${verdict}: ${describe(meta.arg)}. ${error.message}`
        all.push({ id: meta.requestId, text, isFailure: true, remedy: meta.arg })
      })
      .addCase(write.fulfilled, (all, { meta: { requestId, arg } }) => {
        if (arg.kind !== 'delete') return
        const remedy: Write = { kind: 'create', card: arg.card }
        const deletion = { id: requestId, text: `Deleted “${arg.card.title}”.`, isFailure: false, remedy }
        return [...all.filter(({ isFailure }) => isFailure), deletion]
      })
    for (const end of sessionEnds) builder.addCase(end, () => [])
  },
})
