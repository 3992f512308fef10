import type { ObservableInput } from '@millrace/observable'
import type { Action } from 'redux'
import { checkOptions } from '../errors/check-options.ts'
import { supervise } from './supervise.ts'
import type { Effect, EffectContext } from './types.ts'

/**
 * A stream of actions that answers the store's actions. If it fails, it is reported and `setup` runs again.
 * With `{ dispatch: false }`, what it emits is ignored.
 * @example
 * const autosave = createEffect('cards/autosave', ({ on }) =>
 *   on(edited).pipe(debounceTime(300), map((action) => save(action.payload))),
 * )
 */
export function createEffect<State = unknown, Dependencies = unknown>(
  name: string,
  setup: (context: EffectContext<State, Dependencies>) => ObservableInput<unknown>,
  options: { dispatch: false },
): Effect<State, Dependencies>
export function createEffect<State = unknown, Dependencies = unknown>(
  name: string,
  setup: (context: EffectContext<State, Dependencies>) => ObservableInput<Action>,
  options?: { dispatch?: boolean },
): Effect<State, Dependencies>
export function createEffect(
  name: string,
  setup: (context: EffectContext) => ObservableInput<unknown>,
  options?: { dispatch?: boolean },
): Effect {
  checkOptions('createEffect', options, name)
  return { name, start: (host) => supervise(host, name, setup, options?.dispatch !== false) }
}
