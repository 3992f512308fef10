import type { Draft } from 'immer'
import type { PayloadAction } from '../actions/action.ts'
import type { Selector } from '../selectors/selector.ts'
import type { RecordId } from './order.ts'

/**
 * A state that holds a collection. Its layout changes as it grows, so read it with selectors or `getOne`.
 * @example interface Cards extends CollectionState<Card, string> { loading: boolean }
 */
export interface CollectionState<T, Id extends RecordId = RecordId> {
  collection: {
    layout: 1
    /** Never set. It tells the compiler what the collection holds. */
    holds?: () => [record: T, id: Id]
  }
}

/**
 * The argument of `updateOne`. The changes are merged into the record, one level deep.
 * @example const rename: Update<Card, string> = { id: 'a', changes: { title: 'Plan' } }
 */
export interface Update<T, Id extends RecordId = RecordId> {
  id: Id
  changes: Partial<T>
}

export interface CollectionOptions<T> {
  /** Keeps the records sorted. Without it they stay in the order in which they were added. */
  sortComparer?: false | ((a: T, b: T) => number)
}

/**
 * Changes a draft in place, or returns the next state for a plain one. It is also a case reducer.
 * @example const put: CollectionOperation<CollectionState<Card, string>, Card> = table.setOne
 */
export interface CollectionOperation<Holder, Argument> {
  <State extends Holder>(state: State, argument: Argument): State
  <State extends Holder>(state: State, action: PayloadAction<Argument>): State
}

type Many<T> = readonly T[] | Readonly<Record<RecordId, T>>

/**
 * What `getSelectors` returns.
 * @example const all: CollectionSelectors<unknown, Card, string> = table.getSelectors(cards.selectSlice)
 */
export interface CollectionSelectors<State, T, Id extends RecordId> {
  /** The ids in order: the same array for as long as order and membership stand. */
  selectIds: Selector<State, Id[]>
  /** The records in order. It builds a new array after every change, so a long list is better off with ids. */
  selectAll: Selector<State, T[]>
  selectTotal: Selector<State, number>
  /** The selector of one record. An id always gets the same function, so it may be written inline. */
  byId(id: Id): Selector<State, T | undefined>
  /** Reads one record. To subscribe to it, use `byId`, which is indexed. */
  selectById(state: State, id: Id): T | undefined
}

/**
 * What `createCollection` returns. Its functions need no `this`.
 * @example const archive: Collection<Card, string> = createCollection<Card>()
 */
export interface Collection<T, Id extends RecordId = RecordId, Holder = CollectionState<T, Id>> {
  getInitialState(extra?: undefined, records?: Many<T>): CollectionState<T, Id>
  getInitialState<Extra extends object>(extra: Extra, records?: Many<T>): CollectionState<T, Id> & Extra
  /** Does nothing if the id is taken. */
  addOne: CollectionOperation<Holder, T>
  addMany: CollectionOperation<Holder, Many<T>>
  /** Adds the record, or replaces the one of its id. */
  setOne: CollectionOperation<Holder, T>
  setMany: CollectionOperation<Holder, Many<T>>
  /** Replaces all records. */
  setAll: CollectionOperation<Holder, Many<T>>
  /** Does nothing if there is no such record. One whose id changes keeps its place. */
  updateOne: CollectionOperation<Holder, Update<T, Id>>
  updateMany: CollectionOperation<Holder, readonly Update<T, Id>[]>
  /** Adds the record, or merges it into the one of its id. */
  upsertOne: CollectionOperation<Holder, T>
  upsertMany: CollectionOperation<Holder, Many<T>>
  removeOne: CollectionOperation<Holder, Id>
  removeMany: CollectionOperation<Holder, readonly Id[]>
  removeAll<State extends Holder>(state: State): State
  /** Reads one record, also from a draft. What it returns is no draft: change it with `editOne`. */
  getOne(state: Holder, id: Id): Readonly<T> | undefined
  /**
   * Edits one record as a draft, if it exists.
   * @example table.editOne(state, id, (card) => { card.tags.push(tag) })
   */
  editOne<State extends Holder>(state: State, id: Id, recipe: (record: Draft<T>) => void): State
  /**
   * Edits every record as a draft, in order. A record that `recipe` leaves alone keeps its identity.
   * @example table.editAll(state, (card) => { card.done = true })
   */
  editAll<State extends Holder>(state: State, recipe: (record: Draft<T>) => void): State
  /** With no `parent`, the selectors take the state that holds the collection. */
  getSelectors(): CollectionSelectors<Holder, T, Id>
  getSelectors<State>(parent: Selector<State, Holder>): CollectionSelectors<State, T, Id>
}
