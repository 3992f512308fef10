import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { byId, selectIsSaving } from './cards.ts'
import { passFocusOn } from './focus.ts'
import { MoveControls } from './move-controls.tsx'
import { TitleEditor } from './title-editor.tsx'
import { write } from './write.ts'

export const DRAG_TYPE = 'application/x-board-card'

export function CardView({ id }: { id: string }): VNode | null {
  const card = useSelector(byId(id))
  const isSaving = useSelector(selectIsSaving(id))
  const [isEditing, setIsEditing] = useState(false)
  const dispatch = useDispatch()
  if (!card) return null

  const remove = (): void => {
    passFocusOn(id)
    dispatch(write({ kind: 'delete', card }))
  }

  return (
    <li
      id={id}
      class="card"
      aria-busy={isSaving}
      draggable={!isEditing}
      onDragStart={(event) => event.dataTransfer?.setData(DRAG_TYPE, id)}
    >
      {isEditing ? <TitleEditor card={card} onClose={() => setIsEditing(false)} /> : <p>{card.title}</p>}
      <div class="actions">
        <MoveControls card={card} />
        <span class="saving">{isSaving && 'Saving…'}</span>
        <button type="button" onClick={() => setIsEditing(true)}>
          Edit
        </button>
        <button type="button" onClick={remove}>
          Delete
        </button>
      </div>
    </li>
  )
}
