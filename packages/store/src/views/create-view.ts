import type { RecordId } from '../collections/order.ts'
import { lookUp } from '../collections/table.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import type { StateFor, ValuesOf } from '../selectors/create-selector.ts'
import type { AnySelector, Selector } from '../selectors/selector.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import { compareEntries } from './compare-entries.ts'
import { incremental, type Result } from './incremental.ts'
import { type Entry, emptyList, type List, updatedList, type Write } from './list.ts'
import type { Compare } from './sorted-tree.ts'
import { sourceOf } from './source.ts'
import type { View, ViewSource } from './types.ts'
import { viewOf } from './view-selectors.ts'

/**
 * What `inputs` is checked against until `Inputs` is inferred. It types the parameter of an inline selector, and
 * `object` admits the selectors beside it that need other state.
 */
type InlineInputs<State, Inputs> = Inputs extends [] ? readonly (Selector<State> | object)[] : never

/** The options of `createView`. The callbacks must read nothing but their arguments. */
export interface ViewOptions<State, T, Inputs extends readonly AnySelector[]> {
  /** Selectors whose values the callbacks get after their own arguments. When one changes, the view is built anew. */
  inputs?: Inputs | InlineInputs<State, Inputs>
  /** Which records are in the view; all are by default. */
  where?: (record: T, ...values: ValuesOf<Inputs>) => unknown
  /** Records that sort equal keep the order of the source. */
  sortComparer?: (a: T, b: T, ...values: ValuesOf<Inputs>) => number
}

/**
 * A filtered and sorted list of a collection's records, or of another view's. An edit costs it only the changed records.
 * @example
 * const open = createView(table.getSelectors(cards.selectSlice), {
 *   where: (card) => !card.archived,
 *   sortComparer: (a, b) => a.position - b.position,
 * })
 * store.select(open.selectRange(0, 50)).subscribe(console.log)
 */
export function createView<State, T, Id extends RecordId, const Inputs extends readonly AnySelector[] = []>(
  source: ViewSource<State, T, Id>,
  options?: ViewOptions<NoInfer<State>, T, Inputs>,
): View<Inputs extends readonly [] ? State : State & StateFor<Inputs>, T, Id>
export function createView(
  selectors: unknown,
  options: ViewOptions<unknown, unknown, AnySelector[]> = {},
): unknown {
  const source = sourceOf(selectors, 'createView')
  checkOptions('createView', options)
  if (!options || typeof options !== 'object')
    throw usageError('bad-view-option', 'createView', 'options', 'an object', describe(options))
  const { where, sortComparer, inputs = [] } = options
  if (!Array.isArray(inputs))
    throw usageError('bad-view-option', 'createView', 'inputs', 'an array', describe(inputs))
  for (const [name, callback] of Object.entries({ where, sortComparer })) {
    if (callback && typeof callback !== 'function') {
      throw usageError('bad-view-option', 'createView', name, 'a function', describe(callback))
    }
  }

  function compareWith(inherited: Compare<Entry>, values: unknown[]): Compare<Entry> {
    if (!sortComparer) return inherited
    // A spread call is slower, and this runs for every comparison.
    return compareEntries(values.length ? (a, b) => sortComparer(a, b, ...values) : sortComparer, inherited)
  }

  function step(content: object, values: unknown[], earlier: Result<List> | undefined): List {
    const lineage = source.lineageOf(content)
    const inherited = source.compareOf(content)
    const isUsable =
      earlier &&
      (!values.length || shallowEqual(earlier.inputs, values)) &&
      source.compareOf(earlier.content) === inherited
    const list = isUsable ? earlier.value : emptyList(compareWith(inherited, values), lineage)
    const writes = source
      .changes(isUsable ? earlier.content : undefined, content)
      .map(({ key, entry, isSameRecord }): Write => {
        const isIn =
          entry && (!where || (isSameRecord ? lookUp(list.table, key) : where(entry.record, ...values)))
        return [key, isIn ? entry : undefined]
      })
    return updatedList(list, writes, lineage)
  }

  return viewOf(incremental(source, inputs, step))
}
