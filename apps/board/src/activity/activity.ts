import { createSlice } from 'millrace'
import { login, sessionEnds } from '../auth/auth.ts'
import { describe, write } from '../cards/write.ts'

const KEPT = 10

const statuses = {
  pending: 'sending',
  fulfilled: 'done',
  rejected: 'failed',
  cancelled: 'cancelled',
  dropped: 'dropped',
} as const

interface Entry {
  requestId: string
  label: string
  status: 'waiting' | (typeof statuses)[keyof typeof statuses]
}

function begin(entries: Entry[], { meta }: { meta?: { requestId: string } }, label: string): void {
  entries.push({ requestId: meta?.requestId ?? '', label, status: 'waiting' })
  entries.splice(0, entries.length - KEPT)
}

/** The latest requests and where each stands, so that the policies can be watched at work. */
export const activity = createSlice({
  name: 'activity',
  initialState: [] as Entry[],
  reducers: {},
  extraReducers(builder) {
    builder
      .addCase(login, (entries, action) => begin(entries, action, 'log in'))
      .addCase(write, (entries, action) => begin(entries, action, describe(action.payload)))
    for (const end of sessionEnds) builder.addCase(end, () => [])
    for (const task of [login, write]) {
      for (const stage of ['pending', 'fulfilled', 'rejected', 'cancelled', 'dropped'] as const) {
        builder.addCase(task[stage], (entries, { meta }) => {
          const entry = entries.find(({ requestId }) => requestId === meta.requestId)
          if (entry) entry.status = statuses[stage]
        })
      }
    }
  },
})
