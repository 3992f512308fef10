import { useObservable, useSelector, useStore } from 'millrace/preact'
import type { TargetedDragEvent, VNode } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import type { Column } from '../../protocol.ts'
import { NewCardForm } from '../drafts/new-card-form.tsx'
import { CardView, DRAG_TYPE } from './card-view.tsx'
import { byId, columns, selectSavingIds } from './cards.ts'
import { picked$ } from './focus.ts'
import { columnNames, placeAt } from './places.ts'
import { write } from './write.ts'

/** The store holds 10,000 cards with ease, and a page does not. */
const PAGE = 50

export function ColumnView({ column }: { column: Column }): VNode {
  const ids = useSelector(columns.get(column).selectIds)
  const [wanted, setWanted] = useState(PAGE)
  const [isTarget, setIsTarget] = useState(false)
  const store = useStore()

  // A card that is moved just past the last one shown must not vanish.
  const saving = useSelector(selectSavingIds)
  const shown = Math.max(wanted, ids.slice(0, wanted + PAGE).findLastIndex((id) => id in saving) + 1)
  useLayoutEffect(() => setWanted(shown), [shown])

  const picked = useObservable(picked$, '')
  const pickedAt = ids.indexOf(picked)

  function dragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes(DRAG_TYPE)) return
    event.preventDefault()
    setIsTarget(true)
  }

  function drop({ dataTransfer, currentTarget, clientY }: TargetedDragEvent<HTMLElement>): void {
    setIsTarget(false)
    const card = byId(dataTransfer?.getData(DRAG_TYPE) ?? '')(store.getState())
    if (!card) return
    const above = [...currentTarget.querySelectorAll('.first li')].filter((item) => {
      const { top, height } = item.getBoundingClientRect()
      return item.id !== card.id && top + height / 2 < clientY
    })
    store.dispatch(
      write({ kind: 'update', card, changes: placeAt(store.getState(), column, above.length, card.id) }),
    )
  }

  return (
    <section
      class={isTarget ? 'column target' : 'column'}
      aria-label={columnNames[column]}
      onDragOver={dragOver}
      onDragLeave={() => setIsTarget(false)}
      onDrop={drop}
    >
      <h2 tabIndex={-1}>
        {columnNames[column]} <span class="hint">{ids.length.toLocaleString('en')}</span>
      </h2>
      <NewCardForm column={column} />
      {ids.length === 0 && <p class="hint empty">No cards here yet</p>}
      <ul class="first">
        {ids.slice(0, shown).map((id) => (
          <CardView key={id} id={id} />
        ))}
      </ul>
      {ids.length > shown && (
        <button type="button" onClick={() => setWanted(shown + PAGE)}>
          Show more
        </button>
      )}
      {pickedAt >= shown && (
        <>
          <p class="hint">At place {(pickedAt + 1).toLocaleString('en')}</p>
          <ul>
            <CardView key={picked} id={picked} />
          </ul>
        </>
      )}
    </section>
  )
}
