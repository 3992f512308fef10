import { selectPath } from 'millrace'
import { useSelector, useStore } from 'millrace/preact'
import type { VNode } from 'preact'
import { type Column, MAX_TITLE_LENGTH } from '../../protocol.ts'
import { columnNames, placeAt } from '../cards/places.ts'
import { write } from '../cards/write.ts'
import { drafts } from './drafts.ts'

export function NewCardForm({ column }: { column: Column }): VNode {
  const text = useSelector(selectPath(drafts.selectSlice, column))
  const { dispatch, getState } = useStore()

  function submit(event: Event): void {
    event.preventDefault()
    const title = text.trim()
    if (!title) return
    dispatch(drafts.actions.typed({ column, text: '' }))
    dispatch(
      write({ kind: 'create', card: { id: crypto.randomUUID(), title, ...placeAt(getState(), column, 0) } }),
    )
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
