import { type ActionKind, isCreator, typeOf, type UnknownAction } from '@millrace/store'
import { entryKey } from '../cache/entry-key.ts'
import { changeOf, withChange } from '../cache/state.ts'
import type { Definition } from '../definition.ts'
import type { Client } from './client.ts'
import type { Slot } from './slot.ts'

type Test = (action: UnknownAction, arg: unknown) => unknown

/** Handles a query's `invalidate` and `invalidateOn`. Returns the functions that stop that. */
export function followInvalidations(client: Client, { type, options }: Definition): (() => void)[] {
  const { host, slots } = client
  const invalidated = `${type}/invalidated`
  const triggers = options.invalidateOn ?? []
  const tests = triggers.filter((trigger) => typeof trigger === 'function' && !isCreator(trigger)) as Test[]
  const types = triggers.filter((trigger) => !tests.includes(trigger as Test))

  const keysWhere = (test: (slot: Slot) => unknown): string[] =>
    [...slots.values()].filter((slot) => slot.type === type && test(slot)).map((slot) => slot.key)

  function invalidateWhere(test: (slot: Slot) => unknown): void {
    const keys = keysWhere(test)
    if (keys.length) client.send(invalidated, { keys, invalidate: true })
  }

  function describe(action: UnknownAction): UnknownAction {
    if (changeOf(action)) return action
    const keys = action.payload === undefined ? keysWhere(() => true) : [entryKey(type, action.payload)]
    return withChange(action, { keys, invalidate: true })
  }

  const stops = [
    host.intercept(invalidated, describe),
    host.listen([invalidated], ({ action }) => {
      for (const key of changeOf(action)?.keys ?? []) {
        const slot = slots.get(key)
        if (!slot) continue
        if (slot.fetch) slot.fetch.isOutdated = true
        else slot.isDue = true
        client.review(slot)
      }
    }),
    host.listen(
      types.map((kind) => typeOf(kind as ActionKind, type)),
      () => invalidateWhere(() => true),
    ),
  ]
  if (tests.length) {
    // A query's own actions are left out, or a broad test would fetch for ever.
    const isOwn = (action: UnknownAction): boolean =>
      (slots.get(changeOf(action)?.keys[0] as string) ?? action).type === type
    stops.push(
      host.listen(undefined, ({ action }) => {
        if (!isOwn(action)) invalidateWhere((slot) => tests.some((test) => test(action, slot.arg)))
      }),
    )
  }
  return stops
}
