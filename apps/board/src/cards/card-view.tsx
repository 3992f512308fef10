import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { edits, selectEdit } from '../editing/edits.ts'
import { TitleEditor } from '../editing/title-editor.tsx'
import { byId, selectIsUnsaved } from './cards.ts'
import { passFocusOn, picked$ } from './focus.ts'
import { MoveControls } from './move-controls.tsx'
import { deleteCard } from './writes.ts'

export const DRAG_TYPE = 'application/x-board-card'

export function CardView({ id }: { id: string }): VNode | null {
  const card = useSelector(byId(id))
  const edit = useSelector(selectEdit(id))
  const isUnsaved = useSelector(selectIsUnsaved(id))
  const dispatch = useDispatch()
  if (!card) return null
  if (edit) return <TitleEditor edit={edit} card={card} />

  function startDrag({ dataTransfer }: DragEvent): void {
    dataTransfer?.setData(DRAG_TYPE, id)
    picked$.next(id)
  }

  const remove = (): void => {
    passFocusOn(id)
    dispatch(deleteCard(card))
  }

  return (
    <article
      class="card"
      aria-busy={isUnsaved}
      draggable
      onDragStart={startDrag}
      onFocusIn={() => picked$.next(id)}
    >
      <p>{card.title}</p>
      <div class="actions">
        <MoveControls card={card} />
        <span class="saving">{isUnsaved && 'Unsaved'}</span>
        <button type="button" onClick={() => dispatch(edits.actions.opened(card))}>
          Edit
        </button>
        <button type="button" onClick={remove}>
          Delete
        </button>
      </div>
    </article>
  )
}
