import {
  createEffect,
  createSlice,
  createTask,
  createTaskStatus,
  type EffectContext,
  resetStore,
} from 'millrace'
import { filter, firstValueFrom, mergeMap, of, tap } from 'millrace/observable'
import { createQuery } from 'millrace/query'
import type { Credentials, User } from '../../protocol.ts'
import type { Context, Dependencies } from '../api.ts'
import { countChanges } from '../cards/writes.ts'

/** Asks whose cookie the browser has: at the start, and again after each `resetStore`. */
export const session = createQuery('auth/session', {
  staleTime: Infinity,
  // After a failure, asking again would take a half-typed log-in form away.
  refetchOnWindowFocus: false,
  refetchOnReconnect: false,
  timeout: 10_000,
  run: (_: undefined, context: Context) => context.dependencies.api.currentUser(context),
})

export const login = createTask('auth/login', {
  concurrency: 'exhaust', // clicks while logging in do nothing
  secret: ['password'], // reaches `run`, and never DevTools
  run: (form: Credentials, context: Context) => context.dependencies.api.logIn(form, context),
})

/** Resolves with the number of changes that stay in the outbox. */
export const logout = createTask('auth/logout', {
  concurrency: 'exhaust',
  timeout: 60_000,
  async run(_: undefined, context: Context) {
    const { api, writes } = context.dependencies
    // Writes that are getting through may finish first.
    const { waiting, failed } = await firstValueFrom(
      writes.status$.pipe(filter(({ status }) => status !== 'sending')),
    )
    await api.logOut(context)
    context.dispatch(resetStore({ keep: ['preferences'] }))
    return waiting.length + failed.length
  },
})

export const loginStatus = createTaskStatus(login)
export const logoutStatus = createTaskStatus(logout)

export const auth = createSlice({
  name: 'auth',
  initialState: { user: null as User | null, message: '' },
  reducers: {
    expired: () => ({
      user: null,
      message: 'Your session has ended. Log in again, and your changes will be sent.',
    }),
  },
  extraReducers: (builder) =>
    builder
      .addCase(session.fulfilled, (state, { payload }) => ({ ...state, user: payload }))
      .addCase(login.fulfilled, (_, { payload }) => ({ user: payload, message: '' }))
      .addCase(logout.fulfilled, (state, { payload: kept }) => {
        if (kept) state.message = `This browser keeps ${countChanges(kept)} until you log in again.`
      }),
})

/** Unlike a log-out, an expired session keeps what the user was typing. */
export const expireSession = createEffect('auth/expireSession', ({ action$, getState }) =>
  action$.pipe(
    filter((action) => !login.rejected.match(action) && Object(action.error).status === 401),
    // A poll may learn of a log-out before the log-out's own answer arrives.
    filter(() => logoutStatus.select()(getState()).status !== 'pending'),
    mergeMap(() =>
      of(resetStore({ keep: ['preferences', 'drafts', 'edits', 'notepad'] }), auth.actions.expired()),
    ),
  ),
)

/** A 401 pauses the outbox, until it is told that there is a session again. */
export const resumeWrites = createEffect(
  'auth/resumeWrites',
  ({ on, dependencies }: EffectContext<unknown, Dependencies>) =>
    on(login.fulfilled, session.fulfilled).pipe(
      filter(({ payload: user }) => user !== null),
      tap(() => dependencies.writes.resume()),
    ),
  { dispatch: false },
)
