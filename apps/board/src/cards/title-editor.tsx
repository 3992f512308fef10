import { useDispatch } from 'millrace/preact'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { type Card, MAX_TITLE_LENGTH } from '../../protocol.ts'
import { editorClosed, titleTyped } from './autosave.ts'

export function TitleEditor({ card, onClose }: { card: Card; onClose(): void }): VNode {
  const [firstTitle] = useState(card.title)
  const field = useRef<HTMLInputElement>(null)
  const dispatch = useDispatch()
  useLayoutEffect(() => field.current?.select(), [])

  return (
    <input
      ref={field}
      aria-label="Title"
      maxLength={MAX_TITLE_LENGTH}
      defaultValue={firstTitle}
      onInput={(event) => dispatch(titleTyped({ id: card.id, title: event.currentTarget.value }))}
      onKeyDown={({ key, isComposing, currentTarget }) => {
        if (isComposing || !['Enter', 'Escape'].includes(key)) return
        currentTarget.closest('li')?.querySelector('button')?.focus()
      }}
      onBlur={() => {
        dispatch(editorClosed())
        onClose()
      }}
    />
  )
}
