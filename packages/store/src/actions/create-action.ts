import { checkOptions } from '../errors/check-options.ts'
import type { PayloadAction } from './action.ts'
import { type Creator, creatorFor, type PreparedCreator } from './creator.ts'
import { defineSecrets } from './masking.ts'

/** The arguments of a creator: none for `void`, an optional one where `undefined` will do. */
export type PayloadArguments<Payload> = undefined extends Payload ? [payload?: Payload] : [payload: Payload]

/**
 * What `createAction` returns.
 * @example const renamed: ActionCreator<string> = createAction<string>('board/renamed')
 */
export type ActionCreator<Payload = void, Type extends string = string> = Creator<
  PayloadArguments<Payload>,
  PayloadAction<Payload, Type>
>

/** The paths below a field, to four levels. A path through an array leaves out the index. */
type PathsBelow<Value, Depth extends unknown[]> = Depth['length'] extends 4
  ? never
  : Value extends readonly (infer Item)[]
    ? PathsBelow<Item, [...Depth, 0]>
    : Value extends (...args: never[]) => unknown
      ? never
      : Value extends object
        ? {
            [Key in keyof Value & string]: Key | `${Key}.${PathsBelow<Value[Key], [...Depth, 0]>}`
          }[keyof Value & string]
        : never

/** The names of a payload's fields, and paths such as `'user.password'`. */
export type FieldOf<Payload> = [Payload] extends [never]
  ? string
  : Payload extends object
    ? (keyof Payload & string) | PathsBelow<Payload, []>
    : never

/**
 * Makes an action creator with arguments of its own. `prepare` returns the `payload`, and may add `meta` and `error`.
 * @example const added = createAction('todos/added', (text: string) => ({ payload: { id: crypto.randomUUID(), text } }))
 */
export function createAction<
  Args extends unknown[],
  Fields extends { payload: unknown },
  Type extends string = string,
>(
  type: Type,
  prepare: (...args: Args) => Fields,
  options?: { secret?: readonly FieldOf<NoInfer<Fields['payload']>>[] },
): PreparedCreator<Args, Fields, Type>
/**
 * Makes an action creator. Fields named in `secret` reach effects, and are masked for everything else.
 * @example
 * const renamed = createAction<string>('board/renamed')
 * renamed('Plans') // { type: 'board/renamed', payload: 'Plans' }
 */
export function createAction<Payload = void, Type extends string = string>(
  type: Type,
  options?: { secret?: readonly FieldOf<NoInfer<Payload>>[] },
): ActionCreator<Payload, Type>
export function createAction(type: string, second?: unknown, third?: unknown): unknown {
  const prepare = typeof second === 'function' ? (second as Prepare) : undefined
  const options = (prepare ? third : second) as { secret?: readonly string[] } | undefined
  checkOptions('createAction', options, type)
  return creatorWithSecrets(type, options?.secret, true, prepare)
}

type Prepare = (...args: unknown[]) => { payload: unknown }

/** With `forEffects`, effects see the secrets. Without it, only a task's `run` does. */
export function creatorWithSecrets(
  type: string,
  fields: readonly string[] | undefined,
  forEffects: boolean,
  prepare: Prepare = (payload) => ({ payload }),
): Creator<unknown[], PayloadAction<unknown>> {
  const mark = defineSecrets(type, fields && { fields, forEffects })
  if (!mark) return creatorFor(type, prepare)
  return creatorFor(type, (...args) => {
    const prepared = prepare(...args)
    return { ...prepared, payload: mark(prepared.payload) }
  })
}
