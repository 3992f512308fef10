import type { Action, UnknownAction } from 'redux'
import { describe, usageError } from '../errors/usage-error.ts'
import { isPlain } from './is-plain.ts'

/**
 * An action that carries a value.
 * @example
 * const rename = (state: { name: string }, action: PayloadAction<string>) => {
 *   state.name = action.payload
 * }
 */
export type PayloadAction<Payload = void, Type extends string = string> = { type: Type; payload: Payload }

/** Any library's action creator, as `on`, `addCase` and `cancelOn` accept it. */
export interface ActionKind<A extends Action = Action> {
  (...args: never[]): A
  readonly type: string
}

/** The actions that an action creator or a type string stands for. */
export type ActionOf<Kind> = Kind extends string
  ? UnknownAction & { type: Kind }
  : Kind extends (...args: never[]) => infer A
    ? A
    : never

export function isAction(value: unknown): value is UnknownAction {
  return isPlain(value) && typeof value.type === 'string'
}

/** The id that a task's request shares with its `pending`, `fulfilled` and other actions. */
export function requestIdOf(action: UnknownAction | undefined): string | undefined {
  return (action?.meta as { requestId?: string } | undefined)?.requestId
}

/** What the outbox adds to an action that repeats one of another tab, or of the page before a reload. */
export interface CopyMeta {
  copy?: true
  /** On a request that comes after newer ones: the ids of the newest open requests, oldest first. */
  order?: string[]
}

export function isCreator(value: unknown): value is ActionKind {
  return typeof value === 'function' && typeof (value as ActionKind).type === 'string'
}

/** `owner` is the slice, effect or task that was given `kind`. */
export function typeOf(kind: ActionKind | string, owner: string): string {
  const type = typeof kind === 'string' ? kind : kind?.type
  if (typeof type !== 'string') throw usageError('not-a-type', owner, describe(kind))
  return type
}
