import { useDispatch, useSelector } from 'millrace/preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { allNotes, COLUMNS, type Column, MAX_LENGTH, notes } from './notes.ts'
import { user } from './store.ts'
import { allVotes, voteId, votes, votesByNote } from './votes.ts'

const { edited, editing, removed } = notes.actions

export function NoteView({ id }: { id: string }) {
  const dispatch = useDispatch()
  const note = useSelector(allNotes.byId(id))
  const isEditing = useSelector(notes.selectors.selectEditingId) === id
  if (!note) return null
  return (
    <li>
      {isEditing ? <Editor id={id} text={note.text} /> : <p>{note.text}</p>}
      <VoteButton note={id} />
      <select
        aria-label="Column"
        value={note.column}
        onChange={(event) =>
          dispatch(edited({ id, changes: { column: event.currentTarget.value as Column } }))
        }
      >
        {COLUMNS.map((column) => (
          <option key={column}>{column}</option>
        ))}
      </select>
      <button type="button" onClick={() => dispatch(editing(isEditing ? null : id))}>
        {isEditing ? 'Cancel' : 'Edit'}
      </button>
      <button type="button" onClick={() => dispatch(removed(id))}>
        Delete
      </button>
    </li>
  )
}

/** The draft stays here until it is saved, so that another user's edit does not replace it. */
function Editor({ id, text }: { id: string; text: string }) {
  const dispatch = useDispatch()
  const [draft, setDraft] = useState(text)
  const input = useRef<HTMLInputElement>(null)
  useLayoutEffect(() => input.current?.focus(), [])

  function save(event: Event) {
    event.preventDefault()
    dispatch(edited({ id, changes: { text: draft.trim() || text } }))
    dispatch(editing(null))
  }

  return (
    <form onSubmit={save}>
      <input
        ref={input}
        aria-label="Text"
        value={draft}
        maxLength={MAX_LENGTH}
        onInput={(event) => setDraft(event.currentTarget.value)}
      />
      <button type="submit">Save</button>
    </form>
  )
}

function VoteButton({ note }: { note: string }) {
  const dispatch = useDispatch()
  const vote = { note, user }
  const count = useSelector(votesByNote.get(note).selectTotal)
  const hasVoted = !!useSelector(allVotes.byId(voteId(vote)))
  return (
    <button
      type="button"
      aria-pressed={hasVoted}
      onClick={() => dispatch(hasVoted ? votes.actions.withdrawn(voteId(vote)) : votes.actions.cast(vote))}
    >
      {count} {count === 1 ? 'vote' : 'votes'}
    </button>
  )
}
