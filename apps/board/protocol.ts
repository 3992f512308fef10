// What the page and the server agree on.

export const COLUMNS = ['todo', 'doing', 'done'] as const
export type Column = (typeof COLUMNS)[number]

export const MAX_TITLE_LENGTH = 500

export interface Card {
  id: string
  title: string
  column: Column
  /** Cards stand in their column by rising position. */
  position: number
}

export type NewCard = Omit<Card, 'position'>
export type CardChanges = Partial<Pick<Card, 'title' | 'column'>>

export interface Credentials {
  name: string
  password: string
}

export interface User {
  name: string
}

export const DEMO_ACCOUNT: Credentials = { name: 'demo', password: 'waterwheel' }

/** Each request tells the server how bad a network to act out. */
export const LATENCY_HEADER = 'x-board-latency'
export const FAILURE_RATE_HEADER = 'x-board-failure-rate'
export const MAX_LATENCY = 3000
