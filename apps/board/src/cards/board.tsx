import { useQuery } from 'millrace/preact'
import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { COLUMNS } from '../../protocol.ts'
import { poll } from './cards.ts'
import { ColumnView } from './column-view.tsx'
import { keepFocus } from './focus.ts'
import './cards.css'

export function Board(): VNode {
  const { data, error, isPaused } = useQuery(poll)
  useLayoutEffect(keepFocus, [])
  if (!data && !error && !isPaused) return <p class="hint">Loading your cards…</p>
  return (
    <>
      {!data && <p role="alert">Your cards have not loaded yet. You can add new ones meanwhile.</p>}
      <div class="columns">
        {COLUMNS.map((column) => (
          <ColumnView key={column} column={column} />
        ))}
      </div>
      <p class="hint" id="how-to-move" tabIndex={-1}>
        Drag a card, or press the arrow keys on its handle. Escape skips the rest of a column.
      </p>
    </>
  )
}
