import type { Layout, RecordId, Selector, UnknownAction } from '@millrace/store'
import type { Reader } from '../cache/select-result.ts'
import type { CacheChange, Entry } from '../cache/state.ts'
import type { Client } from '../client/client.ts'
import type { Fetch } from '../client/slot.ts'
import type { QueryError } from '../types.ts'
import type { NormalizedSlice } from './normalized.ts'

type Unwrapped<Value> = Value extends readonly (infer Item)[] ? Unwrapped<Item> : NonNullable<Value>

/** The `records` option for an answer of this type: a slice that takes its records, or such options by field. */
export type RecordsOption<Value, Given> = [Value] extends [never]
  ? unknown
  : OptionFor<Unwrapped<Value>, Given>

type OptionFor<Item, Given> = Given extends { reducer: unknown }
  ? NormalizedSlice<Item>
  : { [Field in keyof Given]: Field extends keyof Item ? RecordsOption<Item[Field], Given[Field]> : never }

/** A single record is undefined once it has been removed. In a list it is left out. */
type Mapped<Value, Records, AsIds, Missing = undefined> = Value extends null | undefined
  ? Value
  : Value extends readonly (infer Item)[]
    ? Mapped<Item, Records, AsIds, never>[]
    : Records extends NormalizedSlice<never, infer Id>
      ? (AsIds extends true ? Id : Value) | Missing
      : {
          [Field in keyof Value]: Field extends keyof Records
            ? Mapped<Value[Field], Records[Field], AsIds>
            : Value[Field]
        }

export type WithRecords<Value, Records> = Records extends object ? Mapped<Value, Records, false> : Value
export type WithIds<Value, Records> = Mapped<Value, Records, true>

/** What queries need of a `normalized` slice. */
export interface RecordSlice {
  name: string
  merge: boolean | undefined
  selectId(record: unknown): RecordId
  /** With the optimistic changes. */
  selectLayout: Selector<unknown, Layout>
  /** Without them. Undefined while the store lacks the slice. */
  confirmedStateIn(state: unknown): { collection: Layout } | undefined
  /** Whether the slice's own reducer has a case for this type of action. */
  handles(type: string): boolean
}

/** A query's `records` option, ready for use. */
export interface RecordShape {
  recordReader: Reader
  idReader: Reader
  bind(client: Client): BoundRecords
}

/** The same, in one store. */
export interface BoundRecords {
  slices: RecordSlice[]
  /** Takes the records out of an answer whose fetch began at `startedAt`. */
  split(
    answer: unknown,
    startedAt: number,
  ): {
    /** The answer, in which unchanged records are the store's own objects. */
    payload: unknown
    /** The answer with ids in place of records. */
    data: unknown
    changed: Record<string, unknown[]>
  }
  /** The change that makes a detail let go of its record, if `error` says that the record no longer exists. */
  describeFailure(fetch: Fetch, error: QueryError): Pick<CacheChange, 'entry'> | undefined
  idsIn(data: unknown): Record<string, RecordId[]>
  confirmedData(entry: Entry): unknown
  /** Whether a slice has been emptied under the entry, as by a reset that kept the cache. */
  areLost(entry: Entry): boolean
}

/** Follows one slice's records in one store: which are newer than a fetch, and which no one holds. */
export interface RecordTracker {
  follow(action: UnknownAction): void
  /** The record to keep, given one from a fetch that began at `startedAt`. Undefined if it has been removed since. */
  resolve(record: unknown, key: string, old: unknown, startedAt: number, isInList: boolean): unknown
  /** Notes that a fetch has not found the record. False if the record has been written since that fetch began. */
  noteGone(key: string, startedAt: number): boolean
  /** The confirmed records that `entry` held in `state`. */
  recordsOf(entry: Entry, state: unknown): unknown[]
}
