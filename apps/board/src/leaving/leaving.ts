import { createEffect, createSlice } from 'millrace'
import { exhaustMap, filter, fromEvent, map, startWith, take, takeUntil, tap } from 'millrace/observable'
import { logout, sessionEnds } from '../auth/auth.ts'
import { cards } from '../cards/cards.ts'
import { write } from '../cards/write.ts'

const isAllSaved = (state: unknown): boolean => cards.selectPending(state).length === 0

const initialState = { isLeaving: false, error: null as string | null }

export const leaving = createSlice({
  name: 'leaving',
  initialState,
  reducers: {
    asked: () => ({ isLeaving: true, error: null }),
  },
  extraReducers(builder) {
    builder.addCase(logout.rejected, (_, { error }) => ({ isLeaving: false, error: error.message }))
    for (const end of [write.rejected, ...sessionEnds]) builder.addCase(end, () => initialState)
  },
})

/** A log-out cancels the writes and clears the notices. So it waits for them, and gives up if one fails. */
export const logoutWhenSaved = createEffect('leaving/logoutWhenSaved', ({ on, getState }) =>
  on(leaving.actions.asked).pipe(
    exhaustMap(() =>
      on(write.fulfilled).pipe(
        startWith(null),
        filter(() => isAllSaved(getState())),
        take(1),
        takeUntil(on(write.rejected, ...sessionEnds)),
      ),
    ),
    map(() => logout()),
  ),
)

/** The queue of writes goes with the page, so the browser is told to ask first. */
export const warnBeforeUnload = createEffect(
  'leaving/warnBeforeUnload',
  ({ getState }) =>
    fromEvent(window, 'beforeunload').pipe(
      filter(() => !isAllSaved(getState())),
      tap((event) => event.preventDefault()),
    ),
  { dispatch: false },
)
