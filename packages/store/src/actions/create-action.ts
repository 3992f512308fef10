import type { Action } from 'redux'
import type { PayloadAction } from './action.ts'
import { markSecret, type SecretRule, secretRules } from './secrets.ts'

/** The arguments of a creator: none for `void`, an optional one where `undefined` will do. */
export type PayloadArguments<Payload> = undefined extends Payload ? [payload?: Payload] : [payload: Payload]

/** A function that makes one type of action, and can recognise it. */
export interface Creator<Args extends unknown[], A extends Action> {
  (...args: Args): A
  readonly type: A['type']
  match(action: unknown): action is A
}

/** What `createAction` returns. */
export type ActionCreator<Payload = void, Type extends string = string> = Creator<
  PayloadArguments<Payload>,
  PayloadAction<Payload, Type>
>

/** The names of a payload's fields. */
export type FieldOf<Payload> = [Payload] extends [never]
  ? string
  : Payload extends object
    ? keyof Payload & string
    : never

/**
 * Makes an action creator. Fields named in `secret` reach effects, and are masked for everything else.
 * @example
 * const renamed = createAction<string>('board/renamed')
 * renamed('Plans') // { type: 'board/renamed', payload: 'Plans' }
 */
export function createAction<Payload = void, Type extends string = string>(
  type: Type,
  options?: { secret?: readonly FieldOf<NoInfer<Payload>>[] },
): ActionCreator<Payload, Type> {
  return payloadCreator(type, options?.secret && { fields: options.secret, forEffects: true })
}

export function payloadCreator<Payload, Type extends string>(
  type: Type,
  rule?: SecretRule,
): ActionCreator<Payload, Type> {
  const create = (payload?: unknown): PayloadAction<Payload, Type> => ({
    type,
    payload: (rule ? markSecret(payload, rule) : payload) as Payload,
  })
  secretRules.set(type, rule)
  return asCreator(type, create)
}

export function asCreator<Args extends unknown[], A extends Action>(
  type: A['type'],
  create: (...args: Args) => A,
): Creator<Args, A> {
  return Object.assign(create, {
    type,
    match: (action: unknown): action is A => (action as Action | undefined)?.type === type,
    toString: () => type,
  })
}
