// The screen that every library draws: three columns, each with a count and its first 50 open cards by position.
import { makeRows } from '../store/rows.ts'

export const COLUMNS = ['todo', 'doing', 'done']
export const SHOWN = 50

export interface Card {
  id: string
  title: string
  column: string
  position: number
  archived: boolean
}

export type Changes = Partial<Card>

/** What a column's subscribers were last told. A row is an object, so that it can be told of its own title. */
export interface Column {
  total: number
  rows: readonly { title: string }[]
}

export interface Board {
  /** Builds the lists and subscribes to them. The library keeps the result up to date. */
  show(): Column[]
  /** `index` is the card's place in the loaded array. */
  edit(id: string, index: number, changes: Changes): void
}

export type Library = (cards: Card[]) => Board

/** In order of position, as a server would send them, which is the best case for a library that sorts again. */
export const makeCards = (count: number): Card[] =>
  makeRows(count).map(({ id, title }, position) => ({
    id,
    title,
    column: COLUMNS[position % 3] as string,
    position,
    archived: position % 10 === 9,
  }))

/** The open cards of each column, in one pass. */
export function byColumn<Item extends Pick<Card, 'column' | 'position' | 'archived'>>(
  cards: Iterable<Item>,
): Item[][] {
  const columns: Item[][] = COLUMNS.map(() => [])
  for (const card of cards) if (!card.archived) columns[COLUMNS.indexOf(card.column)]?.push(card)
  return columns.map((column) => column.sort((a, b) => a.position - b.position))
}

/** A column whose rows each have a subscription, which they keep while they are on screen, as keyed components do. */
export function keyedColumn<Key>(
  watch: (key: Key, draw: (title: string) => void) => () => void,
): Column & { setKeys(keys: readonly Key[]): void } {
  let mounted = new Map<Key, { title: string; leave?(): void }>()
  return {
    total: 0,
    rows: [],
    setKeys(keys) {
      const old = mounted
      mounted = new Map()
      this.rows = keys.map((key) => {
        const row = old.get(key) ?? { title: '' }
        row.leave ??= watch(key, (title) => {
          row.title = title
        })
        mounted.set(key, row)
        return row
      })
      for (const [key, row] of old) if (!mounted.has(key)) row.leave?.()
    },
  }
}
