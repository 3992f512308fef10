import type { OutboxStatus } from 'millrace/persist'
import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { logoutStatus } from '../auth/auth.ts'
import { goToCard } from '../cards/focus.ts'
import { addCard, describe, isWrite } from '../cards/writes.ts'
import { selectEditedIds } from '../editing/edits.ts'
import { writes } from '../store.ts'
import { lastDeleted } from './last-deleted.ts'
import { discardWritesOf, writesOf } from './writes-of-card.ts'

function Notice(props: {
  role: 'alert' | 'status'
  text: string
  buttons: Record<string, () => unknown>
}): VNode {
  return (
    <div class="notice" role={props.role}>
      <span>{props.text}</span>
      {Object.entries(props.buttons).map(([label, onClick]) => (
        <button key={label} type="button" onClick={onClick}>
          {label}
        </button>
      ))}
    </div>
  )
}

export function UndoNotice(): VNode | null {
  const card = useSelector(lastDeleted.selectSlice)
  const dispatch = useDispatch()
  if (!card) return null
  const buttons = {
    Undo() {
      dispatch(addCard(card))
      goToCard(card.id)
    },
    Dismiss: () => dispatch(lastDeleted.actions.dismissed()),
  }
  return <Notice role="status" text={`Deleted “${card.title}”.`} buttons={buttons} />
}

export function LogoutNotice(): VNode | null {
  const { error } = useSelector(logoutStatus.select())
  const dispatch = useDispatch()
  if (!error) return null
  const buttons = { Dismiss: () => dispatch(logoutStatus.clear()) }
  return <Notice role="alert" text={`Not logged out. ${error.message}`} buttons={buttons} />
}

/** The newest write that the server has refused. The outbox keeps it, and so its text, until the user decides. */
export function FailureNotice({ outbox }: { outbox: OutboxStatus }): VNode | null {
  const edited = useSelector(selectEditedIds)
  const dispatch = useDispatch()
  // An open editor tells of its own card's deletion.
  const failures = outbox.failed
    .flatMap((request) => (isWrite(request) ? [request] : []))
    .filter(({ error, payload }) => !(error.status === 404 && edited.includes(payload.id)))
  const [failure, damaged] = [failures.at(-1), outbox.damaged[0]]
  if (!failure) {
    if (!damaged) return null
    const text = `A stored change cannot be read. ${damaged.error.message}`
    return <Notice role="alert" text={text} buttons={{ Discard: () => writes.discard(damaged.id) }} />
  }

  const { id, payload: card, error } = failure
  const isDeleted = error.status === 404
  const reason = isDeleted ? 'The card was deleted elsewhere.' : error.message
  const more = failures.length > 1 ? ` (${failures.length - 1} more)` : ''

  function restore(): void {
    dispatch(addCard(card))
    // If the card is back already, adding it changes nothing.
    for (const refused of writesOf(card.id, failures)) writes.retry(refused.id)
  }

  const buttons: Record<string, () => unknown> = isDeleted
    ? { 'Restore the card': restore, Discard: () => discardWritesOf(card.id) }
    : { 'Try again': () => writes.retry(id), Discard: () => writes.discard(id) }
  return <Notice role="alert" text={`Not saved: ${describe(failure)}. ${reason}${more}`} buttons={buttons} />
}
