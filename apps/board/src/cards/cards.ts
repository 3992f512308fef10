import { createEffect, createSlice, createTask } from 'millrace'
import { filter, map } from 'millrace/observable'
import type { Card, CardChanges, NewCard } from '../../protocol.ts'
import type { Context } from '../api.ts'
import { auth, login, logout, resume } from '../auth/auth.ts'

export type Write =
  | ({ kind: 'create' } & NewCard)
  | { kind: 'update'; id: string; changes: CardChanges }
  | { kind: 'delete'; id: string }

const sessionEnds = [logout.fulfilled, auth.actions.expired]

/** One task for all kinds of write, because they share one queue. */
export const write = createTask('cards/write', {
  concurrency: 'concat', // each write waits for the one before
  cancelOn: sessionEnds,
  timeout: 15_000,
  run(change: Write, context: Context): Promise<Card | null> {
    const { api } = context.dependencies
    if (change.kind === 'create') return api.createCard(change, context)
    if (change.kind === 'update') return api.updateCard(change.id, change.changes, context)
    return api.deleteCard(change.id, context)
  },
})

export const load = createTask('cards/load', {
  concurrency: 'switch',
  cancelOn: sessionEnds,
  run: (_: undefined, context: Context) => context.dependencies.api.listCards(context),
})

export const loadAfterLogin = createEffect('cards/loadAfterLogin', ({ on }) =>
  on(login.fulfilled, resume.fulfilled).pipe(
    filter((action) => action.payload !== null),
    map(() => load()),
  ),
)

interface Cards {
  /** What the server has confirmed; null until it is loaded. */
  list: Card[] | null
  error: string | null
}

const unloaded: Cards = { list: null, error: null }

export const cards = createSlice({
  name: 'cards',
  initialState: unloaded,
  reducers: {
    errorDismissed(state) {
      state.error = null
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(load.pending, () => unloaded)
      .addCase(load.fulfilled, (_, { payload }) => ({ list: payload, error: null }))
      .addCase(load.rejected, (_, { error }) => ({
        list: null,
        error: `The cards did not load. ${error.message}`,
      }))
      .addCase(write.fulfilled, (state, { payload: saved, meta }) => {
        if (!state.list) return
        const others = state.list.filter((card) => card.id !== meta.arg.id)
        state.list = saved ? [...others, saved].sort((a, b) => a.position - b.position) : others
      })
      .addCase(write.rejected, (state, { error }) => {
        state.error = `A change was not saved. ${error.message}`
      })
      .addCase(logout.fulfilled, () => unloaded)
      .addCase(auth.actions.expired, () => unloaded),
})
