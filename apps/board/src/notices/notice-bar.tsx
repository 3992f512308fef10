import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { type Write, write } from '../cards/write.ts'
import { notices } from './notices.ts'
import './notices.css'

/** The newest notice. Dismissing it shows the one before. */
export function NoticeBar(): VNode | null {
  const all = useSelector(notices.selectSlice)
  const dispatch = useDispatch()
  const newest = all.at(-1)
  if (!newest) return null

  const dismiss = () => dispatch(notices.actions.dismissed(newest.id))
  function applyRemedy(remedy: Write): void {
    dismiss()
    dispatch(write(remedy))
  }

  return (
    <div class="notice panel" role={newest.isFailure ? 'alert' : 'status'}>
      <span>
        {newest.text} {all.length > 1 && `(${all.length - 1} more)`}
      </span>
      <button type="button" onClick={() => applyRemedy(newest.remedy)}>
        {newest.isFailure ? 'Try again' : 'Undo'}
      </button>
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  )
}
