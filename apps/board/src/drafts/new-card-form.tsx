import { selectPath } from 'millrace'
import { useSelector, useStore } from 'millrace/preact'
import type { VNode } from 'preact'
import { type Column, MAX_TITLE_LENGTH } from '../../protocol.ts'
import { columnNames, placeAt } from '../cards/places.ts'
import { addCard } from '../cards/writes.ts'
import { drafts } from './drafts.ts'

export function NewCardForm({ column, onAdded }: { column: Column; onAdded(): void }): VNode {
  const text = useSelector(selectPath(drafts.selectSlice, column))
  const { dispatch, getState } = useStore()

  function submit(event: Event): void {
    event.preventDefault()
    const title = text.trim()
    if (!title) return
    dispatch(addCard({ id: crypto.randomUUID(), title, ...placeAt(getState(), column, 0) }))
    dispatch(drafts.actions.typed({ column, text: '' }))
    onAdded()
  }

  return (
    <form onSubmit={submit}>
      <input
        aria-label={`New card in ${columnNames[column]}`}
        placeholder="Add a card, then Enter"
        maxLength={MAX_TITLE_LENGTH}
        value={text}
        onInput={(event) => dispatch(drafts.actions.typed({ column, text: event.currentTarget.value }))}
      />
    </form>
  )
}
