import type { RecordId } from '../collections/order.ts'
import { entriesOf, isBranch, lookUp, type Table } from '../collections/table.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { derive, type Selector } from '../selectors/selector.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import { incremental, type Result } from './incremental.ts'
import { withWrites } from './list.ts'
import { sourceOf } from './source.ts'
import type { ViewSource } from './types.ts'

/** A sum of ones and zeros is a number. */
type Widened<Value> = Value extends number ? number : Value

/** The options of `createAggregate`. */
export interface AggregateOptions<T, Value, Empty> {
  value: (record: T) => Value
  /** It must give the same result in any order and grouping, and must not change its arguments. */
  combine: (a: NoInfer<Widened<Value>>, b: NoInfer<Widened<Value>>) => Value | NoInfer<Widened<Value>>
  /** The result while there is no record. It is never passed to `combine`. */
  empty: Empty
}

/** In an array, since a value may be undefined, and a table cannot hold that. */
type Boxed = [value: unknown]

/**
 * A selector that combines a value of each record, as a sum, a minimum or a maximum does. An edit computes `value` for
 * the changed records only.
 * @example const selectPoints = createAggregate(open, { value: (card) => card.points, combine: (a, b) => a + b, empty: 0 })
 */
export function createAggregate<State, T, Value, Empty = Value>(
  source: ViewSource<State, T, RecordId>,
  options: AggregateOptions<T, Value, Empty>,
): Selector<State, Widened<Value> | Widened<Empty>>
export function createAggregate(
  selectors: unknown,
  options: AggregateOptions<unknown, unknown, unknown>,
): unknown {
  const source = sourceOf(selectors, 'createAggregate')
  const { value: valueFor, combine, empty } = options ?? {}
  checkOptions('createAggregate', options)
  for (const [name, callback] of Object.entries({ value: valueFor, combine })) {
    if (typeof callback !== 'function') {
      throw usageError('bad-view-option', 'createAggregate', name, 'a function', describe(callback))
    }
  }

  function step(content: object, _: unknown, earlier: Result<Table<Boxed>> | undefined): Table<Boxed> {
    const values = earlier?.value ?? {}
    const writes: [string, Boxed | undefined][] = []
    for (const { key, entry, isSameRecord } of source.changes(earlier?.content, content)) {
      if (isSameRecord) continue
      const boxed: Boxed | undefined = entry && [valueFor(entry.record)]
      const old = earlier && lookUp(values, key)
      if (!old || !boxed || !shallowEqual(old[0], boxed[0])) writes.push([key, boxed])
    }
    return withWrites(values, writes)
  }

  // A minimum cannot be taken back as a sum can. So each node of the table remembers its result, and an edit
  // combines only the nodes above the changed value.
  const results = new WeakMap<object, Boxed | []>()
  function fold(node: Table<Boxed>): Boxed | [] {
    const known = results.get(node)
    if (known) return known
    const parts = isBranch(node) ? node.flatMap(fold) : entriesOf(node).map(([, [value]]) => value)
    const result: Boxed | [] = parts.length ? [parts.reduce((a, b) => combine(a, b))] : []
    results.set(node, result)
    return result
  }

  return derive([incremental(source, [], step)], (values: Table<Boxed>) => {
    const result = fold(values)
    return result.length ? result[0] : empty
  })
}
