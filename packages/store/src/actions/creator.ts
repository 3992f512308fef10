import type { Action } from 'redux'
import { describe } from '../errors/usage-error.ts'
import { warn } from '../errors/warn.ts'
import { noteAction } from './definitions.ts'
import { isPlain } from './is-plain.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * A function that makes one type of action, and can recognise it.
 * @example const typeOf = (creator: Creator<never, Action>) => creator.type
 */
export interface Creator<Args extends unknown[], A extends Action> {
  (...args: Args): A
  readonly type: A['type']
  match(action: unknown): action is A
}

/**
 * The creator whose arguments are those of `prepare`, and whose actions have the fields that it returns.
 * @example
 * const moved: PreparedCreator<[x: number, y: number], { payload: number[] }, 'moved'> =
 *   createAction('moved', (x: number, y: number) => ({ payload: [x, y] }))
 */
export type PreparedCreator<Args extends unknown[], Fields, Type extends string> = Creator<
  Args,
  { [Key in keyof (Fields & Action<Type>)]: (Fields & Action<Type>)[Key] }
>

/** `prepare` turns the creator's arguments into the fields of the action. By default, the first is the payload. */
export function creatorFor<Args extends unknown[], A extends Action>(
  type: A['type'],
  prepare: (...args: Args) => object = (...[payload]) => ({ payload }),
): Creator<Args, A> {
  const create = (...args: Args): A => {
    const fields = prepare(...args)
    checkPrepared(type, fields)
    const action = { type, ...fields } as A
    noteAction(action, create)
    return action
  }
  return Object.assign(create, {
    type,
    match: (action: unknown): action is A => (action as Action | undefined)?.type === type,
    toString: () => type,
  })
}

function checkPrepared(type: string, fields: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !isPlain(fields)) {
      const form = `a \`prepare\` that returns ${describe(fields)}`
      warn('unsupported-form', `"${type}"`, form, 'Return { payload }.')
    }
  } catch {}
}
