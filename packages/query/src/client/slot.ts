import type { RunningEffect, UnknownAction } from '@millrace/store'
import type { Paging } from '../definition.ts'
import type { BoundRecords } from '../records/types.ts'
import type { CacheOptions } from '../types.ts'

/** A query as one store runs it. */
export interface RunningQuery {
  options: CacheOptions<unknown, unknown>
  /** The `run` of the task underneath, which joins a request in flight. */
  run: NonNullable<RunningEffect['run']>
  cancel(arg: unknown): UnknownAction
  /** Stops listening, for the query that replaces this one. */
  detach(): void
  dataOf(arg: unknown): unknown
  records: BoundRecords | undefined
  paging: Paging | undefined
  /** When all entries were last invalidated, for those that arrive from the storage afterwards. */
  invalidatedAt?: number
}

/** What a store knows of an entry besides its state. None of it belongs in a recording. */
export interface Slot {
  readonly key: string
  type: string
  arg: unknown
  observers: number
  /** It came from a server or the storage, and this page has not observed it yet. */
  isForeign: boolean
  /** Its observers need a fetch that has not begun yet. */
  isDue?: boolean
  wantsNextPage?: boolean
  /** The request on its way to the task is for the next page. */
  asksForNextPage?: boolean | undefined
  /** Its interval ended while the page was hidden. */
  missedPoll?: boolean
  fetch?: Fetch | undefined
  /** Aborts the fetch that the observers have asked for. */
  controller?: AbortController | undefined
  /** The next or current fetch replaces one that an invalidation aborted. */
  isRestart?: boolean
  /** Counts the fetches that an invalidation has aborted. */
  restarts?: number
  /** The `startedAt` of the fetch that gave the entry its data. */
  fetchedAt?: number
  /** When a preloaded entry reached this device. */
  preloadedAt?: number
  stopPolling?: (() => void) | undefined
  stopExpiry?: (() => void) | undefined
}

/** A request in flight. */
export interface Fetch {
  readonly slot: Slot
  /** Its place in the store's sequence of fetches and writes. A clock could give two of them the same time. */
  readonly startedAt: number
  readonly isNextPage: boolean | undefined
  /** The entry's data when it began. A next page can follow no other. */
  readonly earlierData: unknown
  /** The entry was invalidated or set after this fetch began, so another fetch must follow. */
  isOutdated?: boolean
  /** The entry was set after this fetch began, so the answer must not be stored. */
  isOverwritten?: boolean
  /** Why it was cancelled: to begin again, or by `query.cancel`. */
  cancelledBy?: 'restart' | 'app'
}
