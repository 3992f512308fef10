import type { HttpInterceptorFn } from '@angular/common/http'
import { inject } from '@angular/core'
import { type CanMatchFn, Router } from '@angular/router'
import { createEffect, createSlice, createTask, type TaskContext } from 'millrace'
import { injectStore } from 'millrace/angular'
import { map } from 'millrace/observable'
import { navigate } from './navigation'
import type { Services } from './services'

export const logIn = createTask('auth/logIn', {
  run: (name: string, { dependencies }: TaskContext<unknown, Services>) =>
    dependencies.http.post<{ token: string }>('/api/login', { name }),
})

export const auth = createSlice({
  name: 'auth',
  initialState: { token: '' },
  reducers: {},
  extraReducers: (builder) => builder.addCase(logIn.fulfilled, (_, { payload }) => payload),
})

export const openBooks = createEffect('auth/openBooks', ({ on }) =>
  on(logIn.fulfilled).pipe(map(() => navigate('/books'))),
)

export const loggedIn: CanMatchFn = () =>
  injectStore().getState().auth.token !== '' || inject(Router).parseUrl('/login')

export const sendToken: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setHeaders: { authorization: injectStore().getState().auth.token } }))
