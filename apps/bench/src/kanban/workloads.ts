import { deepStrictEqual } from 'node:assert'
import { heapUsed } from '../harness/heap-used.ts'
import { repeated } from '../harness/repeated.ts'
import { measure, report, type Trial } from '../harness/worker.ts'
import { type Board, type Column, type Library, makeCards } from './screen.ts'
import { createUser, type User } from './user.ts'

function check(screen: Column[], user: User): void {
  const shown = screen.map(({ total, rows }) => ({ total, titles: rows.map((row) => row.title) }))
  deepStrictEqual(shown, user.expected())
}

function edits(library: Library, count: number, name: string): Record<string, Trial> {
  const cards = makeCards(count)
  const board = library(cards)
  const user = createUser(cards, board.edit)
  const screen = board.show()
  return {
    [`title${name}`]: repeated(user.editTitle, () => check(screen, user)),
    [`move${name}`]: repeated(user.move, () => check(screen, user)),
  }
}

function build(library: Library): Trial {
  let board: Board
  let user: User
  return {
    operations: 1,
    prepare() {
      const cards = makeCards(10_000)
      board = library(cards)
      user = createUser(cards, board.edit)
    },
    run: () => board.show(),
    check: (screen) => check(screen as Column[], user),
  }
}

/** What the lists and their subscriptions add to the heap, for each open card. */
async function bytesPerCard(library: Library): Promise<number> {
  const cards = makeCards(10_000)
  const board = library(cards)
  const user = createUser(cards, board.edit)
  const before = await heapUsed()
  const screen = board.show()
  const bytes = (await heapUsed()) - before
  user.move()
  check(screen, user)
  return bytes / cards.filter((card) => !card.archived).length
}

export async function run(library: Library): Promise<void> {
  const bytes = await bytesPerCard(library)
  const timings = await measure({
    ...edits(library, 1000, '1k'),
    ...edits(library, 10_000, '10k'),
    ...edits(library, 100_000, '100k'),
    build: build(library),
  })
  report({ ...timings, bytes })
}
