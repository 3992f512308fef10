import { useDispatch, useSelector } from 'millrace/preact'
import type { TargetedKeyboardEvent, VNode } from 'preact'
import { edits, selectEdit } from '../editing/edits.ts'
import { TitleEditor } from '../editing/title-editor.tsx'
import { byId, selectIsUnsaved } from './cards.ts'
import { picked$ } from './focus.ts'
import { MoveControls } from './move-controls.tsx'
import { deleteCard } from './writes.ts'

export const DRAG_TYPE = 'application/x-board-card'

/** Tab alone would have to pass through thousands of cards. */
function skipColumn({ key, currentTarget }: TargetedKeyboardEvent<HTMLElement>): void {
  if (key !== 'Escape') return
  const column = currentTarget.closest('section')?.nextElementSibling
  const next = column?.querySelector('input') ?? document.getElementById('how-to-move')
  next?.focus()
}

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

  return (
    <article
      class="card"
      data-card={id}
      aria-busy={isUnsaved}
      draggable
      onDragStart={startDrag}
      onKeyDown={skipColumn}
      onFocusIn={() => picked$.next(id)}
    >
      <p>{card.title}</p>
      <div class="actions">
        <MoveControls card={card} />
        <span class="saving">{isUnsaved && 'Unsaved'}</span>
        <button type="button" onClick={() => dispatch(edits.actions.opened(card))}>
          Edit
        </button>
        <button type="button" onClick={() => dispatch(deleteCard(card))}>
          Delete
        </button>
      </div>
    </article>
  )
}
