import { flattenLayout, isLayout } from '@millrace/store'
import { isObject } from './kinds.ts'
import { type Replace, replaceValues } from './replace-values.ts'

/** The type of a state whose collections are `{ order, records }`. */
export type Flattened<Value> = Value extends Date | RegExp | Error | ((...args: never[]) => unknown)
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Flattened<Item>>
    : Value extends ReadonlySet<infer Item>
      ? Set<Flattened<Item>>
      : Required<Value> extends { layout: 1; holds: () => [infer Item, infer Id] }
        ? { order: Id[]; records: Record<string, Flattened<Item>> }
        : { [Key in keyof Value]: Flattened<Value[Key]> }

/** The stored key of an id that starts with `$`, or is `__proto__`, has one more `$` in front. */
const idOf = (key: string): string => (key[0] === '$' ? key.slice(1) : key)

const flatten: Replace = (value, inner) => {
  if (!isLayout(value) || !isObject(value.records)) return undefined
  const { order, records } = flattenLayout(value)
  // Sorting the result must not reach the cached list, which the inspector shows too.
  const ids = order.slice()
  const entries = Object.keys(records)
    .sort()
    .map((key) => [idOf(key), inner(records[key])])
  return { order: ids, records: Object.fromEntries(entries) }
}

/**
 * The state with each collection as its ids in order and its records by id, for logs and snapshots. Everything
 * else is kept. Selectors cannot read the result.
 * @example flattenCollections(store.getState()).cards.collection.records.p137
 */
export function flattenCollections<State>(state: State): Flattened<State> {
  return replaceValues(state, flatten) as Flattened<State>
}
