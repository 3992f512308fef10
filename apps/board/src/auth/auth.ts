import { createEffect, createSlice, createTask, type EffectContext } from 'millrace'
import { concatMap, filter, map, of } from 'millrace/observable'
import type { Credentials, User } from '../../protocol.ts'
import type { Context, Dependencies } from '../api.ts'

export const login = createTask('auth/login', {
  concurrency: 'exhaust', // clicks while logging in do nothing
  secret: ['password'], // reaches `run`, and never DevTools
  run: (form: Credentials, context: Context) => context.dependencies.api.logIn(form, context),
})

export const logout = createTask('auth/logout', {
  concurrency: 'exhaust',
  timeout: 10_000,
  run: (_: undefined, context: Context) => context.dependencies.api.logOut(context),
})

/** Asks whether the cookie from an earlier visit still holds. */
export const resume = createTask('auth/resume', {
  timeout: 10_000,
  run: (_: undefined, context: Context) => context.dependencies.api.currentUser(context),
})

export const resumeAtStart = createEffect('auth/resumeAtStart', () => of(resume()))

interface Auth {
  /** False until the server has said who we are. */
  known: boolean
  user: User | null
  busy: boolean
  error: string | null
}

const nobody: Auth = { known: true, user: null, busy: false, error: null }

export const auth = createSlice({
  name: 'auth',
  initialState: { ...nobody, known: false },
  reducers: {
    expired: () => ({ ...nobody, error: 'Your session has ended. Log in again.' }),
  },
  extraReducers: (builder) =>
    builder
      .addCase(resume.fulfilled, (_, { payload }) => ({ ...nobody, user: payload }))
      .addCase(resume.rejected, (_, { error }) => ({ ...nobody, error: error.message }))
      .addCase(login.pending, () => ({ ...nobody, busy: true }))
      .addCase(login.fulfilled, (_, { payload }) => ({ ...nobody, user: payload }))
      .addCase(login.rejected, (_, { error }) => ({ ...nobody, error: error.message }))
      .addCase(logout.fulfilled, () => nobody),
})

/** For `cancelOn`, and for the slices that hold the user's data. */
export const sessionEnds = [logout.fulfilled, auth.actions.expired]

export const forgetAtLogout = createEffect(
  'auth/forgetAtLogout',
  ({ on, dependencies }: EffectContext<unknown, Dependencies>) =>
    on(logout.fulfilled).pipe(concatMap(dependencies.forgetUser)),
  { dispatch: false },
)

export const expireSession = createEffect('auth/expireSession', ({ action$ }) =>
  action$.pipe(
    filter((action) => !login.rejected.match(action) && Object(action.error).status === 401),
    map(() => auth.actions.expired()),
  ),
)
