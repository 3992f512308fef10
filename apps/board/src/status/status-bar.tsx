import { type SerializedError, selectPath } from 'millrace'
import { fromEvent } from 'millrace/observable'
import type { OutboxStatus } from 'millrace/persist'
import { useObservable, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { poll } from '../cards/cards.ts'
import { countChanges } from '../cards/writes.ts'
import { personal, writes } from '../store.ts'
import { FailureNotice, LogoutNotice, UndoNotice } from './notices.tsx'
import './status.css'

type Summary = [tone: 'good' | 'busy' | 'bad', text: string]

function summarize({ status, waiting, failed, error }: OutboxStatus, pollError?: SerializedError): Summary {
  const saved = failed.length ? `${countChanges(failed.length)} not saved` : 'all changes saved'
  const changes = waiting.length ? `${countChanges(waiting.length)} waiting` : saved
  const problem = error ?? pollError
  // An error with no status means that no answer came.
  if (status === 'offline' || (problem && !problem.status)) return ['bad', `offline, ${changes}`]
  if (problem) return ['bad', `server error, ${changes}`]
  if (status === 'loading') return ['busy', 'loading']
  return waiting.length ? ['busy', `saving, ${changes}`] : [failed.length ? 'bad' : 'good', saved]
}

/** Always in view, and in the flow of the page, so that it covers no control of the header. */
export function StatusBar(): VNode | null {
  const outbox = useObservable(writes.status$, undefined)
  const typed = useObservable(personal.status$, undefined)
  const pollError = useSelector(selectPath(poll.select(), 'error'))

  // Only a write or a text that could not be stored is lost when the page unloads.
  const isAtRisk = typed?.status === 'unwritable' || (!!outbox?.storageError && outbox.waiting.length > 0)
  useEffect(() => {
    if (!isAtRisk) return
    const warning = fromEvent(window, 'beforeunload').subscribe((event) => event.preventDefault())
    return () => warning.unsubscribe()
  }, [isAtRisk])

  if (!outbox) return null
  const [tone, text] = summarize(outbox, pollError)
  return (
    <section class="status-bar" aria-label="Saving">
      <p class={`summary ${isAtRisk ? 'bad' : tone}`} role="status" tabIndex={-1}>
        {text.charAt(0).toUpperCase() + text.slice(1)}
        {isAtRisk && '. Keep this tab open: the browser cannot store what you type.'}
      </p>
      <UndoNotice />
      <LogoutNotice />
      <FailureNotice outbox={outbox} />
    </section>
  )
}
