// What the page and the server agree on.

export const COLUMNS = ['todo', 'doing', 'done'] as const
export type Column = (typeof COLUMNS)[number]

export const MAX_TITLE_LENGTH = 500
export const MAX_BATCH = 250

export interface Card {
  id: string
  title: string
  column: Column
  /** Cards stand in their column by rising position. */
  position: number
}

export type CardChanges = Partial<Omit<Card, 'id'>>

/**
 * The answer of each read and write: all that has changed since the revision that the page has. Answers may
 * thus arrive in any order, and the page simply ignores one that is older than what it holds.
 */
export interface Changes {
  revision: number
  cards: Card[]
  deleted: string[]
}

/** One page of a search. */
export interface Matches {
  cards: Card[]
  /** The number of matches on all pages. */
  total: number
  /** The offset of the next page, or null after the last. */
  next: number | null
}

export interface Credentials {
  name: string
  password: string
}

export interface User {
  name: string
}

export const DEMO_ACCOUNT: Credentials = { name: 'demo', password: 'waterwheel' }

/** Writes that have the same value in this header are applied once. */
export const KEY_HEADER = 'idempotency-key'

/** The user whom the page shows. Tabs share a cookie, so the session may be another user's by now. */
export const USER_HEADER = 'x-board-user'

/** Each request tells the server how bad a network to act out. */
export const LATENCY_HEADER = 'x-board-latency'
export const FAILURE_RATE_HEADER = 'x-board-failure-rate'
export const MAX_LATENCY = 3000
