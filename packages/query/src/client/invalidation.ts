import { type ActionKind, isCreator, typeOf, type UnknownAction } from '@millrace/store'
import { entryKey } from '../cache/entry-key.ts'
import { changeOf, withChange } from '../cache/state.ts'
import type { Definition } from '../definition.ts'
import type { Client } from './client.ts'
import type { RunningQuery, Slot } from './slot.ts'
import { now } from './timers.ts'

type Test = (action: UnknownAction, arg: unknown) => unknown

/** Handles a query's `invalidate` and `invalidateOn`. Returns the functions that stop that. */
export function followInvalidations(client: Client, { type, options }: Definition): (() => void)[] {
  const { host, slots, queries } = client
  const invalidated = `${type}/invalidated`
  const triggers = options.invalidateOn ?? []
  const tests = triggers.filter((trigger) => typeof trigger === 'function' && !isCreator(trigger)) as Test[]
  const types = triggers.filter((trigger) => !tests.includes(trigger as Test))

  const keysWhere = (test: (slot: Slot) => unknown): string[] =>
    [...client.slotsOf(type)].filter(test).map((slot) => slot.key)

  function allKeys(): string[] {
    const query = queries.get(type) as RunningQuery
    query.invalidatedAt = now()
    return keysWhere(() => true)
  }

  function invalidate(keys: string[]): void {
    if (keys.length) client.send(invalidated, { keys, invalidate: true })
  }

  function describe(action: UnknownAction): UnknownAction {
    if (changeOf(action)) return action
    const keys = action.payload === undefined ? allKeys() : [entryKey(type, action.payload)]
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
      () => invalidate(allKeys()),
    ),
  ]
  if (tests.length) {
    stops.push(
      host.listen(undefined, ({ action }) => {
        // The actions of all queries are left out, or two broad tests would set each other off for ever.
        if (!changeOf(action) && !queries.has(action.type))
          invalidate(keysWhere((slot) => tests.some((test) => test(action, slot.arg))))
      }),
    )
  }
  return stops
}
