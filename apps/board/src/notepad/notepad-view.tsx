import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { personal, store } from '../store.ts'
import { notepad } from './notepad.ts'

// The slice comes with this module. Its stored text has been waiting for it.
personal.include(notepad)
store.add({ slices: [notepad], replace: true })

export function NotepadView(): VNode {
  const { text } = useSelector(notepad.selectSlice)
  const [canUndo, canRedo] = [useSelector(notepad.canUndo), useSelector(notepad.canRedo)]
  const dispatch = useDispatch()
  const { typed, undo, redo } = notepad.actions
  const field = useRef<HTMLTextAreaElement>(null)
  useLayoutEffect(() => field.current?.focus(), [])
  return (
    <section class="panel">
      <h2>Notepad</h2>
      <textarea
        ref={field}
        aria-label="Notes"
        rows={4}
        value={text}
        onInput={(event) => dispatch(typed(event.currentTarget.value))}
      />
      <div class="row">
        <button type="button" disabled={!canUndo} onClick={() => dispatch(undo())}>
          Undo typing
        </button>
        <button type="button" disabled={!canRedo} onClick={() => dispatch(redo())}>
          Redo
        </button>
      </div>
    </section>
  )
}
