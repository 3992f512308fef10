import type { RecordId } from '../collections/order.ts'
import type { Selector } from '../selectors/selector.ts'

/** A collection's selectors, or a view. */
export interface ViewSource<State, T, Id extends RecordId> {
  selectAll: Selector<State, T[]>
  selectIds: Selector<State, Id[]>
}

/**
 * The selectors of a filtered and sorted list. Its functions give the same selector for the same arguments.
 * @example const firstPage = (view: View<State, Card, string>) => view.selectRange(0, 50)(store.getState())
 */
export interface View<State, T, Id extends RecordId = RecordId> {
  /** The records in order. It is a new array after every edit, so render a long list from ids. */
  selectAll: Selector<State, T[]>
  /** The ids in order: the same array for as long as they are the same. */
  selectIds: Selector<State, Id[]>
  selectTotal: Selector<State, number>
  /** The selector of one record, which gives undefined while the record is not in this view. */
  byId(id: Id): Selector<State, T | undefined>
  /**
   * The selector of the ids from `start` up to, but not including, `end`. Whatever lies outside the list is left out.
   * @example useSelector(view.selectRange(0, 50))
   */
  selectRange(start: number, end: number): Selector<State, Id[]>
  /** The selector of a record's index, which gives -1 while the record is not in this view. */
  selectIndexOf(id: Id): Selector<State, number>
}

export type GroupKey = string | number | boolean | null | undefined

/**
 * What `createGroups` returns.
 * @example const columns: Groups<unknown, Card, string, string> = createGroups(open, (card) => card.column)
 */
export interface Groups<State, T, Id extends RecordId = RecordId, Key extends GroupKey = GroupKey> {
  /** The keys that have a record, in ascending order. */
  selectKeys: Selector<State, Key[]>
  /** The view of one group, which is empty while no record has this key. It may be written inline. */
  get(key: Key): View<State, T, Id>
}
