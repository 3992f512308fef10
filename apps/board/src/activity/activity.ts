import { createSlice } from 'millrace'
import { login } from '../auth/auth.ts'
import { describe, isWrite, writeTasks } from '../cards/writes.ts'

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

function begin(entries: Entry[], { meta }: { meta?: { requestId: string } }, label: string): Entry[] {
  const requestId = meta?.requestId ?? ''
  // The outbox sends a refused write again under its old id.
  const others = entries.filter((entry) => entry.requestId !== requestId)
  return [...others, { requestId, label, status: 'waiting' as const }].slice(-KEPT)
}

/** The latest requests and where each stands, so that the policies can be watched at work. */
export const activity = createSlice({
  name: 'activity',
  initialState: [] as Entry[],
  reducers: {},
  extraReducers(builder) {
    builder
      .addCase(login, (entries, action) => begin(entries, action, 'log in'))
      .addMatcher(isWrite, (entries, action) => begin(entries, action, describe(action)))
    for (const task of [login, ...writeTasks]) {
      for (const stage of ['pending', 'fulfilled', 'rejected', 'cancelled', 'dropped'] as const) {
        builder.addCase(task[stage], (entries, { meta }) => {
          const entry = entries.find(({ requestId }) => requestId === meta.requestId)
          if (entry) entry.status = statuses[stage]
        })
      }
    }
  },
})
