import type { Entry } from './list.ts'
import type { Compare } from './sorted-tree.ts'

/**
 * Sorts entries by the user's comparer, and then by `tieBreak`. A tree needs a consistent order, so two common kinds
 * of comparer are mended: one that never gives 0, and one that gives NaN for a record with a missing field.
 */
export function compareEntries(comparer: Compare<unknown>, tieBreak: Compare<Entry>): Compare<Entry> {
  let givesZero: boolean | undefined
  const isUnsortable = ({ record }: Entry): number => Number(Number.isNaN(comparer(record, record)))
  return (a, b) => {
    givesZero ??= !comparer(a.record, a.record)
    const order = comparer(a.record, b.record) - (givesZero ? 0 : comparer(b.record, a.record))
    return (Number.isNaN(order) ? isUnsortable(a) - isUnsortable(b) : order) || tieBreak(a, b)
  }
}
