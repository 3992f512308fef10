// For a card that was deleted elsewhere, while this browser still had changes for it.
import { take } from 'millrace/observable'
import type { OutboxRequest } from 'millrace/persist'
import { isWrite } from '../cards/writes.ts'
import { writes } from '../store.ts'

export const writesOf = (cardId: string, requests: readonly OutboxRequest[]): OutboxRequest[] =>
  requests.filter((request) => isWrite(request) && request.payload.id === cardId)

/** Removes the refused writes from the outbox, and the waiting ones that would be refused too. */
export function discardWritesOf(cardId: string): void {
  writes.status$.pipe(take(1)).subscribe(({ waiting, failed }) => {
    for (const { id } of writesOf(cardId, [...failed, ...waiting])) writes.discard(id)
  })
}
