import { createTask } from 'millrace'
import type { Card, CardChanges, Changes } from '../../protocol.ts'
import { type Context, RETRY } from '../api.ts'
import { sessionEnds } from '../auth/auth.ts'

export type Write =
  | { kind: 'create'; card: Card }
  | { kind: 'update'; card: Card; changes: CardChanges }
  | { kind: 'delete'; card: Card }

export function describe(change: Write): string {
  const verb = { create: 'add', delete: 'delete', update: 'move' }[change.kind]
  const newTitle = change.kind === 'update' && change.changes.title
  return newTitle ? `rename to “${newTitle}”` : `${verb} “${change.card.title}”`
}

/** One task for all kinds of write, because they share one queue. */
export const write = createTask('cards/write', {
  concurrency: 'concat', // each write waits for the one before
  retry: RETRY, // with the same request id, so the server applies it once
  timeout: 15_000,
  cancelOn: sessionEnds,
  run(change: Write, context: Context): Promise<Changes> {
    const { api } = context.dependencies
    const since = context.getState().cards.revision
    if (change.kind === 'create') return api.create([change.card], since, context)
    if (change.kind === 'update') return api.update(change.card.id, change.changes, since, context)
    return api.delete(change.card.id, since, context)
  },
})
