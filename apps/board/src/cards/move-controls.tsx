import { useStore } from 'millrace/preact'
import type { VNode } from 'preact'
import { type Card, COLUMNS } from '../../protocol.ts'
import { columns } from './cards.ts'
import { goToCard } from './focus.ts'
import { columnNames, placeAt } from './places.ts'
import { moveCard } from './writes.ts'

const STEPS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** A handle for the arrow keys, and buttons for a finger, which cannot drag. */
export function MoveControls({ card }: { card: Card }): VNode {
  const store = useStore()
  const neighbour = (right: number) => COLUMNS[COLUMNS.indexOf(card.column) + right]

  function move(right: number, down: number): void {
    const state = store.getState()
    const { selectIndexOf, selectTotal } = columns.get(card.column)
    const [column, index] = [neighbour(right), selectIndexOf(card.id)(state) + down]
    if (!column || index < 0 || index >= selectTotal(state)) return
    store.dispatch(moveCard({ ...card, ...placeAt(state, column, index, card.id) }))
    goToCard(card.id)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key]
    if (!step) return
    event.preventDefault()
    move(...step)
  }

  const sideways = (right: number, arrow: string): VNode | undefined => {
    const column = neighbour(right)
    return (
      column && (
        <button type="button" aria-label={`Move to ${columnNames[column]}`} onClick={() => move(right, 0)}>
          {arrow}
        </button>
      )
    )
  }

  return (
    <>
      <button
        type="button"
        class="handle"
        aria-label={`Handle of ${card.title}, in ${columnNames[card.column]}`}
        aria-describedby="how-to-move"
        onKeyDown={onKeyDown}
      >
        ⠿
      </button>
      {sideways(-1, '←')}
      {sideways(1, '→')}
      <button type="button" class="for-touch" aria-label="Move up" onClick={() => move(0, -1)}>
        ↑
      </button>
      <button type="button" class="for-touch" aria-label="Move down" onClick={() => move(0, 1)}>
        ↓
      </button>
    </>
  )
}
