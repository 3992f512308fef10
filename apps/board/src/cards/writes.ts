// The user's changes. The outbox stores each one, and sends them all in one order.
import { createTask, isAnyOf } from 'millrace'
import type { Card } from '../../protocol.ts'
import type { Context } from '../api.ts'

/** A request that hangs would hold up all the later ones. */
const timeout = 15_000

// Each payload is the whole card as it should be, so that a refused write can bring a deleted card back.

export const addCard = createTask('cards/add', {
  timeout,
  run: (card: Card, context: Context) => context.dependencies.api.create([card], context),
})

export const moveCard = createTask('cards/move', {
  timeout,
  run: ({ id, column, position }: Card, context: Context) =>
    context.dependencies.api.update(id, { column, position }, context),
})

export const renameCard = createTask('cards/rename', {
  timeout,
  concurrency: 'latest', // of a card's auto-saves that wait, only the newest is sent
  key: (card: Card) => card.id,
  run: ({ id, title }: Card, context: Context) => context.dependencies.api.update(id, { title }, context),
})

export const deleteCard = createTask('cards/delete', {
  timeout,
  run: (card: Card, context: Context) => context.dependencies.api.delete(card.id, context),
})

export const writeTasks = [addCard, moveCard, renameCard, deleteCard] as const
export const isWrite = isAnyOf(...writeTasks)

const verbs = {
  'cards/add': 'add',
  'cards/move': 'move',
  'cards/rename': 'rename to',
  'cards/delete': 'delete',
}

export const describe = ({ type, payload }: { type: keyof typeof verbs; payload: Card }): string =>
  `${verbs[type]} “${payload.title}”`

export const countChanges = (count: number): string =>
  count === 1 ? '1 change' : `${count.toLocaleString('en')} changes`
