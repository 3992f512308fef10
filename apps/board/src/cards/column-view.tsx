import { shallowEqual } from 'millrace'
import { useObservable, useSelector, useStore } from 'millrace/preact'
import type { TargetedDragEvent, VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { Column } from '../../protocol.ts'
import { NewCardForm } from '../drafts/new-card-form.tsx'
import { selectEditedIds } from '../editing/edits.ts'
import { DeletedCardEditors } from '../editing/title-editor.tsx'
import { CardView, DRAG_TYPE } from './card-view.tsx'
import { byId, columns } from './cards.ts'
import { picked$ } from './focus.ts'
import { columnNames, placeAt } from './places.ts'
import { useVirtualizer } from './use-virtualizer.ts'
import { moveCard } from './writes.ts'

export function ColumnView({ column }: { column: Column }): VNode {
  const ids = useSelector(columns.get(column).selectIds)
  const [isTarget, setIsTarget] = useState(false)
  const { dispatch, getState } = useStore()

  // A card that has the focus or an editor stays in the page, however far the column is scrolled.
  const pinned = [useObservable(picked$, ''), ...useSelector(selectEditedIds, shallowEqual)]
  const scroller = useRef<HTMLDivElement>(null)
  const list = useVirtualizer(scroller, ids, pinned)

  function dragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes(DRAG_TYPE)) return
    event.preventDefault()
    setIsTarget(true)
  }

  function drop({ dataTransfer, currentTarget, clientY }: TargetedDragEvent<HTMLElement>): void {
    setIsTarget(false)
    const card = byId(dataTransfer?.getData(DRAG_TYPE) ?? '')(getState())
    if (!card) return
    const below = [...currentTarget.querySelectorAll('li')].find((row) => {
      const { top, height } = row.getBoundingClientRect()
      return row.id !== card.id && top + height / 2 > clientY
    })
    const index = below ? ids.filter((id) => id !== card.id).indexOf(below.id) : ids.length
    dispatch(moveCard({ ...card, ...placeAt(getState(), column, index, card.id) }))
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
      <NewCardForm column={column} onAdded={() => scroller.current?.scrollTo(0, 0)} />
      <DeletedCardEditors column={column} />
      {ids.length === 0 && <p class="hint empty">No cards here yet</p>}
      <div class="scroller" ref={scroller}>
        <ul style={{ height: `${list.getTotalSize()}px` }}>
          {list.getVirtualItems().map(({ key, index, start }) => (
            <li
              key={key}
              id={`${key}`}
              ref={list.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={ids.length}
              style={{ top: `${start}px` }}
            >
              <CardView id={`${key}`} />
            </li>
          ))}
        </ul>
      </div>
    </section>
  )
}
