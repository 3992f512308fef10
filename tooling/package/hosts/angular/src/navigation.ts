import { NavigationEnd } from '@angular/router'
import {
  createAction,
  createEffect,
  createSlice,
  createTask,
  type EffectContext,
  type TaskContext,
} from 'millrace'
import { filter, from, map } from 'millrace/observable'
import type { Services } from './services'

export const navigate = createTask('router/navigate', {
  run: (url: string, { dependencies }: TaskContext<unknown, Services>) =>
    dependencies.router.navigateByUrl(url),
})

const navigated = createAction<string>('router/navigated')

export const followRouter = createEffect(
  'router/follow',
  ({ dependencies }: EffectContext<unknown, Services>) =>
    from(dependencies.router.events).pipe(
      filter((event) => event instanceof NavigationEnd),
      map((event) => navigated(event.urlAfterRedirects)),
    ),
)

export const url = createSlice({
  name: 'url',
  initialState: '',
  reducers: {},
  extraReducers: (builder) => builder.addCase(navigated, (_, { payload }) => payload),
})
