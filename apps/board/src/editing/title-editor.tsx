import { shallowEqual } from 'millrace'
import { useDispatch, useSelector } from 'millrace/preact'
import type { TargetedFocusEvent, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { type Card, type Column, MAX_TITLE_LENGTH } from '../../protocol.ts'
import { byId, selectHasLoaded } from '../cards/cards.ts'
import { goToCard } from '../cards/focus.ts'
import { addCard, renameCard } from '../cards/writes.ts'
import { discardWritesOf } from '../status/writes-of-card.ts'
import { type Edit, edits, newTitleOf } from './edits.ts'

/** With no `card`, it has been deleted elsewhere, and saving brings it back. */
export function TitleEditor({ edit, card }: { edit: Edit; card?: Card }): VNode {
  const { original, text, saved } = edit
  const { id } = original
  const field = useRef<HTMLTextAreaElement>(null)
  const dispatch = useDispatch()

  // An editor also opens after a reload, and when another tab opens it. It must not interrupt other typing.
  useLayoutEffect(() => {
    field.current?.setSelectionRange(text === original.title ? 0 : text.length, text.length)
    if (!document.activeElement?.matches('input, textarea')) field.current?.focus()
  }, [])

  function save(): void {
    if (!card) {
      discardWritesOf(id)
      dispatch(addCard(original))
    }
    const title = card ? newTitleOf(edit) : text.trim()
    if (title) dispatch(renameCard({ ...(card ?? original), title }))
    dispatch(edits.actions.closed(id))
  }

  function cancel(): void {
    if (!card) discardWritesOf(id)
    // This takes back what was auto-saved, but not a title that has come from another browser.
    else if (saved !== original.title && card.title === saved)
      dispatch(renameCard({ ...card, title: original.title }))
    dispatch(edits.actions.closed(id))
  }

  function finish(how: () => void): void {
    how()
    goToCard(id)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !['Enter', 'Escape'].includes(event.key)) return
    event.preventDefault()
    finish(event.key === 'Enter' ? save : cancel)
  }

  // With no next element, it is the window that has lost the focus, or the card that has moved.
  function onFocusOut({ currentTarget, relatedTarget: next }: TargetedFocusEvent<HTMLElement>): void {
    if (card && next instanceof Node && !currentTarget.contains(next)) save()
  }

  return (
    <article class="card" data-card={id} onFocusOut={onFocusOut}>
      {!card && <p role="alert">This card was deleted elsewhere while you were editing it.</p>}
      <textarea
        ref={field}
        aria-label="Title"
        rows={1}
        maxLength={MAX_TITLE_LENGTH}
        value={text}
        onInput={(event) =>
          dispatch(edits.actions.typed({ id, text: event.currentTarget.value.replaceAll('\n', ' ') }))
        }
        onKeyDown={onKeyDown}
      />
      <div class="actions">
        <button type="button" onClick={() => finish(save)}>
          {card ? 'Save' : 'Restore the card'}
        </button>
        <button type="button" onClick={() => finish(cancel)}>
          {card ? 'Cancel' : 'Discard'}
        </button>
      </div>
    </article>
  )
}

/** The editors of a column whose cards have gone. */
export function DeletedCardEditors({ column }: { column: Column }): VNode[] {
  const orphans = useSelector((state) => {
    if (!selectHasLoaded(state)) return []
    const open = Object.values(state.edits)
    return open.filter(({ original }) => original.column === column && !byId(original.id)(state))
  }, shallowEqual)
  return orphans.map((edit) => <TitleEditor key={edit.original.id} edit={edit} />)
}
