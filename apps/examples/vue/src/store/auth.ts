import { createSlice, createTask, selectPath } from 'millrace'
import { type Credentials, server } from './server'

export const logIn = createTask('auth/logIn', {
  concurrency: 'exhaust', // A second click while logging in sends nothing.
  secret: ['password'], // Only `run` sees the password. DevTools and reducers do not.
  run: (credentials: Credentials) => server.logIn(credentials),
})

export const auth = createSlice({
  name: 'auth',
  initialState: { user: '' },
  reducers: {},
  extraReducers: (builder) => builder.addCase(logIn.fulfilled, (_, { payload }) => ({ user: payload.name })),
})

export const selectUser = selectPath(auth.selectSlice, 'user')
