// A view is computed from an earlier result and the difference between the two states. Any earlier result gives the
// right answer, and a close one gives it quickly. A store's index passes the store's own last result. For a direct
// call, the last few results are kept by lineage: in a WeakMap, so that they go when their states do.
import { changedKeys } from '../collections/changed-keys.ts'
import type { Table } from '../collections/table.ts'
import { isEditing } from '../drafts/drafts.ts'
import { freezeInDevelopment } from '../drafts/freeze.ts'
import { type AnySelector, derive, type Selector } from '../selectors/selector.ts'
import { Failure } from '../selectors/selector-index.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import type { Source } from './source.ts'

/** A value, and what it was computed from. */
export interface Result<Value> {
  readonly content: object
  readonly inputs: unknown[]
  readonly value: Value
  /** Whether a store's index has used it. */
  isIndexed: boolean
}

/** How many results are kept for a lineage. Stores that start from the same state share one. */
const MAX_RECENT = 4

function recentIn<Item>(byLineage: WeakMap<object, Item[]>, lineage: object): Item[] {
  const recent = byLineage.get(lineage) ?? []
  if (!recent.length) byLineage.set(lineage, recent)
  return recent
}

/** Puts `item` first, in place of `replaced`. */
function remember<Item>(recent: Item[], item: Item, replaced: Item | undefined): void {
  const at = recent.indexOf(replaced as Item)
  for (let to = at < 0 ? Math.min(recent.length, MAX_RECENT - 1) : at; to > 0; to--)
    recent[to] = recent[to - 1] as Item
  recent[0] = item
}

/** A cheap measure of how far two tables are apart. One edit makes 1. */
function distance(a: Table<unknown>, b: Table<unknown>): number {
  if (Array.isArray(a) && Array.isArray(b)) return a.filter((part, at) => part !== b[at]).length
  let count = 0
  changedKeys(a, b, () => count++)
  return count
}

/** A selector of what `step` makes of a source's content and of the values of `inputs`, given an earlier result. */
export function incremental<Value>(
  source: Source,
  inputs: readonly AnySelector[],
  step: (content: object, inputs: unknown[], earlier: Result<Value> | undefined) => Value,
): Selector<never, Value> {
  const byLineage = new WeakMap<object, Result<Value>[]>()
  /** A binding calls the selector on its store's state, and must find that result however busy other stores are. */
  const byContent = new WeakMap<object, Result<Value>>()
  /** The contents of the last direct calls. A caller may still compare one of those states with the next. */
  const directContents = new WeakMap<object, object[]>()

  function forgetOldDirectResult(content: object): void {
    const contents = recentIn(directContents, source.lineageOf(content))
    if (!contents.includes(content)) contents.push(content)
    const oldest = contents.length > MAX_RECENT && contents.shift()
    if (oldest && !byContent.get(oldest)?.isIndexed) byContent.delete(oldest)
  }

  function update(
    previous: Result<Value> | Failure | undefined,
    content: object,
    ...values: unknown[]
  ): Result<Value> {
    const fits = (result: Result<Value>): boolean => !values.length || shallowEqual(result.inputs, values)
    const own = byContent.get(content)
    if (own && fits(own)) return own
    const recent = recentIn(byLineage, source.lineageOf(content))
    const known = recent.find((result) => result.content === content && fits(result))
    if (known) return known

    let earlier = previous instanceof Failure ? undefined : previous
    let replaced = earlier
    if (!earlier) {
      const table = source.tableOf(content)
      const distances = recent.map((result) =>
        fits(result) ? distance(source.tableOf(result.content), table) : Infinity,
      )
      const least = Math.min(...distances)
      earlier = recent[distances.indexOf(least)]
      // A result that is further away may be another store's, which still needs it.
      if (least <= 1) replaced = earlier
    }
    const result = {
      content,
      inputs: values,
      value: step(content, values, earlier),
      isIndexed: false,
    }
    // A reducer may still change the objects that it has made.
    if (isEditing()) return result
    remember(recent, result, replaced)
    // Or an undo history would keep a result alive with each of its states.
    if (!previous) forgetOldDirectResult(content)
    else if (replaced) byContent.delete(replaced.content)
    byContent.set(content, result)
    return result
  }

  function updateForIndex(...args: Parameters<typeof update>): Result<Value> {
    const result = update(...args)
    result.isIndexed = true
    return result
  }

  const selectResult = derive([source.select, ...inputs], update.bind(undefined, undefined), {
    update: updateForIndex,
  })
  return derive([selectResult], (result: Result<Value>) => result.value)
}

/** A selector of the array that `read` makes. It stays the same array for as long as its items are the same. */
export function stableArray<From extends { lineage: object }, Item>(
  parent: Selector<never, From>,
  read: (from: From) => Item[],
): Selector<never, Item[]> {
  const byLineage = new WeakMap<object, Item[][]>()
  const byFrom = new WeakMap<From, Item[]>()

  function update(previous: unknown, from: From): Item[] {
    const known = byFrom.get(from)
    if (known && (!previous || known === previous)) return known
    const fresh = known ?? read(from)
    const recent = recentIn(byLineage, from.lineage)
    const same = [previous, known, ...recent].find((items) => shallowEqual(items, fresh))
    // All callers share the array, so sorting it in place would reorder it for everyone.
    const items = (same as Item[] | undefined) ?? freezeInDevelopment(fresh)
    remember(recent, items, (same ?? previous) as Item[])
    byFrom.set(from, items)
    return items
  }

  return derive([parent], update.bind(undefined, undefined), { update })
}
