import { take } from 'millrace/observable'
import { isWrite } from '../cards/writes.ts'
import { writes } from '../store.ts'

/** Removes a deleted card's writes from the outbox: the refused ones, and those that would be refused too. */
export function discardWritesOf(cardId: string): void {
  writes.status$.pipe(take(1)).subscribe(({ waiting, failed }) => {
    for (const request of [...failed, ...waiting]) {
      if (isWrite(request) && request.payload.id === cardId) writes.discard(request.id)
    }
  })
}
