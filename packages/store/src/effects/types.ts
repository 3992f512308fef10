import type { Observable } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import type { ActionKind, ActionOf } from '../actions/action.ts'
import type { Vault } from '../actions/secrets.ts'
import type { ErrorHandler } from '../errors/report.ts'
import type { ActionBus } from '../store/action-bus.ts'
import type { PendingWork } from '../store/pending-work.ts'
import type { Pipeline } from '../store/pipeline.ts'
import type { Origin } from '../store/plugin.ts'
import type { LoopGuard, Trail } from '../store/trail.ts'
import type { Turn } from '../store/turn.ts'
import type { Outcome } from '../tasks/types.ts'

/**
 * What an effect is given. Annotate it with the state and dependencies that the effect needs.
 * @example createEffect('sync', ({ on, dependencies }: EffectContext<StateOf<[typeof cards]>, { api: Api }>) => …)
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

/** What `createEffect` and `createTask` return, and `effects` takes. */
export interface Effect<State = unknown, Dependencies = unknown> {
  readonly name: string
  /** Never set. It lets the compiler check a store against what the effect needs. */
  readonly needs?: (state: State, dependencies: Dependencies) => void
  /** @internal */
  start(host: EffectHost): RunningEffect
}

/** @internal The parts of a store that its effects work with. */
export interface StoreParts {
  readonly turn: Turn
  readonly loops: LoopGuard
  readonly pipeline: Pipeline
  readonly bus: ActionBus
  readonly vault: Vault
  readonly work: PendingWork
  readonly report: ErrorHandler
  readonly dependencies: unknown
}

/** @internal */
export interface EffectHost extends StoreParts {
  readonly state$: Observable<unknown>
  getState(): unknown
  /** Sends an action from a job, where there is no caller to throw to. An error is reported, and returned. */
  send(action: unknown, origin: Origin, trail: Trail): [unknown] | undefined
  /** Queues an effect's answer to whatever is being delivered, unless that would go on for ever. */
  emit(name: string, action: unknown): void
}

/** @internal */
export interface RunningEffect {
  stop(): void
  /** Only a task has it. */
  run?(payload: unknown, dispatch: (action: unknown) => unknown): Promise<Outcome<never>>
}
