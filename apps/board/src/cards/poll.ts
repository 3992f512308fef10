import { createEffect, type EffectContext, type UnknownAction } from 'millrace'
import {
  catchError,
  distinctUntilChanged,
  EMPTY,
  filter,
  fromAsync,
  map,
  type Observable,
  of,
  repeat,
  switchMap,
  timeout,
} from 'millrace/observable'
import type { Dependencies } from '../api.ts'
import { auth } from '../auth/auth.ts'
import { cards } from './cards.ts'

const PAUSE = 2000

/** Loads the cards, and then asks for changes, for as long as someone is logged in. */
export const poll = createEffect(
  'cards/poll',
  ({ state$, getState, dependencies }: EffectContext<unknown, Dependencies>) => {
    const held = () => cards.selectSlice(getState())

    const askOnce: Observable<UnknownAction> = fromAsync((signal) =>
      dependencies.api.changes(held().revision, { signal, getState }),
    ).pipe(
      timeout(15_000),
      // An answer with no news would only fill the history.
      filter(({ revision }) => revision > held().revision || !held().isLoaded || !!held().error),
      map(cards.actions.polled),
      catchError((error) => {
        if (error.status === 401) return of(auth.actions.expired())
        return error.message === held().error ? EMPTY : of(cards.actions.pollFailed(error.message))
      }),
    )

    return state$.pipe(
      map((state) => auth.selectSlice(state).user?.name),
      distinctUntilChanged(),
      switchMap((name) => (name ? askOnce.pipe(repeat({ delay: PAUSE })) : EMPTY)),
    )
  },
)
