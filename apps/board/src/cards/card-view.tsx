import { useTask } from 'millrace/preact'
import type { TargetedSubmitEvent, VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { type Card, COLUMNS, type Column, MAX_TITLE_LENGTH } from '../../protocol.ts'
import { write } from './cards.ts'
import { columnNames } from './column-names.ts'

export function CardView({ card: { id, title, column } }: { card: Card }): VNode {
  const { run, status } = useTask(write)
  const [draft, setDraft] = useState<string | null>(null)
  const field = useRef<HTMLInputElement>(null)
  const place = COLUMNS.indexOf(column)

  useLayoutEffect(() => field.current?.select(), [draft])

  async function rename(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault()
    const typed = field.current?.value.trim()
    setDraft(null)
    if (!typed || typed === title) return
    const outcome = await run({ kind: 'update', id, changes: { title: typed } })
    if (outcome.status === 'rejected') setDraft((newer) => newer ?? typed)
  }

  const moveButton = (to: Column | undefined, arrow: string): VNode | undefined =>
    to && (
      <button
        type="button"
        disabled={status === 'pending'}
        aria-label={`Move to ${columnNames[to]}`}
        onClick={() => run({ kind: 'update', id, changes: { column: to } })}
      >
        {arrow}
      </button>
    )

  return (
    <li class="card" aria-busy={status === 'pending'}>
      {draft === null ? (
        <p>{title}</p>
      ) : (
        <form onSubmit={rename}>
          <input
            ref={field}
            aria-label="Title"
            defaultValue={draft}
            maxLength={MAX_TITLE_LENGTH}
            onKeyDown={(event) => event.key === 'Escape' && setDraft(null)}
          />
        </form>
      )}
      <div class="actions">
        {moveButton(COLUMNS[place - 1], '←')}
        {moveButton(COLUMNS[place + 1], '→')}
        <button type="button" onClick={() => setDraft(draft === null ? title : null)}>
          {draft === null ? 'Edit' : 'Cancel'}
        </button>
        <button type="button" onClick={() => run({ kind: 'delete', id })}>
          Delete
        </button>
      </div>
    </li>
  )
}
