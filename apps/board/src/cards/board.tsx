import { selectPath } from 'millrace'
import { useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { COLUMNS } from '../../protocol.ts'
import { cards } from './cards.ts'
import { ColumnView } from './column-view.tsx'
import './cards.css'

export function Board(): VNode {
  const isLoaded = useSelector(selectPath(cards.selectSlice, 'isLoaded'))
  const error = useSelector(selectPath(cards.selectSlice, 'error'))
  if (!isLoaded && error) return <p role="alert">The cards did not load. {error} Trying again…</p>
  if (!isLoaded) return <p class="hint">Loading your cards…</p>
  return (
    <>
      <div class="columns">
        {COLUMNS.map((column) => (
          <ColumnView key={column} column={column} />
        ))}
      </div>
      <p class="hint" id="how-to-move">
        {error
          ? `The board may be out of date. ${error}`
          : 'Drag a card, or press the arrow keys on its handle.'}
      </p>
    </>
  )
}
