import { useStore } from 'millrace/preact'
import type { TargetedSubmitEvent, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { type Column, MAX_TITLE_LENGTH } from '../../protocol.ts'
import { write } from './cards.ts'
import { columnNames } from './column-names.ts'

export function NewCardForm({ column }: { column: Column }): VNode {
  const store = useStore()
  const field = useRef<HTMLInputElement>(null)

  async function submit(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault()
    const input = field.current
    const title = input?.value.trim()
    if (!input || !title) return
    input.value = ''
    const { status } = await store.run(write, { kind: 'create', id: crypto.randomUUID(), column, title })
    // Hands the text back, unless the user has begun another card.
    if (status !== 'fulfilled') input.value ||= title
  }

  return (
    <form onSubmit={submit}>
      <input
        ref={field}
        maxLength={MAX_TITLE_LENGTH}
        placeholder="Add a card, then Enter"
        aria-label={`New card in ${columnNames[column]}`}
      />
    </form>
  )
}
