import type { Observable } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import type { ActionKind, ActionOf } from '../actions/action.ts'
import type { EffectHost, RunningEffect } from './effect-host.ts'

/**
 * What an effect is given. Annotate it with the state and dependencies that the effect needs.
 * @example
 * createEffect('cards/sync', ({ on, dependencies }: EffectContext<State, { api: Api }>) =>
 *   on(edited).pipe(
 *     filter(() => dependencies.api.online()),
 *     map((action) => save(action.payload)),
 *   ),
 * )
 */
export interface EffectContext<State = unknown, Dependencies = unknown> {
  /** The actions of these creators or types. Other actions cost this stream nothing. */
  on<const Kinds extends readonly (ActionKind | string)[]>(
    ...kinds: Kinds
  ): Observable<ActionOf<Kinds[number]>>
  /** Every action. */
  readonly action$: Observable<UnknownAction>
  /** The live state. While an action is being handled, it is the state which that action produced. */
  readonly state$: Observable<State>
  /** The value of `state$`. */
  getState(): State
  readonly dependencies: Dependencies
}

/**
 * What `createEffect` and `createTask` return, and `effects` takes.
 * @example const effects: Effect[] = [login, save]
 */
export interface Effect<State = unknown, Dependencies = unknown> {
  readonly name: string
  /** Never set. It lets the compiler check a store against what the effect needs. */
  readonly needs?: (state: State, dependencies: Dependencies) => void
  /** @internal */
  start(host: EffectHost): RunningEffect
}
