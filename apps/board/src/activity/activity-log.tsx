import { useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { activity } from './activity.ts'

export function ActivityLog(): VNode {
  const entries = useSelector(activity.selectSlice)
  return (
    <section class="panel" aria-label="Requests">
      <h2>Requests</h2>
      <p class="hint">Newest first. Extra logins are dropped, and writes go one at a time.</p>
      <ol class="lines">
        {entries.toReversed().map(({ requestId, label, status }) => (
          <li key={requestId}>
            <span>{label}</span>
            <span class={`status ${status}`}>{status}</span>
          </li>
        ))}
      </ol>
    </section>
  )
}
